// Where the comments, strings, escapes and interpolations of a stylesheet end.

import { noteFailure } from '../output/header';
import { Failure, MAX_MARKUP_DEPTH } from '../protocol';
import { Char, isHexDigit, isMarkupSpace, isNewline, isQuote, isWordChar } from '../text/chars';
import { lanesInRange, lanesOf } from '../text/lanes';
import { findAny, findCommentCloser, spells } from '../text/search';
import { charAt, charBefore, textEnd, textStart, vectorAt } from '../text/source';
import { hasLineComments, hasStyleRule, StyleRule } from './dialects';

const MAX_HEX_DIGITS = 6;

/** Whether a span has held an interpolation, since `beginValue`. */
export let isInterpolated: bool = false;
/** The end of the latest string's text, or -1 if a line end has cut it off. */
export let stringEnd: i32 = 0;

/** The start of a span that has run to the end of the text with no closer, or -1. */
export let unclosedSpan: i32 = -1;

/** Returns the end of the text. */
export function noteUnclosed(start: i32): i32 {
  unclosedSpan = start;
  return textEnd;
}

export function skipStyleSpaces(from: i32): i32 {
  let position = from;
  while (inline.always(isMarkupSpace(charAt(position)))) position++;
  return position;
}

export function beginValue(): void {
  isInterpolated = false;
}

function findNewline(from: i32): i32 {
  return findAny(from, Char.LineFeed, Char.CarriageReturn, Char.FormFeed, Char.LineFeed);
}

/** The end of the hex digits that follow a backslash here. */
export function skipHexDigits(backslash: i32): i32 {
  let position = backslash + 1;
  while (position <= backslash + MAX_HEX_DIGITS && isHexDigit(charAt(position))) position++;
  return position;
}

/** A hex escape takes one space with it, and CRLF counts as one character. */
export function skipEscape(backslash: i32): i32 {
  const position = skipHexDigits(backslash);
  if (position > backslash + 1 && !isMarkupSpace(charAt(position))) return position;
  const isCrlf = charAt(position) === Char.CarriageReturn && charAt(position + 1) === Char.LineFeed;
  return min(position + 1 + i32(isCrlf), textEnd);
}

/** The end of the comment that starts at this slash, or `start` itself if none does. */
export function skipStyleComment(start: i32): i32 {
  const second = charAt(start + 1);
  if (second !== Char.Star)
    return second === Char.Slash && hasLineComments() ? findNewline(start) : start;
  const closer = findCommentCloser(start + 2);
  return closer < textEnd ? closer + '*/'.length : noteUnclosed(start);
}

/** In indented Sass, a comment that starts a line holds those indented under it, up to its closer. */
export function skipIndentedComment(start: i32): i32 {
  let lineStart = start;
  while (lineStart > textStart && isBlank(charBefore(lineStart))) lineStart--;
  // A byte-order mark has been narrowed to a vertical tab.
  const before = charBefore(lineStart);
  if (lineStart > textStart && !isNewline(before) && before !== Char.VerticalTab)
    return skipStyleComment(start);
  const hasCloser = charAt(start + 1) === Char.Star;
  let text = start + '/*'.length;
  while (true) {
    const end = hasCloser ? findCloserInLine(text) : findNewline(text);
    if (!isNewline(charAt(end))) return min(end + '*/'.length, textEnd);
    text = end + 1;
    while (isBlank(charAt(text))) text++;
    if (text - end - 1 <= start - lineStart && !isNewline(charAt(text))) return end;
  }
}

/** The next closer of a comment, or the end of the line if that comes first. */
function findCloserInLine(from: i32): i32 {
  let position = from;
  while (position < textEnd && !isNewline(charAt(position)) && !spells(position, '*/')) position++;
  return position;
}

function isBlank(char: i32): bool {
  return char === Char.Space || char === Char.Tab;
}

export function startsInterpolation(position: i32): bool {
  if (charAt(position + 1) !== Char.OpenBrace) return false;
  const sign = charAt(position);
  if (sign === Char.Hash) return hasStyleRule(StyleRule.SassSyntax);
  return (sign === Char.At || sign === Char.Dollar) && hasStyleRule(StyleRule.LessSyntax);
}

/** Returns the end of the text. */
export function failTooDeep(start: i32): i32 {
  noteFailure(Failure.MarkupTooDeep, start, start + 1);
  return textEnd;
}

/** Sass's holds an expression, with strings and interpolations of its own. Less's holds a name. */
export function skipInterpolation(start: i32, depth: i32 = 0): i32 {
  if (depth > MAX_MARKUP_DEPTH) return failTooDeep(start);
  const isExpression = hasStyleRule(StyleRule.SassSyntax);
  let position = start + '#{'.length;
  while (position < textEnd && charAt(position) !== Char.CloseBrace) {
    const char = charAt(position);
    if (inline.always(startsInterpolation(position)))
      position = skipInterpolation(position, depth + 1);
    else if (isWordChar(char) || char === Char.Minus) position++;
    else if (!isExpression) return position;
    else if (isQuote(char)) position = skipStyleString(position, depth + 1);
    else if (char === Char.Slash && !startsUrlSlashes(position))
      position = spells(position, '//')
        ? findNewline(position)
        : max(skipStyleComment(position), position + 1);
    else position = char === Char.Backslash ? skipEscape(position) : position + 1;
  }
  isInterpolated = true;
  return position < textEnd ? position + 1 : noteUnclosed(start + 1);
}

/** In an interpolation, two slashes after a colon or a parenthesis are those of a URL. */
function startsUrlSlashes(slash: i32): bool {
  return spells(slash - 1, '://') || spells(slash - 1, '(//');
}

/** The next character that may end a string, or start an escape or an interpolation in it. */
function findStringSymbol(from: i32, quote: i32): i32 {
  let position = from;
  for (; ASC_FEATURE_SIMD && position < textEnd; position += 16) {
    const chars = vectorAt(position);
    const ends = v128.or(
      lanesOf(chars, quote),
      inline.always(lanesInRange(chars, Char.LineFeed, '\n\v\f\r'.length)),
    );
    const escapes = v128.or(
      lanesOf(chars, Char.Backslash),
      lanesOf(vectorAt(position + 1), Char.OpenBrace),
    );
    const found = i8x16.bitmask(v128.or(ends, escapes));
    if (found !== 0) return position + ctz(found);
  }
  return min(position, textEnd);
}

/** Reads a string from its opening quote. */
export function skipStyleString(start: i32, depth: i32 = 0): i32 {
  const quote = charAt(start);
  const spansLines = hasStyleRule(StyleRule.LooseQuotes);
  let position = findStringSymbol(start + 1, quote);
  for (
    ;
    position < textEnd && charAt(position) !== quote;
    position = findStringSymbol(position, quote)
  ) {
    if (charAt(position) === Char.Backslash) {
      position = skipEscape(position);
    } else if (isNewline(charAt(position)) && !spansLines) {
      stringEnd = -1;
      return position;
    } else {
      position = startsInterpolation(position) ? skipInterpolation(position, depth) : position + 1;
    }
  }
  stringEnd = position;
  return position < textEnd ? position + 1 : noteUnclosed(start);
}
