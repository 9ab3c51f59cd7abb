// Quick tests for text that loads nothing, made from the words of `loads.ts`.

import {
  DATA_URI_FUNCTION,
  FROM_STATEMENTS,
  IMAGE_SET_FUNCTIONS,
  IMPORT_RULE,
  LOAD_CSS_MIXINS,
  MODULE_RULES,
  URL_FUNCTION,
} from '../loads';
import { Char, LOWER_CASE_BIT } from '../text/chars';
import { lanesOf, splat } from '../text/lanes';
import { isAmongLetters, lettersAt, literalCharAt } from '../text/literals';
import { isOneOf, skipWordChars } from '../text/search';
import { charAt, charBefore, textEnd, vectorAt } from '../text/source';

const LAST_LETTERS = lettersOfFunctions(-2);
const SECOND_LAST_LETTERS = lettersOfFunctions(-3);
const FIRST_LETTERS = lettersOfStatements(0);
const THIRD_LETTERS = lettersOfStatements(2);

function lettersOfStatements(index: i32): i32 {
  return (
    lettersAt(IMPORT_RULE, index) |
    lettersAt(MODULE_RULES, index) |
    lettersAt(FROM_STATEMENTS, index)
  );
}

function lettersOfFunctions(index: i32): i32 {
  return (
    lettersAt(URL_FUNCTION, index) |
    lettersAt(IMAGE_SET_FUNCTIONS, index) |
    lettersAt(DATA_URI_FUNCTION, index) |
    lettersAt(LOAD_CSS_MIXINS, index + 1)
  );
}

/** By the last two letters of its name, before this parenthesis. */
export function mayEndLoadingFunction(parenthesis: i32): bool {
  let end = parenthesis;
  while (charBefore(end) === Char.Space) end--;
  return (
    isAmongLetters(charBefore(end), LAST_LETTERS) &&
    isAmongLetters(charBefore(max(end - 1, 0)), SECOND_LAST_LETTERS)
  );
}

/** Whether the word here starts a statement in which a string names a file. */
export function startsNamingStatement(start: i32): bool {
  if (!isAmongLetters(charAt(start + 2), THIRD_LETTERS)) return false;
  if (!isAmongLetters(charAt(start), FIRST_LETTERS)) return false;
  const end = skipWordChars(start + 1);
  return (
    isOneOf(start, end, IMPORT_RULE, LOWER_CASE_BIT) ||
    isOneOf(start, end, MODULE_RULES, LOWER_CASE_BIT) ||
    isOneOf(start, end, FROM_STATEMENTS, LOWER_CASE_BIT)
  );
}

/** Whether any stylesheet from here on could load something. */
export function mayLoadStyles(from: i32): bool {
  return findLastLoad(from) >= from;
}

/** The last place from here on that is part of something that may load, or a place before `from`. */
export function findLastLoad(from: i32): i32 {
  const step = ASC_FEATURE_SIMD ? 32 : 1;
  for (let end = textEnd; end > from; end -= step) {
    const start = max(end - step, from);
    let lanes: i32 = 1;
    if (ASC_FEATURE_SIMD)
      lanes = inline.always(loadLanes(start)) | (inline.always(loadLanes(start + 16)) << 16);
    for (; lanes !== 0; lanes ^= 1 << (31 - clz(lanes))) {
      const position = start + 31 - clz(lanes);
      if (inline.always(mayLoadStylesAt(position))) return position;
    }
  }
  return from - 1;
}

/** An escape may spell any word. */
function mayLoadStylesAt(position: i32): bool {
  const char = charAt(position);
  if (char === Char.OpenParen) return inline.always(mayEndLoadingFunction(position));
  return char === Char.Backslash || startsNamingStatement(position);
}

/** A bit for each `@`, `(` and backslash of 16 characters, and for what starts like `composes`. */
function loadLanes(position: i32): i32 {
  const chars = vectorAt(position);
  const caseBits = splat(LOWER_CASE_BIT);
  const word = v128.and(
    lanesOf(v128.or(chars, caseBits), literalCharAt(FROM_STATEMENTS, 0)),
    lanesOf(v128.or(vectorAt(position + 3), caseBits), literalCharAt(FROM_STATEMENTS, 3)),
  );
  const symbols = v128.or(lanesOf(chars, Char.At), lanesOf(chars, Char.OpenParen));
  return i8x16.bitmask(v128.or(v128.or(word, symbols), lanesOf(chars, Char.Backslash)));
}
