// Prints the import cycles among a folder's files, and which of them import a given file.
//
//   node examples/graph.js src src/util.ts

import { readFileSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { dependencies } from 'modlex/inspect';
import { readArguments } from './arguments.js';
import { filesIn, resolveDependency } from './project.js';

const [folder, target] = readArguments('folder', 'file').map((path) => realpathSync(path));
const LOADING_KINDS = ['import', 'reexport', 'dynamic', 'require'];

/** @param {string} filename */
function filesLoadedBy(filename) {
  return dependencies(readFileSync(filename), { filename })
    .filter(({ kind, typeOnly }) => LOADING_KINDS.includes(kind) && !typeOnly)
    .flatMap((dependency) => resolveDependency(filename, dependency) ?? []);
}

const graph = new Map(filesIn(folder).map((file) => [file, filesLoadedBy(file)]));

/**
 * The shortest way from a file back to itself, if there is one.
 *
 * @param {string} start
 */
function cycleThrough(start) {
  // A map's loop also visits what is added to it on the way.
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    for (const next of graph.get(file) ?? []) {
      if (next === start) return [...way, start];
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return [];
}

/** @param {string} file */
const nameOf = (file) => relative('.', file);

console.log('Cycles');
const shown = new Set();
for (const file of graph.keys()) {
  const cycle = shown.has(file) ? [] : cycleThrough(file);
  for (const member of cycle) shown.add(member);
  if (cycle.length > 0) console.log(`  ${cycle.map(nameOf).join(' → ')}`);
}

console.log(`Importers of ${nameOf(target)}`);
for (const [file, loaded] of graph) if (loaded.includes(target)) console.log(`  ${nameOf(file)}`);
