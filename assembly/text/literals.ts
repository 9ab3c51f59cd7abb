// The build turns each string literal into a byte for its length and then a byte a character; see
// `scripts/literals.js`. So only these functions can read one, and only a literal has `.length`.

import { Char } from './chars';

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
  while (end < lengthOf(words) && literalCharAt(words, end) !== Char.Space) end++;
  return end;
}

/** A bit for each letter that stands this far before the end of one of these words, in any case. */
export function lettersAtEnd(words: string, distance: i32): i32 {
  let letters: i32 = 0;
  for (let end: i32 = -1; end < lengthOf(words); ) {
    end = wordEndIn(words, end + 1);
    letters |= 1 << literalCharAt(words, end - distance);
  }
  return letters;
}

/** It may also be true of a character that is no letter. */
export function isAmongLetters(char: i32, letters: i32): bool {
  return ((letters >>> char) & 1) !== 0;
}
