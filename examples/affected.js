// Prints the tests that depend on some changed files, through scripts, components and stylesheets.
//
//   node examples/affected.js . src/cart.ts package.json

import { readGraph } from 'modlex/graph';
import { readArguments } from './arguments.js';

const TEST = /\.(test|spec)\.\w+$|(^|\/)__tests__\//;

const [folder, ...changed] = readArguments('folder', 'changed file...');
const graph = await readGraph([folder]);
for (const { file, cause } of graph.problems) console.error(`${file}: ${cause}`);
for (const file of graph.affected(changed)) if (TEST.test(file)) console.log(file);
