// Finds the tags of each JSDoc comment that may import. It runs last, when all comments are marked.

import { Char, isSpace, isWordChar } from '../text/chars';
import { markAfter } from '../text/comment-marks';
import { findText, spells } from '../text/search';
import { charAt, charBefore, textEnd, textStart } from '../text/source';
import { readDocTag } from './doc-tags';
import {
  beginComment,
  cursor,
  docEnd,
  endsLine,
  moveTo,
  skipIndent,
  skipMargin,
} from './doc-tokens';

export function readDocComments(): void {
  for (let start = markAfter(textStart); start < textEnd; ) {
    const end = markAfter(start + 1) + 1;
    if (spells(start, '/**') && mentionsImport(start, end)) readDocComment(start, end);
    start = markAfter(end);
  }
}

/** In prose, `mp` is rarer than the word's first and last letters are. */
function mentionsImport(start: i32, end: i32): bool {
  for (
    let found = findText(start, end, 'mp');
    found < end;
    found = findText(found + 1, end, 'mp')
  ) {
    if (spells(found - 1, 'import') && !isWordChar(charAt(found + 'mport'.length))) return true;
  }
  return false;
}

/** A tag starts a line or follows a space, outside code spans and inline links. */
function readDocComment(start: i32, end: i32): void {
  beginComment(start + '/**'.length, end - '*/'.length);
  let lineStart = cursor;
  while (cursor < docEnd) {
    const position = cursor;
    const char = charAt(position);
    moveTo(position + 1);
    if (endsLine(char)) {
      skipMargin();
      skipIndent();
      lineStart = cursor;
    } else if (char === Char.Backtick) {
      skipInLine(Char.Backtick);
    } else if (char === Char.OpenBrace && spells(position, '{@link')) {
      skipInLine(Char.CloseBrace);
    } else if (char === Char.At && (position === lineStart || isSpace(charBefore(position)))) {
      while (cursor < docEnd && (isWordChar(charAt(cursor)) || charAt(cursor) === Char.Minus))
        moveTo(cursor + 1);
      readDocTag(position + 1, cursor);
      lineStart = cursor;
    }
  }
}

/** Skips past this closer, or to the end of the line. */
function skipInLine(closer: i32): void {
  let position = cursor;
  while (position < docEnd && charAt(position) !== closer && !endsLine(charAt(position)))
    position++;
  moveTo(position + i32(charAt(position) === closer));
}
