// The tokens of a tag in a JSDoc comment. It moves only forwards, so its time is linear.

import { Char, isLineEnd, isQuote, isSpace, isWordChar } from '../text/chars';
import { lengthOf } from '../text/literals';
import { skipWordChars, spells } from '../text/search';
import { charAt } from '../text/source';

/** The kind of any other token is its one character. */
export const enum DocToken {
  /** The end of the comment, or the next tag. */
  End = 0x100,
  Name,
  String,
  Spread,
  /** A quote with no closer, and the rest of its line. */
  Broken,
}

/** The end of the latest token. */
export let cursor: i32 = 0;
export let docTokenStart: i32 = 0;
/** The star of the comment's closer. */
export let docEnd: i32 = 0;

export function beginComment(start: i32, end: i32): void {
  cursor = start;
  docEnd = end;
}

export function moveTo(position: i32): void {
  cursor = min(position, docEnd);
}

export function skipIndent(): void {
  while (cursor < docEnd && (charAt(cursor) === Char.Space || charAt(cursor) === Char.Tab))
    cursor++;
}

/** Skips the indent and the star that start a line. */
export function skipMargin(): void {
  skipIndent();
  if (cursor < docEnd && charAt(cursor) === Char.Star) cursor++;
}

/** Moves to the next token, and returns its first character, or `DocToken.End`. */
export function peekDoc(): i32 {
  while (cursor < docEnd && isSpace(charAt(cursor))) {
    if (isLineEnd(charAt(cursor++))) skipMargin();
  }
  return cursor >= docEnd || charAt(cursor) === Char.At ? DocToken.End : charAt(cursor);
}

export function nextDocToken(): i32 {
  let char = peekDoc();
  // A type over several lines may have comments.
  while (char === Char.Slash && charAt(cursor + 1) === Char.Slash) {
    while (cursor < docEnd && !endsLine(charAt(cursor))) cursor++;
    char = peekDoc();
  }
  docTokenStart = cursor;
  if (char === DocToken.End) return char;
  if (isQuote(char)) return readString(char);
  if (isWordChar(char)) {
    cursor = skipWordChars(cursor);
    return DocToken.Name;
  }
  if (!spells(cursor, '...')) return charAt(cursor++);
  cursor += '...'.length;
  return DocToken.Spread;
}

function readString(quote: i32): i32 {
  for (cursor++; cursor < docEnd && !endsLine(charAt(cursor)); cursor++) {
    if (charAt(cursor) === quote) {
      cursor++;
      return DocToken.String;
    }
    if (charAt(cursor) === Char.Backslash && cursor + 1 < docEnd && !endsLine(charAt(cursor + 1)))
      cursor++;
  }
  return DocToken.Broken;
}

/** Moves past the closing backtick and returns false, or up to the brace of a `${`. */
export function skipDocTemplateText(): bool {
  while (cursor < docEnd) {
    const char = charAt(cursor++);
    if (char === Char.Backtick) break;
    if (char === Char.Dollar && charAt(cursor) === Char.OpenBrace) return true;
    if (char === Char.Backslash) moveTo(cursor + 1);
  }
  return false;
}

export function endsLine(char: i32): bool {
  return char === Char.LineFeed || char === Char.CarriageReturn;
}

/** Whether the latest token is this word. */
export function isDocWord(spelling: string): bool {
  return cursor - docTokenStart === lengthOf(spelling) && spells(docTokenStart, spelling);
}
