// A wrong answer is not worth timing.

import { deepStrictEqual } from 'node:assert';
import { expectedParse, expectedScan, treeOf } from '../test/oracle/index.js';
import { contenders } from './contenders.js';

/** @param {import('../fixtures/samples.js').Sample[]} samples */
export function checkAnswers(samples) {
  for (const sample of samples) {
    const { name, source, lang } = sample;
    const tree = treeOf(source, lang, name);
    const scanned = expectedScan(tree, source);
    deepStrictEqual(contenders['modlex scan'](sample), scanned, `scan is wrong on ${name}`);
    if (lang !== 'js') continue;
    const parsed = expectedParse(tree, source, scanned);
    deepStrictEqual(contenders['modlex parse'](sample), parsed, `parse is wrong on ${name}`);
    deepStrictEqual(contenders['modlex/js parse'](sample), parsed, `modlex/js is wrong on ${name}`);
  }
}
