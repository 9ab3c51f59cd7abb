// Finds the tags of each JSDoc comment that may import. It runs last, when all comments are marked.

import { DOC_WORD } from '../loads';
import { Char, isSpace, isWordChar } from '../text/chars';
import { markAfter } from '../text/comment-marks';
import { lengthOf } from '../text/literals';
import { findText, spells } from '../text/search';
import { charAt, charBefore, textEnd, textStart } from '../text/source';
import { usesFilters } from '../text/work';
import { lastPlace } from '../tokens/early-stop';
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
  // A run that stops early knows that no `import` comes after its last place.
  const limit = min(lastPlace, textEnd);
  for (let start = markAfter(textStart); start < limit; ) {
    const end = inline.always(markAfter(start + 1)) + 1;
    if (inline.always(spells(start, '/**'))) readDocComment(start, end);
    start = inline.always(markAfter(end));
  }
}

/** The next word `import`, or `end`. In prose, `mp` is rarer than its first and last letters are. */
function findImport(start: i32, end: i32): i32 {
  if (!usesFilters()) return start;
  for (
    let found = findText(start, end, 'mp');
    found < end;
    found = findText(found + 1, end, 'mp')
  ) {
    if (spells(found - 1, DOC_WORD) && !isWordChar(charAt(found - 1 + lengthOf(DOC_WORD))))
      return found;
  }
  return end;
}

/** A tag starts a line or follows a space, outside code spans and inline links. */
function readDocComment(start: i32, end: i32): void {
  let mention = findImport(start, end);
  if (mention === end) return;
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
      if (cursor > mention) mention = findImport(cursor, end);
      if (mention === end) return;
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
