// What a line of Markdown is, by its first characters.

import { Char, isDigit } from '../text/chars';
import { findAny, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';

export function isLineBreak(char: i32): bool {
  return char === Char.LineFeed || char === Char.CarriageReturn || char === Char.End;
}

export function skipBlanks(from: i32): i32 {
  let position = from;
  while (charAt(position) === Char.Space || charAt(position) === Char.Tab) position++;
  return position;
}

export function isBlankFrom(position: i32): bool {
  return isLineBreak(charAt(skipBlanks(position)));
}

function findLineBreak(from: i32): i32 {
  return findAny(from, Char.LineFeed, Char.CarriageReturn, Char.LineFeed, Char.LineFeed);
}

export function nextLine(from: i32): i32 {
  const end = findLineBreak(from);
  return min(end + 1 + i32(spells(end, '\r\n')), textEnd);
}

/** The end of the run of the character at `start`. */
function skipRun(start: i32): i32 {
  let position = start;
  while (position < textEnd && charAt(position) === charAt(start)) position++;
  return position;
}

/** Whether a marker that ends here has the space after it that it needs. */
export function endsMarker(position: i32): bool {
  return skipBlanks(position) > position || isLineBreak(charAt(position));
}

export function opensFence(start: i32): bool {
  if (spells(start, '~~~')) return true;
  if (!spells(start, '```')) return false;
  const end = findAny(
    skipRun(start),
    Char.Backtick,
    Char.LineFeed,
    Char.CarriageReturn,
    Char.Backtick,
  );
  return charAt(end) !== Char.Backtick;
}

export function closesFence(start: i32, opener: i32): bool {
  if (charAt(start) !== charAt(opener)) return false;
  const end = skipRun(start);
  // The opener is looked at no further than this run is long.
  let openerEnd = opener;
  while (openerEnd - opener <= end - start && charAt(openerEnd) === charAt(opener)) openerEnd++;
  return openerEnd - opener <= end - start && isBlankFrom(end);
}

export function isHeading(start: i32): bool {
  return (
    charAt(start) === Char.Hash &&
    skipRun(start) - start <= '######'.length &&
    endsMarker(skipRun(start))
  );
}

/** Under a paragraph, this makes it a heading. */
export function isUnderline(start: i32): bool {
  return (
    (charAt(start) === Char.Equals || charAt(start) === Char.Minus) && isBlankFrom(skipRun(start))
  );
}

export function isThematicBreak(start: i32): bool {
  const mark = charAt(start);
  if (mark !== Char.Minus && mark !== Char.Star && mark !== Char.Underscore) return false;
  let count: i32 = 0;
  let position = start;
  for (; charAt(position) === mark; position = skipBlanks(position + 1)) count++;
  return count >= '---'.length && isLineBreak(charAt(position));
}

const MAX_ITEM_DIGITS = 9;

/** The end of the marker of a list item, or -1. Only some items can interrupt a paragraph. */
export function skipItemMarker(start: i32, interrupts: bool): i32 {
  let last = start;
  while (isDigit(charAt(last)) && last - start < MAX_ITEM_DIGITS) last++;
  const mark = charAt(last);
  const isMarker =
    last > start
      ? mark === Char.Dot || mark === Char.CloseParen
      : (mark === Char.Minus || mark === Char.Plus || mark === Char.Star) &&
        !isThematicBreak(start);
  if (!isMarker || !endsMarker(last + 1)) return -1;
  const startsList = last === start || (last === start + 1 && charAt(start) === Char.One);
  return interrupts && (!startsList || isBlankFrom(last + 1)) ? -1 : last + 1;
}
