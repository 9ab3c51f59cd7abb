// A wrong answer is not worth timing.

import { deepStrictEqual } from 'node:assert';
import { sampleSets } from '../fixtures/samples.js';
import { expectedParse, expectedScan, treeOf } from '../test/oracle/index.js';

/**
 * A second copy of an entry. V8 allocates more slowly at places whose objects it has seen live long,
 * as those do that are being checked, and the peers would not share that handicap.
 *
 * @param {string} entry
 * @returns {Promise<typeof import('modlex')>}
 */
function importCopy(entry) {
  return import(`${import.meta.resolve(entry)}?copy`);
}

const [wasm, script] = await Promise.all(['modlex', 'modlex/js'].map(importCopy));

/** @param {import('../fixtures/samples.js').Sample[]} samples */
function checkAnswers(samples) {
  for (const { name, source, lang } of samples) {
    const tree = treeOf(source, lang, name);
    const scanned = expectedScan(tree, source);
    deepStrictEqual(wasm.scan(source, { lang }), scanned, `scan is wrong on ${name}`);
    if (lang !== 'js') continue;
    const parsed = expectedParse(tree, source, scanned);
    deepStrictEqual(wasm.parse(source), parsed, `parse is wrong on ${name}`);
    deepStrictEqual(script.parse(source), parsed, `modlex/js is wrong on ${name}`);
  }
}

/** @type {Record<string, import('../fixtures/samples.js').Sample[]>} */
const checkedSets = {};

/**
 * A set's files, read and checked once however many parts time them.
 *
 * @param {keyof typeof sampleSets} set
 */
export function checkedSamples(set) {
  if (!checkedSets[set]) {
    checkedSets[set] = sampleSets[set]();
    checkAnswers(checkedSets[set]);
  }
  return checkedSets[set];
}
