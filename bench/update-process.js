// Times a first answer on the current folder, and new answers after edits to single files.

import { readFileSync } from 'node:fs';
import { readGraphSync } from 'modlex/graph';
import { median } from './timing.js';

const EDIT_COUNT = 21;

let started = performance.now();
const graph = readGraphSync(['.']);
graph.cycles();
const first = performance.now() - started;

const sources = [...graph.files.keys()].filter((file) => /\.[jt]sx?$/.test(file));
const times = Array.from({ length: EDIT_COUNT }, (_, number) => {
  const file = sources[Math.floor((number * sources.length) / EDIT_COUNT)];
  const text = `${readFileSync(file, 'utf8')}\nimport 'node:path';`;
  started = performance.now();
  graph.update(file, text);
  graph.cycles();
  return performance.now() - started;
});
console.log(JSON.stringify({ first, updated: median(times) }));
