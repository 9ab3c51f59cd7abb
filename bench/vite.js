// A tool that runs on es-module-lexer, as a whole process: Vite's dev transform of lodash-es.

import { strictEqual } from 'node:assert';
import { mkdirSync, writeFileSync } from 'node:fs';
import { samplePath } from '../fixtures/sample-packages.js';
import { root } from '../scripts/bundle.js';
import { codeBlocksOf } from '../test/support/markdown.js';
import { printTable, rounded } from './report.js';
import { runProgram } from './runtime.js';
import { timeInTurns, trimmedMean } from './timing.js';

/** Within the package, `modlex` names the package itself. */
const HOOK_FOLDER = `${root}build/bench-vite/`;

/** @returns {Promise<import('./report.js').Headline[]>} */
export async function measureVite() {
  mkdirSync(HOOK_FOLDER, { recursive: true });
  for (const { heading, info, code } of codeBlocksOf('src/stand-ins/README.md'))
    if (heading.startsWith('Vite')) writeFileSync(HOOK_FOLDER + info.split(' ')[1], code);
  const digests = new Set();
  /** @param {...string} args */
  const runWith =
    (...args) =>
    () =>
      void digests.add(
        String(runProgram([`${root}bench/vite-process.js`, ...args], samplePath('lodash-es'))),
      );
  const tasks = { stock: runWith(), ours: runWith(HOOK_FOLDER) };
  const { stock, ours } = await timeInTurns(tasks, {
    rounds: 10,
    warmUps: 1,
    average: trimmedMean,
  });
  strictEqual(digests.size, 1, 'Vite gave other code on modlex');
  const work = "Vite's dev transform of lodash-es";
  printTable('Vite as a whole process', {
    [work]: { 'stock ms': rounded(stock), 'modlex ms': rounded(ours), '×': rounded(stock / ours) },
  });
  return [{ work, peer: 'stock Vite', ratio: stock / ours }];
}
