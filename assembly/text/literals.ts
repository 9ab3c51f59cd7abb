// The build turns each string literal into a byte for its length and then a byte a character; see
// `scripts/literals.js`. So only these functions can read one, and only a literal has `.length`.

import { Char } from './chars';
import { lanesOf } from './lanes';

export function lengthOf(literal: string): i32 {
  return load<u8>(changetype<usize>(literal));
}

/** The address of its first character. */
export function charsOf(literal: string): i32 {
  return changetype<i32>(literal) + 1;
}

export function literalCharAt(literal: string, index: i32): i32 {
  return load<u8>(changetype<usize>(literal) + index, 1);
}

export function literalVector(literal: string): v128 {
  return v128.load(changetype<usize>(literal), 1);
}

/** The end of the word at this index, in a literal whose words have spaces between them. */
export function wordEndIn(words: string, index: i32): i32 {
  let end = index;
  if (ASC_FEATURE_SIMD) {
    const chars = v128.load(charsOf(words) + index);
    end = min(end + ctz(i8x16.bitmask(lanesOf(chars, Char.Space)) | (1 << 16)), lengthOf(words));
  }
  while (end < lengthOf(words) && literalCharAt(words, end) !== Char.Space) end++;
  return end;
}

/** A bit for each letter, in any case, at this index of one of these words. -1 is the last. */
export function lettersAt(words: string, index: i32): i32 {
  let letters: i32 = 0;
  for (let word: i32 = 0; word < lengthOf(words); word = wordEndIn(words, word) + 1)
    letters |= 1 << literalCharAt(words, (index < 0 ? wordEndIn(words, word) : word) + index);
  return letters;
}

/** It may also be true of a character that is no letter. */
export function isAmongLetters(char: i32, letters: i32): bool {
  return ((letters >>> char) & 1) !== 0;
}
