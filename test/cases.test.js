// Every case against the oracle, on every build, at every offset of a SIMD block.

import { test } from 'uvu';
import { caseSets } from '../fixtures/cases/index.js';
import { assertMatchesOracle } from './support/compare.js';
import { someOf } from './support/depth.js';

const BLOCK_LENGTH = 64;

function* placements(source) {
  yield source;
  if (source.startsWith('#!')) return;
  for (const offset of someOf([...Array(BLOCK_LENGTH).keys()], 13)) {
    // Leading spaces are the tokenizer's. After a statement, the skimmer is already running.
    yield ' '.repeat(offset) + source;
    yield `start();${' '.repeat(offset)}${source}`;
  }
}

for (const { topic, kinds, langs } of caseSets) {
  for (const [kind, sources] of Object.entries(kinds)) {
    for (const source of sources) {
      test(`${topic}, ${kind}: ${JSON.stringify(source.slice(0, 100))}`, () => {
        for (const lang of langs) {
          for (const placed of placements(source)) assertMatchesOracle(placed, lang);
        }
      });
    }
  }
}

test.run();
