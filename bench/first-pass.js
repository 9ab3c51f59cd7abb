// The speed that users feel: a new process that sees each file once. Node's own start and reading
// the files are left out.

import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../fixtures/packages.js';
import { samplePath } from '../fixtures/sample-packages.js';
import { root } from '../scripts/bundle.js';
import { checkedInputs } from './answers.js';
import { megabytesOf, printTable, rounded } from './report.js';
import { runProgram } from './runtime.js';
import { timeInTurns, trimmedMean } from './timing.js';

/** Some processes are much slower than the rest, and a median would jump between the two groups. */
const PLAN = { rounds: 40, warmUps: 1, average: trimmedMean };
const LIST = `${root}build/first-pass.json`;

const LEXERS = {
  'es-module-lexer 2': 'es-module-lexer-2/dist/lexer.js',
  'es-module-lexer 3': 'es-module-lexer-3/dist/lexer.js',
  'es-module-lexer 3 minimal': 'es-module-lexer-3/dist/lexer.minimal.js',
};
const CJS_LEXER = { 'cjs-module-lexer': 'cjs-module-lexer/dist/lexer.mjs' };

/** Each function's bundle, its name there, and its peers. */
const FUNCTIONS = /** @type {const} */ ({
  parse: ['index.js', 'parse', LEXERS],
  inspect: ['inspect.js', 'inspect', LEXERS],
  dependencies: ['inspect.js', 'dependencies', LEXERS],
  'modlex/cjs': ['cjs.js', 'parse', CJS_LEXER],
});

/** @type {[keyof typeof FUNCTIONS, string, import('./answers.js').SetName, count: number][]} */
const ROWS = [
  ['parse', 'one small file', 'small', 1],
  ['parse', '100 small modules', 'small', 100],
  ['parse', '1,300 small modules', 'small', 1300],
  ['parse', '6 bundles', 'bundles', 6],
  ['inspect', 'one small file', 'small', 1],
  ['inspect', '100 small modules', 'small', 100],
  ['inspect', '1,300 small modules', 'small', 1300],
  ['dependencies', 'one small file', 'small', 1],
  ['dependencies', '1,300 small modules', 'small', 1300],
  ['modlex/cjs', '1,500 files', 'commonjs', 1500],
];

/**
 * @template Item
 * @param {Item[]} items
 * @param {number} count How many to take, at even steps.
 */
function spread(items, count) {
  const step = items.length / count;
  return Array.from({ length: count }, (_, index) => items[Math.floor((index + 0.5) * step)]);
}

/**
 * @param {string} path
 * @param {string} functionName
 */
function passOf(path, functionName) {
  const args = [`${root}bench/first-pass-process.js`, pathToFileURL(path).href, functionName, LIST];
  return () => ({ overriddenDuration: Number(runProgram(args)) });
}

/**
 * @param {import('./report.js').Baseline} [baseline]
 * @returns {Promise<import('./report.js').Headline[]>}
 */
export async function measureFirstPass(baseline) {
  const headlines = [];
  /** @type {Record<string, Record<string, number | string>>} */
  const table = {};
  for (const [name, title, set, count] of ROWS) {
    const [bundle, functionName, peers] = FUNCTIONS[name];
    const inputs = spread(checkedInputs(set), count);
    writeFileSync(LIST, JSON.stringify(inputs.map((input) => samplePath(input.name))));
    /** @type {Record<string, import('tinybench').Fn>} */
    const tasks = { ours: passOf(`${root}dist/esm/${bundle}`, functionName) };
    if (baseline) tasks.before = passOf(baseline.folder + bundle, functionName);
    for (const [peer, path] of Object.entries(peers))
      tasks[peer] = passOf(packagePath(path), 'parse');
    const times = await timeInTurns(tasks, PLAN);
    const [peer] = Object.keys(peers).sort((first, second) => times[first] - times[second]);
    const ratio = times[peer] / times.ours;
    headlines.push({ work: `first pass: ${title}, ${name}`, peer, ratio });
    table[`${title}, ${name}`] = {
      MB: rounded(megabytesOf(inputs)),
      ms: rounded(times.ours),
      'fastest peer': `${peer}: ${rounded(times[peer])}`,
      '×': rounded(ratio),
      ...(baseline && { [`× ${baseline.name}`]: rounded(times.before / times.ours) }),
    };
  }
  printTable('First pass: from just before the import to the last result', table);
  return headlines;
}
