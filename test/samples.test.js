// Every real file against the oracle, on every build.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sampleSets } from '../fixtures/samples.js';
import { assertMatchesOracle } from './support/compare.js';
import { someOf } from './support/depth.js';

for (const [set, readSamples] of Object.entries(sampleSets)) {
  test(`the set "${set}" matches a full parser`, () => {
    const samples = readSamples();
    assert.ok(samples.length > 0, 'the set is empty');
    const options = { isCompiled: set === 'compiled' };
    for (const { name, source, lang } of someOf(samples, 8))
      assertMatchesOracle(source, lang, name, options);
  });
}

test('the samples include an import behind a byte-order mark', () => {
  const { source } = sampleSets.small().find(({ name }) => name.endsWith('WebGLBindingStates.js'));
  assert.ok(source.startsWith('\ufeffimport'));
});

test.run();
