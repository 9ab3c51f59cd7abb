// A new process for each sample. Node's own start and reading the files are left out.

import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../fixtures/packages.js';
import { root } from '../scripts/bundle.js';
import { printTable, rounded } from './report.js';
import { timeInTurns } from './timing.js';

const PEER = 'es-module-lexer 3.0.6';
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
    const { ours, peer } = await timeInTurns(
      {
        ours: () => startCold(`${root}dist/esm/index.js`, files),
        peer: () => startCold(packagePath('es-module-lexer-3/dist/lexer.js'), files),
      },
      { rounds: 41, warmUps: 1 },
    );
    rows[work] = {
      'modlex ms': rounded(ours),
      'peer ms': rounded(peer),
      '×': rounded(peer / ours),
    };
    headlines.push({ work: `new process, ${work}`, peer: PEER, ratio: peer / ours });
  }
  printTable(`New process: import, init and parse, against ${PEER}`, rows);
  return headlines;
}
