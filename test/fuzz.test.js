// A short run of the fuzzer, with a fixed seed.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { explainFailure, fuzzOne, KINDS, replayCommand } from './fuzz/fuzz.js';
import { shrink } from './fuzz/shrink.js';
import { isFull } from './support/depth.js';

const SEED = 1;
const SHORTENING = 10;
const COUNTS = {
  generated: 5000,
  mutated: 500,
  analyses: 1500,
  dependencies: 3000,
  damaged: 1500,
  bytes: 1000,
  repeated: 200,
  cjs: 20_000,
  markup: 1500,
};

const isCode = (lang) => KINDS.generated.langs.includes(lang);

for (const kind of Object.keys(KINDS)) {
  for (const lang of KINDS[kind].langs) {
    test(`${kind} ${lang}`, () => {
      const count = isFull ? COUNTS[kind] : COUNTS[kind] / SHORTENING;
      let validCount = 0;
      for (let number = 0; number < count; number++) {
        const input = { kind, lang, seed: SEED, number };
        const { source, valid, problem } = fuzzOne(input);
        if (problem)
          assert.unreachable(`${replayCommand(input)}\n${explainFailure(input, source)}`);
        if (valid) validCount++;
      }
      // A generator that drifted to the wrong side would pass without testing anything.
      const useful = kind === 'damaged' && isCode(lang) ? count - validCount : validCount;
      const share = kind === 'damaged' && !isCode(lang) ? 0.1 : 0.3;
      assert.ok(useful > count * share, `only ${useful} inputs were of the intended kind`);
    });
  }
}

test('a mistake of an oracle, a documented limit and invalid input are no failures', () => {
  for (const [kind, lang, source, skipped] of [
    ['mutated', 'js', '/**@type{import(//"\n"")}*/', undefined],
    ['analyses', 'flow', '(match(a){{a://\n""}=>{}})', 'an object pattern of match'],
    [
      'bytes',
      'vue',
      '<a\xe2\x80></a\xc0><script src=a></script>',
      'an end tag whose name is not UTF-8',
    ],
  ]) {
    const verdict = KINDS[kind].check(source, lang);
    assert.equal([verdict.problem ?? null, verdict.skipped], [null, skipped], source);
  }
});

test('shrinking keeps only what makes a failure', () => {
  const fails = (source) => /x.*y/.test(source);
  assert.is(shrink(`${'a'.repeat(90)}x${'b'.repeat(90)}yc`, fails), 'xy');
});

test('a check that hangs is ended, and prints its input', () => {
  const spin = () => {
    for (;;);
  };
  KINDS.hanging = { make: () => 'import é', check: spin };
  const input = { kind: 'hanging', lang: 'js', seed: 1, number: 2 };
  assert.throws(() => fuzzOne(input, 50), /hangs on "import \\u00e9"\nReplay: .* --from 2/);
  delete KINDS.hanging;
});

test.run();
