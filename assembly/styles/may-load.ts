// A quick test that spares a component's reader the way to a style that loads nothing.

import { Char, isMarkupSpace, LOWER_CASE_BIT } from '../text/chars';
import { findAny, isOneOf, skipWordChars, spellsInAnyCase } from '../text/search';
import { charAt, charBefore, textEnd } from '../text/source';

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
  if (charAt(symbol) === Char.OpenParen)
    return (
      spellsInAnyCase(symbol - 'url'.length, 'url') || spellsInAnyCase(symbol - 'set'.length, 'set')
    );
  const end = skipWordChars(symbol + 1);
  return (
    charAt(symbol) === Char.At &&
    isOneOf(symbol + 1, end, 'import use forward reference plugin config', LOWER_CASE_BIT)
  );
}
