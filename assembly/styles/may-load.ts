// A quick test that spares a component's reader the way to a style that loads nothing.

import { IMAGE_SET_FUNCTIONS, MODULE_RULES, URL_FUNCTION } from '../loads';
import { Char, isMarkupSpace, LOWER_CASE_BIT } from '../text/chars';
import { isAmongLetters, lettersAtEnd } from '../text/literals';
import { findAny, isOneOf, skipWordChars, spellsInAnyCase } from '../text/search';
import { charAt, charBefore, textEnd } from '../text/source';

const LAST_LETTERS = lettersAtEnd(URL_FUNCTION, 2) | lettersAtEnd(IMAGE_SET_FUNCTIONS, 2);
const SECOND_LAST_LETTERS = lettersAtEnd(URL_FUNCTION, 3) | lettersAtEnd(IMAGE_SET_FUNCTIONS, 3);

/**
 * Whether any stylesheet from here on could load something. That takes an escape, one of the
 * at-keywords, `url(` or `image-set(`, or a string after `from` or a comment.
 */
export function mayLoadStyles(from: i32): bool {
  for (let position = from; position < textEnd; position++) {
    position = findAny(position, Char.At, Char.OpenParen, Char.Backslash, Char.Backslash);
    if (charAt(position) === Char.Backslash || mayStartLoad(position)) return true;
  }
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
    if (
      position < textEnd &&
      (charBefore(end) === Char.Slash || spellsInAnyCase(end - 'from'.length, 'from'))
    )
      return true;
  }
  return false;
}

function mayStartLoad(symbol: i32): bool {
  if (charAt(symbol) === Char.OpenParen) return mayEndLoadingFunction(symbol);
  const end = skipWordChars(symbol + 1);
  return (
    isOneOf(symbol, end, '@import', LOWER_CASE_BIT) ||
    isOneOf(symbol, end, MODULE_RULES, LOWER_CASE_BIT)
  );
}

/** By the last two letters of its name, before this parenthesis. */
export function mayEndLoadingFunction(parenthesis: i32): bool {
  return (
    isAmongLetters(charBefore(parenthesis), LAST_LETTERS) &&
    isAmongLetters(charBefore(max(parenthesis - 1, 0)), SECOND_LAST_LETTERS)
  );
}
