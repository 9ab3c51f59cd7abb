// madge as a whole process, as it is published and with the stand-in for precinct.

import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { ensureMadge } from '../fixtures/packages.js';
import { samplePath } from '../fixtures/sample-packages.js';
import { root } from '../scripts/bundle.js';
import { manifest } from '../scripts/manifest.js';
import { printTable, rounded } from './report.js';
import { runProgram, runtime } from './runtime.js';
import { timeInTurns } from './timing.js';

const SWAPPED = `${root}build/bench-madge/`;
const MEMORY_REPORT = `${SWAPPED}peak.txt`;

/** A title, a package, and madge's arguments. */
const PROJECTS = [
  ["an application's .ts and .tsx", 'ra-ui-materialui', '--extensions', 'ts,tsx', 'src'],
  ["a library's .ts", 'zod', '--extensions', 'ts', 'src'],
  ['CommonJS', 'webpack', 'lib'],
];

/** A copy of the same install, with the stand-in where an override would put it. */
function makeSwappedInstall() {
  const precinct = `${SWAPPED}node_modules/precinct`;
  rmSync(SWAPPED, { recursive: true, force: true });
  cpSync(ensureMadge(), SWAPPED, { recursive: true });
  execFileSync(runtime.node, [`${root}scripts/pack-stand-ins.js`, SWAPPED], { stdio: 'pipe' });
  renameSync(precinct, `${precinct}-original`);
  mkdirSync(precinct);
  const tarball = `${SWAPPED}modlex-precinct-12-${manifest.version}.tgz`;
  execFileSync('tar', ['-xzf', tarball, '--strip-components=1'], { cwd: precinct });
}

/** @returns {Promise<import('./report.js').Headline[]>} */
export async function measureMadge() {
  makeSwappedInstall();
  const headlines = [];
  /** @type {Record<string, Record<string, number>>} */
  const table = {};
  for (const [title, name, ...args] of PROJECTS) {
    /** @type {Record<string, { graph: string, megabytes: number }>} */
    const latest = {};
    /** @param {string} folder */
    const runIn = (folder) => () => {
      const madge = [MEMORY_REPORT, `${folder}node_modules/madge/bin/cli.js`, '--json', ...args];
      const graph = String(
        runProgram([`${root}bench/peak-process.cjs`, ...madge], samplePath(name)),
      );
      latest[folder] = { graph, megabytes: Number(readFileSync(MEMORY_REPORT, 'utf8')) / 1024 };
    };
    const tasks = { stock: runIn(ensureMadge()), ours: runIn(SWAPPED) };
    const times = await timeInTurns(tasks, { rounds: 3, warmUps: 0 });
    const [stock, ours] = [latest[ensureMadge()], latest[SWAPPED]];
    strictEqual(ours.graph, stock.graph, `The graphs of ${name} differ`);
    const ratio = times.stock / times.ours;
    headlines.push({ work: `madge on ${title}`, peer: 'stock madge', ratio });
    table[title] = {
      files: Object.keys(JSON.parse(stock.graph)).length,
      'stock ms': rounded(times.stock),
      'modlex ms': rounded(times.ours),
      '×': rounded(ratio),
      'stock peak MB': rounded(stock.megabytes),
      'modlex peak MB': rounded(ours.megabytes),
    };
  }
  printTable('madge as a whole process', table);
  return headlines;
}
