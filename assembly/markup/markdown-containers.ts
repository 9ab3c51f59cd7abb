// The quotes and list items that a line of Markdown is within. They are kept as open elements: a
// quote as QUOTE, and an item as the indent of its content.

import { Failure, MAX_MARKUP_DEPTH } from '../protocol';
import { Char } from '../text/chars';
import { charAt } from '../text/source';
import { failMarkup } from './format';
import { isLineBreak, skipBlanks, skipItemMarker } from './markdown-lines';
import { keepOpen, openCount, openElementAt, pushElement } from './open-elements';

const QUOTE = 0;
const TAB_WIDTH = 4;

/** A cursor in the current line: its position, and its column. */
export let cursor: i32 = 0;
let column: i32 = 0;
/** The column at which the content of the innermost container that has been passed starts. */
let contentColumn: i32 = 0;
/** The latest item has nothing after its marker, so a blank line ends it. */
let isItemEmpty: bool = false;

export function resetContainers(): void {
  isItemEmpty = false;
}

function moveTo(position: i32): void {
  for (; cursor < position; cursor++)
    column = charAt(cursor) === Char.Tab ? (column | (TAB_WIDTH - 1)) + 1 : column + 1;
}

function passQuoteMarker(): void {
  moveTo(cursor + 1);
  contentColumn = column + i32(skipBlanks(cursor) > cursor);
  moveTo(skipBlanks(cursor));
}

/** Moves the cursor to a line's text, past the containers that go on in it. Returns their number. */
export function continueContainers(lineStart: i32): i32 {
  cursor = lineStart;
  column = contentColumn = 0;
  moveTo(skipBlanks(cursor));
  let count: i32 = 0;
  for (; count < openCount; count++) {
    const indent = openElementAt(count);
    if (indent === QUOTE) {
      if (charAt(cursor) !== Char.GreaterThan) break;
      passQuoteMarker();
    } else {
      contentColumn += indent;
      const isBlank = isLineBreak(charAt(cursor));
      if (isBlank ? isItemEmpty && count === openCount - 1 : column < contentColumn) {
        contentColumn -= indent;
        break;
      }
    }
  }
  isItemEmpty = false;
  return count;
}

/** Opens the container at the cursor, within the first `count`. Returns false if there is none. */
export function openContainer(count: i32, interrupts: bool): bool {
  let indent = QUOTE;
  if (charAt(cursor) === Char.GreaterThan) {
    passQuoteMarker();
  } else {
    const markerEnd = skipItemMarker(cursor, interrupts);
    if (markerEnd < 0) return false;
    moveTo(markerEnd);
    const markerColumn = column;
    moveTo(skipBlanks(cursor));
    isItemEmpty = isLineBreak(charAt(cursor));
    const textColumn = isItemEmpty ? markerColumn + 1 : column;
    indent = textColumn - contentColumn;
    contentColumn = textColumn;
  }
  keepOpen(count);
  pushElement(indent);
  // Each blank line passes all the items that are open.
  if (count >= MAX_MARKUP_DEPTH) cursor = failMarkup(Failure.MarkupTooDeep, cursor);
  return true;
}
