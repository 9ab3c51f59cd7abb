// A new process for each sample. Node's own start and reading the files are left out.

import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../fixtures/packages.js';
import { root } from '../scripts/bundle.js';
import { printTable, rounded } from './report.js';
import { timeInTurns } from './timing.js';

const LEXERS = {
  modlex: () => `${root}dist/esm/index.js`,
  'es-module-lexer 2': () => packagePath('es-module-lexer-2/dist/lexer.js'),
  'es-module-lexer 3': () => packagePath('es-module-lexer-3/dist/lexer.js'),
  'es-module-lexer 3 minimal': () => packagePath('es-module-lexer-3/dist/lexer.minimal.js'),
};
const WORKS = {
  'one small file': ['lodash-es/debounce.js'],
  '3 MB of bundles': [
    'angular/angular.js',
    'd3/dist/d3.min.js',
    'rollup/dist/es/shared/rollup.js',
    'rollup/dist/es/rollup.browser.js',
  ],
};

/**
 * @param {string} lexer
 * @param {string[]} files
 */
function startCold(lexer, files) {
  const args = [
    `${root}bench/cold-process.js`,
    pathToFileURL(lexer).href,
    ...files.map(packagePath),
  ];
  return { overriddenDuration: Number(execFileSync(process.execPath, args, { encoding: 'utf8' })) };
}

/** @returns {Promise<import('./report.js').Headline[]>} */
export async function measureColdStart() {
  const headlines = [];
  /** @type {Record<string, Record<string, number>>} */
  const rows = {};
  for (const [work, files] of Object.entries(WORKS)) {
    const tasks = Object.entries(LEXERS).map(([name, pathOf]) => [
      name,
      () => startCold(pathOf(), files),
    ]);
    const { modlex, ...peers } = await timeInTurns(Object.fromEntries(tasks), {
      rounds: 41,
      warmUps: 1,
    });
    const [[peer, peerTime]] = Object.entries(peers).sort((first, second) => first[1] - second[1]);
    rows[work] = Object.fromEntries(
      Object.entries({ modlex, ...peers }).map(([name, time]) => [name, rounded(time)]),
    );
    headlines.push({ work: `new process, ${work}`, peer, ratio: peerTime / modlex });
  }
  printTable('New process: milliseconds to import, init and parse', rows);
  return headlines;
}
