// Prints the tests that depend on some changed files, through scripts, components and stylesheets.
//
//   node examples/affected.js . $(git diff --name-only main)

import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { dependencies, ParseError } from 'modlex/inspect';
import { readArguments } from './arguments.js';
import { filesIn, resolveDependency } from './project.js';

const [folder, ...changed] = readArguments('folder', 'changed file...');
const TEST = /\.(test|spec)\.\w+$|[\\/]__tests__[\\/]/;
const OPEN_KINDS = ['computed', 'dynamic-glob', 'meta-glob'];
const ANYTHING = '';

/**
 * What a file loads: some files for sure, and anything whose path starts in one of some ways.
 *
 * @param {string} file
 */
function loadsOf(file) {
  /** @type {{ files: string[], starts: string[] }} */
  const loads = { files: [], starts: [] };
  try {
    for (const entry of dependencies(readFileSync(file), { filename: file, computed: true })) {
      if (entry.typeOnly || entry.specifier.startsWith('!')) continue;
      const isOpen = OPEN_KINDS.includes(entry.kind);
      const path = !isOpen && resolveDependency(file, entry);
      const [text] = isOpen ? entry.specifier.split(/[*?{[(]/) : [entry.specifier];
      if (path) loads.files.push(path);
      // A path that names no file may be that of a deleted one.
      else if (text.startsWith('.')) loads.starts.push(join(dirname(file), text));
      else if (isOpen) loads.starts.push(ANYTHING);
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    loads.starts.push(ANYTHING);
  }
  return loads;
}

const graph = new Map(filesIn(realpathSync(folder)).map((file) => [file, loadsOf(file)]));

/** For each affected file, a note if that is only assumed. The loops also visit what they add. */
const affected = new Map(changed.map((file) => [resolve(file), '']));
for (const [path] of affected)
  for (const [file, { files }] of graph) if (files.includes(path)) affected.set(file, '');
for (const [path, note] of affected) {
  for (const [file, { files, starts }] of graph) {
    if (affected.has(file)) continue;
    const start = starts.find((candidate) => path.startsWith(candidate));
    if (files.includes(path)) affected.set(file, note);
    else if (start !== undefined) affected.set(file, noteFor(file, start));
  }
}

/**
 * @param {string} file
 * @param {string} start
 */
function noteFor(file, start) {
  const under = start && ` under ${relative('.', start) || '.'}${start.endsWith(sep) ? sep : ''}`;
  return `  # ${relative('.', file)} may load anything${under}`;
}

for (const file of [...affected.keys()].sort())
  if (TEST.test(file) && graph.has(file)) console.log(relative('.', file) + affected.get(file));
