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
import { Char, isMarkupSpace, LOWER_CASE_BIT } from '../text/chars';
import { isAmongLetters, lettersAtEnd } from '../text/literals';
import { findAny, isOneOf, skipWordChars, spellsInAnyCase } from '../text/search';
import { charAt, charBefore, textEnd } from '../text/source';

const LAST_LETTERS = lettersOfFunctions(2);
const SECOND_LAST_LETTERS = lettersOfFunctions(3);

function lettersOfFunctions(distance: i32): i32 {
  return (
    lettersAtEnd(URL_FUNCTION, distance) |
    lettersAtEnd(IMAGE_SET_FUNCTIONS, distance) |
    lettersAtEnd(DATA_URI_FUNCTION, distance) |
    lettersAtEnd(LOAD_CSS_MIXINS, distance - 1)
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
  const end = skipWordChars(start + 1);
  return (
    isOneOf(start, end, IMPORT_RULE, LOWER_CASE_BIT) ||
    isOneOf(start, end, MODULE_RULES, LOWER_CASE_BIT) ||
    isOneOf(start, end, FROM_STATEMENTS, LOWER_CASE_BIT)
  );
}

/** Whether any stylesheet from here on could load something. An escape may spell any word. */
export function mayLoadStyles(from: i32): bool {
  for (let position = from; position < textEnd; position++) {
    position = findAny(position, Char.At, Char.OpenParen, Char.Backslash, Char.Backslash);
    const char = charAt(position);
    if (char === Char.Backslash) return true;
    if (char === Char.At && startsNamingStatement(position)) return true;
    if (char === Char.OpenParen && mayEndLoadingFunction(position)) return true;
  }
  // `composes` has a string after `from`, or after a comment.
  for (let position = from; position < textEnd; position++) {
    position = findAny(
      position,
      Char.SingleQuote,
      Char.DoubleQuote,
      Char.SingleQuote,
      Char.DoubleQuote,
    );
    let end = position;
    while (isMarkupSpace(charBefore(end))) end--;
    const followsFrom = spellsInAnyCase(max(end - 'from'.length, 0), 'from');
    if (position < textEnd && (charBefore(end) === Char.Slash || followsFrom)) return true;
  }
  return false;
}
