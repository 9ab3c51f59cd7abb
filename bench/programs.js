// Whole programs, from the start of Node to their exit, with their output going to a pipe.

import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { root } from '../scripts/bundle.js';
import { checkedInputs } from './answers.js';
import { printTable, rounded } from './report.js';
import { COMMAND, runProgram } from './runtime.js';
import { timeInTurns, trimmedMean } from './timing.js';

const PROJECT = `${root}build/bench-project`;
const PROJECT_FILES = 3000;

/**
 * @param {string} cwd
 * @param {...string} args
 */
function runOf(cwd, ...args) {
  return () => void runProgram(args, cwd);
}

/** A folder with nothing but files that the command reads, so that both sides read the same. */
function makeProject() {
  const inputs = /** @type {const} */ (['small', 'ts', 'appTsx', 'vue', 'commonjs']).flatMap(
    checkedInputs,
  );
  for (const { name, bytes } of inputs.slice(0, PROJECT_FILES)) {
    if (existsSync(`${PROJECT}/${name}`)) continue;
    mkdirSync(dirname(`${PROJECT}/${name}`), { recursive: true });
    writeFileSync(`${PROJECT}/${name}`, bytes);
  }
}

/** @param {import('./report.js').Baseline} [baseline] */
async function measureCommand(baseline) {
  makeProject();
  /** @type {Record<string, import('tinybench').Fn>} */
  const tasks = { 'walk and read': runOf(PROJECT, `${root}bench/walk-and-read.js`, '.') };
  for (const flag of ['--packages', '--json']) {
    tasks[`modlex ${flag}`] = runOf(PROJECT, COMMAND, flag, '.');
    if (baseline)
      tasks[`modlex ${flag} at ${baseline.name}`] = runOf(
        PROJECT,
        `${baseline.folder}cli.js`,
        flag,
        '.',
      );
  }
  printTimes(
    `The command on ${PROJECT_FILES} files`,
    await timeInTurns(tasks, { rounds: 20, warmUps: 1, average: trimmedMean }),
  );
}

/**
 * @param {string} title
 * @param {Record<string, number>} times
 */
function printTimes(title, times) {
  const [[first, unit]] = Object.entries(times);
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    { ms: rounded(time), [`time ÷ ${first}`]: rounded(time / unit) },
  ]);
  printTable(title, Object.fromEntries(rows));
}

/**
 * @param {import('./report.js').Baseline} [baseline]
 * @returns {Promise<import('./report.js').Headline[]>}
 */
export async function measurePrograms(baseline) {
  await measureCommand(baseline);
  return [];
}
