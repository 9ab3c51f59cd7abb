// The searches that everything else is built on, each with a vector form and a plain one.

import { TEXT_ADDRESS } from '../protocol';
import {
  Char,
  CharClass,
  classOf,
  DIGIT_COUNT,
  inLowerCase,
  isAsciiLetter,
  isWordChar,
  LETTER_COUNT,
  LOWER_CASE_BIT,
} from './chars';
import { lanesInRange, lanesOf, splat } from './lanes';
import { charsOf, lengthOf, literalCharAt, literalVector, wordEndIn } from './literals';
import { charAt, charBefore, textEnd, textStart, vectorAt } from './source';

/** The first of four characters at or after `from`, or `textEnd`. Repeat one to find fewer. */
export function findAny(from: i32, first: i32, second: i32, third: i32, fourth: i32): i32 {
  let position = from;
  if (ASC_FEATURE_SIMD) {
    for (; position < textEnd; position += 16) {
      const chars = vectorAt(position);
      const found = i8x16.bitmask(
        v128.or(
          v128.or(lanesOf(chars, first), lanesOf(chars, second)),
          v128.or(lanesOf(chars, third), lanesOf(chars, fourth)),
        ),
      );
      if (found !== 0) return position + ctz(found);
    }
  } else {
    for (const end = textEnd; position < end; position++) {
      const char = charAt(position);
      if (char === first || char === second || char === third || char === fourth) return position;
    }
  }
  return textEnd;
}

export function hasBackslash(start: i32, end: i32): bool {
  for (let position = start; position < end; position += ASC_FEATURE_SIMD ? 16 : 1) {
    if (ASC_FEATURE_SIMD) {
      const found = i8x16.bitmask(lanesOf(vectorAt(position), Char.Backslash));
      if (found !== 0) return position + ctz(found) < end;
    } else if (charAt(position) === Char.Backslash) {
      return true;
    }
  }
  return false;
}

/** Whether the text here starts with a literal of at most 16 characters. */
export function spells(position: i32, literal: string): bool {
  if (ASC_FEATURE_SIMD) {
    return (
      ctz(~i8x16.bitmask(i8x16.eq(vectorAt(position), literalVector(literal)))) >= lengthOf(literal)
    );
  }
  for (let index: i32 = 0; index < lengthOf(literal); index++) {
    if (charAt(position + index) !== literalCharAt(literal, index)) return false;
  }
  return true;
}

/** The same for a literal in lower case, of any length, where the text may have capitals. */
export function spellsInAnyCase(position: i32, literal: string): bool {
  for (let index: i32 = 0; index < lengthOf(literal); index++) {
    if (inLowerCase(charAt(position + index)) !== literalCharAt(literal, index)) return false;
  }
  return true;
}

/** Which of these words, which have spaces between them, the text at this range is; or -1. */
export function indexAmong(start: i32, end: i32, words: string, caseBit: i32): i32 {
  if (ASC_FEATURE_SIMD && start < end && !inline.always(mayBeAmong(start, end, words, caseBit)))
    return -1;
  for (let word: i32 = 0, count: i32 = 0; word < lengthOf(words); count++) {
    const wordEnd = inline.always(wordEndIn(words, word));
    if (wordEnd - word === end - start) {
      let position = start;
      while (position < end && literalCharAt(words, word++) === folded(charAt(position), caseBit))
        position++;
      if (position === end) return count;
    }
    word = wordEnd + 1;
  }
  return -1;
}

/** Whether the literal has the first and the last character of the range, as far apart as they are. */
function mayBeAmong(start: i32, end: i32, words: string, caseBit: i32): bool {
  const firsts = splat(inline.always(folded(charAt(start), caseBit)));
  const lasts = splat(inline.always(folded(charBefore(end), caseBit)));
  const distance = end - start - 1;
  for (let index: i32 = 0; index + distance < lengthOf(words); index += 16) {
    const address = charsOf(words) + index;
    const isFirst = i8x16.eq(v128.load(address), firsts);
    if (v128.any_true(v128.and(isFirst, i8x16.eq(v128.load(address + distance), lasts))))
      return true;
  }
  return false;
}

function folded(char: i32, caseBit: i32): i32 {
  return isAsciiLetter(char) ? char | caseBit : char;
}

export function isOneOf(start: i32, end: i32, words: string, caseBit: i32 = 0): bool {
  return indexAmong(start, end, words, caseBit) >= 0;
}

function lineEnds(position: i32): i32 {
  const chars = vectorAt(position);
  const ascii = v128.or(lanesOf(chars, Char.LineFeed), lanesOf(chars, Char.CarriageReturn));
  return i8x16.bitmask(v128.or(ascii, lanesOf(chars, Char.LineSeparator)));
}

/** The next line end, or `textEnd`. It takes wide steps, so that most lines need one branch. */
export function findLineEnd(from: i32): i32 {
  if (!ASC_FEATURE_SIMD) {
    return findAny(from, Char.LineFeed, Char.CarriageReturn, Char.LineSeparator, Char.LineFeed);
  }
  for (let position = from; position < textEnd; position += 32) {
    const found =
      inline.always(lineEnds(position)) | (inline.always(lineEnds(position + 16)) << 16);
    if (found !== 0) return position + ctz(found);
  }
  return textEnd;
}

function commentClosers(position: i32): i32 {
  const stars = lanesOf(vectorAt(position), Char.Star);
  return i8x16.bitmask(v128.and(stars, lanesOf(vectorAt(position + 1), Char.Slash)));
}

/** The next star that a slash follows, or `textEnd`. */
export function findCommentCloser(from: i32): i32 {
  const end = textEnd;
  if (ASC_FEATURE_SIMD) {
    for (let position = from; position < end; position += 32) {
      const found =
        inline.always(commentClosers(position)) |
        (inline.always(commentClosers(position + 16)) << 16);
      if (found !== 0) return position + ctz(found);
    }
  } else {
    for (let position = from; position < end; position++) {
      if (charAt(position + 1) === Char.Slash && charAt(position) === Char.Star) return position;
    }
  }
  return end;
}

/** The next character that may matter in a regex: a slash, `[`, `\`, `]`, a line end or the end. */
export function findRegexSymbol(from: i32): i32 {
  let position = from;
  if (ASC_FEATURE_SIMD) {
    for (; ; position += 16) {
      const chars = vectorAt(position);
      const symbols = v128.or(lanesOf(chars, Char.Slash), lanesInRange(chars, Char.OpenBracket, 3));
      // As signed numbers, the codes above ASCII sort with the controls.
      const low = i8x16.le_s(chars, splat(Char.CarriageReturn));
      const found = i8x16.bitmask(
        v128.or(symbols, v128.andnot(low, lanesOf(chars, Char.NonAscii))),
      );
      if (found !== 0) return position + ctz(found);
    }
  }
  while (isWordChar(charAt(position))) position++;
  return position;
}

/** The next `<`, `>`, `{`, slash, quote or backtick, or a place at or past `limit`. */
export function findTagSymbol(from: i32, limit: i32): i32 {
  let position = from;
  for (; position < limit; position += ASC_FEATURE_SIMD ? 16 : 1) {
    if (ASC_FEATURE_SIMD) {
      // `<` and `>` differ in one bit, and so do `'` and `/`.
      const chars = vectorAt(position);
      const angles = lanesOf(
        v128.or(chars, splat(Char.LessThan ^ Char.GreaterThan)),
        Char.GreaterThan,
      );
      const slashes = lanesOf(v128.or(chars, splat(Char.SingleQuote ^ Char.Slash)), Char.Slash);
      const quotes = v128.or(lanesOf(chars, Char.DoubleQuote), lanesOf(chars, Char.Backtick));
      const found = i8x16.bitmask(
        v128.or(v128.or(angles, slashes), v128.or(quotes, lanesOf(chars, Char.OpenBrace))),
      );
      if (found !== 0) return position + ctz(found);
    } else {
      const char = charAt(position);
      if (classOf(char) === CharClass.Opaque || char === Char.OpenBrace) break;
      if (char === Char.LessThan || char === Char.GreaterThan) break;
    }
  }
  return position;
}

/** The end of a run of plain names, commas and spaces. */
export function findListEnd(from: i32): i32 {
  let position = from;
  for (; position < textEnd; position += ASC_FEATURE_SIMD ? 16 : 1) {
    if (ASC_FEATURE_SIMD) {
      const chars = vectorAt(position);
      const usual = v128.or(
        lanesOf(chars, Char.Comma),
        lanesInRange(chars, Char.Tab, Char.Space - Char.Tab + 1),
      );
      const names = v128.or(lanesOf(chars, Char.Underscore), lanesOf(chars, Char.Dollar));
      const found =
        inline.always(nonAlphanumerics(chars)) & ~i8x16.bitmask(v128.or(usual, names)) & 0xffff;
      if (found !== 0) return position + ctz(found);
    } else if (
      !isWordChar(charAt(position)) &&
      charAt(position) > Char.Space &&
      charAt(position) !== Char.Comma
    ) {
      break;
    }
  }
  return position;
}

/** The next bracket, angle, quote, separator, slash, line end or the end; perhaps another symbol. */
export function findTypeSymbol(from: i32): i32 {
  let position = from;
  if (ASC_FEATURE_SIMD) {
    for (; ; position += 16) {
      const chars = vectorAt(position);
      const spaces = v128.or(lanesOf(chars, Char.Space), lanesOf(chars, Char.Tab));
      const usual = v128.or(lanesOf(chars, Char.Colon), lanesOf(chars, Char.Dot));
      const found =
        inline.always(nonAlphanumerics(chars)) & ~i8x16.bitmask(v128.or(spaces, usual)) & 0xffff;
      if (found !== 0) return position + ctz(found);
    }
  }
  while (isWordChar(charAt(position)) || charAt(position) === Char.Space) position++;
  return position;
}

/** A bit for each of 16 characters that is no ASCII letter and no digit. */
export function nonAlphanumerics(chars: v128): i32 {
  const letters = inline.always(
    lanesInRange(v128.or(chars, splat(LOWER_CASE_BIT)), Char.LowerA, LETTER_COUNT),
  );
  return ~i8x16.bitmask(
    v128.or(letters, inline.always(lanesInRange(chars, Char.Zero, DIGIT_COUNT))),
  );
}

/** The start of a run of word characters. */
export function skipWordCharsBefore(from: i32): i32 {
  let position = from;
  if (ASC_FEATURE_SIMD)
    position -= clz(
      (inline.always(nonAlphanumerics(v128.load(position, TEXT_ADDRESS - 16))) << 16) | 0x8000,
    );
  while (isWordChar(charBefore(position))) position--;
  return position;
}

/** The end of a run of word characters. */
export function skipWordChars(from: i32): i32 {
  let position = from;
  // Most words are plain letters and digits, and end here with no branch on their length.
  if (ASC_FEATURE_SIMD) position += ctz(inline.always(nonAlphanumerics(vectorAt(position))));
  while (isWordChar(charAt(position))) position++;
  return position;
}

/** A bit for each of 16 places that has one character, and another this far on. */
function endsMatch(position: i32, distance: i32, firsts: v128, lasts: v128): i32 {
  return i8x16.bitmask(
    v128.and(i8x16.eq(vectorAt(position), firsts), i8x16.eq(vectorAt(position + distance), lasts)),
  );
}

/** The first place that has one character, and another this far on; or a place at or past `limit`. */
function findPair(from: i32, limit: i32, first: i32, last: i32, distance: i32): i32 {
  const firsts = splat(first);
  const lasts = splat(last);
  let position = from;
  for (; position < limit; position += 32) {
    const found =
      inline.always(endsMatch(position, distance, firsts, lasts)) |
      (inline.always(endsMatch(position + 16, distance, firsts, lasts)) << 16);
    if (found !== 0) return position + ctz(found);
  }
  return position;
}

/** The first place in `[from, limit)` that spells a literal of at most 16 characters, or `limit`. */
export function findText(from: i32, limit: i32, literal: string): i32 {
  const lastIndex = lengthOf(literal) - 1;
  const first = literalCharAt(literal, 0);
  const last = literalCharAt(literal, lastIndex);
  for (let position = from; position < limit; position++) {
    if (ASC_FEATURE_SIMD) {
      position = inline.always(findPair(position, limit, first, last, lastIndex));
      if (position >= limit) break;
    }
    if (charAt(position) === first && spells(position, literal)) return position;
  }
  return limit;
}

export function textHas(literal: string): bool {
  return findText(textStart, textEnd, literal) < textEnd;
}

/** The next whole word at or after `from` that is the same as the one at this range, or `textEnd`. */
export function findName(from: i32, start: i32, end: i32): i32 {
  const lastIndex = min(end - start, 16) - 1;
  for (let position = from; position < textEnd; position++) {
    if (ASC_FEATURE_SIMD) {
      position = findPair(position, textEnd, charAt(start), charAt(start + lastIndex), lastIndex);
      if (position >= textEnd) break;
    }
    if (isWordChar(charBefore(position))) continue;
    let length: i32 = 0;
    while (start + length < end && charAt(position + length) === charAt(start + length)) length++;
    if (start + length === end && !isWordChar(charAt(position + length))) return position;
  }
  return textEnd;
}

/** The last place at or after `from` that spells a literal of at most 16 characters, or -1. */
export function findLastText(from: i32, literal: string): i32 {
  let last: i32 = -1;
  for (
    let next = findText(from, textEnd, literal);
    next < textEnd;
    next = findText(next + 1, textEnd, literal)
  )
    last = next;
  return last;
}
