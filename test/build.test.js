// What the build would otherwise get wrong in silence is an error.

import { Parser } from 'assemblyscript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import NarrowLiterals from '../scripts/literals.js';
import { markInline } from '../scripts/optimize.js';
import CheckPatterns from '../scripts/patterns.js';
import { fillSharedLetters, findFactors } from '../scripts/words.js';

function parsed(code) {
  const parser = new Parser();
  parser.parseFile(`function a(): void {\n${code}\n}`, 'a.ts', true);
  return parser;
}

test('a literal must fit its bytes, and has only a length', () => {
  const narrow = (code) => new NarrowLiterals().afterParse(parsed(code));
  narrow(`f('${'a'.repeat(255)}', 'b'.length)`);
  assert.throws(() => narrow(`f('${'a'.repeat(256)}')`), /a\.ts:2: .* at most 255/);
  assert.throws(() => narrow(`f('é')`), /must be ASCII/);
  assert.throws(() => narrow(`'a'.charCodeAt(0)`), /has no 'charCodeAt'/);
});

test('a function that is to be put in line must exist', () => {
  const { sources } = parsed('');
  markInline(sources, ['a']);
  assert.throws(() => markInline(sources, ['b']), /names b, which is no function/);
});

test('a pattern must be one that can match', () => {
  const check = (code) => new CheckPatterns().afterParse(parsed(code));
  check(`match(b, "@ [ #1 ] ;? 'default ?? $0?"); follows(b, '( $0 ,')`);
  for (const call of [
    `match(b, 'a ==')`,
    `match(b, 'a  b')`,
    `matches(b, '$3')`,
    `match(b, 'a.b')`,
    `match(b, '')`,
    `follows(b, '@ ,')`,
    `matchBefore(b, 'a?')`,
    'match(b, c)',
  ])
    assert.throws(() => check(`if (f(${call})) return`), /a\.ts:2: .*pattern/, call);
});

test('two words cannot share a slot', () => {
  assert.throws(() => findFactors(['function', 'fraction'], 512), /'function' and 'fraction'/);
  assert.throws(() => findFactors(['as', 'if', 'in', 'of', 'do'], 4), /double SLOT_COUNT/);
});

test('the stop words of a row must have the letters that are tested', () => {
  const fill = (words) => {
    const parser = new Parser();
    parser.parseFile(
      `const A = [${words}], B = 2, C = 1;\nconst D = sharedLetter(A, B + C);`,
      'a.ts',
      true,
    );
    fillSharedLetters(parser.sources[0]);
  };
  fill('Word.Import, Word.Export');
  assert.throws(
    () => fill('Word.Import, Word.Using'),
    /a\.ts:2: import,using share no letter at 3/,
  );
});

test.run();
