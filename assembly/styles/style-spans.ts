// Where the comments, strings, escapes and interpolations of a stylesheet end. As CSS does, it
// recovers from every error.

import { noteFailure } from '../output/header';
import { Failure, MAX_MARKUP_DEPTH } from '../protocol';
import { Char, isHexDigit, isMarkupSpace, isQuote } from '../text/chars';
import { findAny, findCommentCloser, spells } from '../text/search';
import { charAt, charBefore, textEnd, textStart } from '../text/source';
import { hasStyleRule, StyleRule } from './dialects';

const MAX_HEX_DIGITS = 6;

/** Whether a span has held an interpolation, since `beginValue`. */
export let isInterpolated: bool = false;
/** The end of the latest string's text, or -1 if a line end has cut it off. */
export let stringEnd: i32 = 0;

export function beginValue(): void {
  isInterpolated = false;
}

export function isNewline(char: i32): bool {
  return char === Char.LineFeed || char === Char.CarriageReturn || char === Char.FormFeed;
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
  if (second === Char.Star) return min(findCommentCloser(start + 2) + '*/'.length, textEnd);
  return second === Char.Slash && hasStyleRule(StyleRule.LineComments) ? findNewline(start) : start;
}

/** In indented Sass, a comment that starts a line holds those indented under it, up to its closer. */
export function skipIndentedComment(start: i32): i32 {
  let lineStart = start;
  while (lineStart > textStart && isBlank(charBefore(lineStart))) lineStart--;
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

/** The character that starts an interpolation in this dialect, or one that no text has. */
function interpolationSign(): i32 {
  if (hasStyleRule(StyleRule.SassVariables)) return Char.Hash;
  return hasStyleRule(StyleRule.LessVariables) ? Char.At : Char.End;
}

export function startsInterpolation(position: i32): bool {
  return charAt(position + 1) === Char.OpenBrace && charAt(position) === interpolationSign();
}

/** Sass's holds an expression, with strings and interpolations of its own. Less's holds a name. */
export function skipInterpolation(start: i32, depth: i32 = 0): i32 {
  if (depth > MAX_MARKUP_DEPTH) {
    noteFailure(Failure.MarkupTooDeep, start, start + 1);
    return textEnd;
  }
  const isExpression = hasStyleRule(StyleRule.SassVariables);
  let position = start + '#{'.length;
  while (position < textEnd && charAt(position) !== Char.CloseBrace) {
    const char = charAt(position);
    if (inline.always(startsInterpolation(position)))
      position = skipInterpolation(position, depth + 1);
    else if (isQuote(char) && isExpression) position = skipStyleString(position, depth + 1);
    else if (isQuote(char)) return position;
    else if (char === Char.Slash && charAt(position + 1) === Char.Star)
      position = skipStyleComment(position);
    else position = char === Char.Backslash ? skipEscape(position) : position + 1;
  }
  isInterpolated = true;
  return min(position + 1, textEnd);
}

/** Reads a string from its opening quote. */
export function skipStyleString(start: i32, depth: i32 = 0): i32 {
  const quote = charAt(start);
  const spansLines = hasStyleRule(StyleRule.LooseQuotes);
  let position = start + 1;
  while (position < textEnd && charAt(position) !== quote) {
    const char = charAt(position);
    if (char === Char.Backslash) {
      position = skipEscape(position);
    } else if (char <= Char.CarriageReturn && isNewline(char) && !spansLines) {
      stringEnd = -1;
      return position;
    } else {
      position = inline.always(startsInterpolation(position))
        ? skipInterpolation(position, depth)
        : position + 1;
    }
  }
  stringEnd = position;
  return min(position + 1, textEnd);
}
