// A short run of the fuzzer, with a fixed seed.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { explainFailure, fuzzOne, KINDS, replayCommand } from './fuzz/fuzz.js';
import { shrink } from './fuzz/shrink.js';

const SEED = 1;
const COUNTS = {
  generated: 5000,
  mutated: 500,
  damaged: 1500,
  bytes: 1000,
  repeated: 200,
  cjs: 20_000,
  markup: 1500,
};

for (const kind of Object.keys(KINDS)) {
  for (const lang of KINDS[kind].langs) {
    test(`${kind} ${lang}`, () => {
      let validCount = 0;
      for (let number = 0; number < COUNTS[kind]; number++) {
        const input = { kind, lang, seed: SEED, number };
        const { source, valid, problem } = fuzzOne(input);
        if (problem)
          assert.unreachable(`${replayCommand(input)}\n${explainFailure(input, source)}`);
        if (valid) validCount++;
      }
      // A generator that drifted to the wrong side would pass without testing anything.
      const useful = kind === 'damaged' ? COUNTS[kind] - validCount : validCount;
      assert.ok(useful > COUNTS[kind] * 0.4, `only ${useful} inputs were of the intended kind`);
    });
  }
}

test('shrinking keeps only what makes a failure', () => {
  const fails = (source) => /x.*y/.test(source);
  assert.is(shrink(`${'a'.repeat(90)}x${'b'.repeat(90)}yc`, fails), 'xy');
});

test.run();
