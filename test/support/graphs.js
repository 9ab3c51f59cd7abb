// Reads the graph of a project in a folder of its own.

import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { readGraph } from 'modlex/graph';
import { makeFolder } from './processes.js';

/** A file may be given as an object, which is written as JSON. `links` go from a path to its target. */
export function makeProject(files, links = {}) {
  const contents = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  ]);
  const folder = makeFolder(Object.fromEntries(contents));
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    symlinkSync(target, `${folder}/${path}`);
  }
  return folder;
}

export async function graphIn(folder, paths, options) {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return await readGraph(paths, options);
  } finally {
    process.chdir(before);
  }
}

export function graphOf(files, options) {
  return graphIn(makeProject(files), ['.'], options);
}

/** For each specifier of a file, its targets with spaces between, or else its status. */
export function answersOf(graph, file) {
  return Object.fromEntries(
    graph.files
      .get(file)
      .map(({ specifier, status, targets }) => [specifier, targets.join(' ') || status]),
  );
}

/** Each as `from > to`. */
export function pairsOf(graph) {
  const pairs = [...graph.files].flatMap(([file, edges]) =>
    edges.flatMap(({ targets }) => targets.map((target) => `${file} > ${target}`)),
  );
  return [...new Set(pairs)].sort();
}

export const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));
export const importsOf = (specifiers) =>
  specifiers.map((one) => `import ${JSON.stringify(one)};`).join('\n');
