// Compares a name of the text with a spelling in memory. A spelling has no escapes, and one
// `Char.NonAscii` for each run of characters above ASCII, so that it fits a string and bytes alike.

import { INSPECTS } from '../features';
import { Char, hexValue } from './chars';
import { skipWordChars } from './search';
import { charAt } from './source';

/** Its multiples spread evenly over the 32-bit numbers. */
const GOLDEN_RATIO: i32 = 0x9e3779b1;

/** Where the name that is being read goes on. */
let cursor: i32 = 0;

/** The next character of a name that ends at `end`, with any `\u` escape decoded. */
function takeChar(end: i32): i32 {
  let char = charAt(cursor++);
  if (!INSPECTS || char !== Char.Backslash) return char;
  const isBraced = charAt(cursor + 1) === Char.OpenBrace;
  cursor += 1 + i32(isBraced);
  const digitsEnd = min(isBraced ? skipWordChars(cursor) : cursor + 4, end);
  for (char = 0; cursor < digitsEnd; cursor++)
    char = min((char << 4) | hexValue(charAt(cursor)), Char.NonAscii);
  cursor += i32(isBraced);
  return char;
}

/** Whether it stands for itself, as nearly every character of a name does. */
function isPlain(char: i32): bool {
  return char !== Char.Backslash && char !== Char.NonAscii;
}

export function isPlainName(start: i32, end: i32): bool {
  let position = start;
  while (position < end && isPlain(charAt(position))) position++;
  return position === end;
}

export function hasSpelling(start: i32, end: i32, spelling: i32, spellingEnd: i32): bool {
  let unit = spelling;
  let previous: i32 = 0;
  for (cursor = start; cursor < end; ) {
    const char = inline.always(takeChar(end));
    if (INSPECTS && char === Char.NonAscii && previous === char) continue;
    if (unit === spellingEnd || char !== i32(load<u8>(unit++))) return false;
    previous = char;
  }
  return unit === spellingEnd && cursor === end;
}

/** The same for names that are spelled alike. */
export function spellingHash(start: i32, end: i32): i32 {
  let hash: i32 = 0;
  let position = start;
  for (; INSPECTS && position < end && isPlain(charAt(position)); position++)
    hash = (hash + charAt(position)) * GOLDEN_RATIO;
  for (cursor = position; cursor < end; ) {
    const char = inline.always(takeChar(end));
    if (char !== Char.NonAscii) hash = (hash + char) * GOLDEN_RATIO;
  }
  return hash ^ (hash >>> 16);
}

export function firstUnitOf(start: i32, end: i32): i32 {
  return isPlain(charAt(start)) ? charAt(start) : min(takeUnit(start, end), Char.NonAscii);
}

/** Compares two names of the text. */
export function haveSameSpelling(start: i32, end: i32, otherStart: i32, otherEnd: i32): bool {
  let position = start;
  let other = otherStart;
  while (position < end && other < otherEnd && isPlain(charAt(position)) && isPlain(charAt(other)))
    if (charAt(position++) !== charAt(other++)) return false;
  while (position < end && other < otherEnd) {
    const char = takeUnit(position, end);
    position = cursor;
    if (char !== takeUnit(other, otherEnd)) return false;
    other = cursor;
  }
  return position >= end && other >= otherEnd;
}

/** The character at this position, or one for a whole run above ASCII. The cursor is left after it. */
function takeUnit(position: i32, end: i32): i32 {
  cursor = position;
  const char = inline.always(takeChar(end));
  let next = cursor;
  while (char === Char.NonAscii && cursor < end && takeChar(end) === char) next = cursor;
  cursor = next;
  return char;
}

/** Writes the spelling of a name to an address, and returns its end there. */
export function copySpelling(start: i32, end: i32, address: i32): i32 {
  let unit = address;
  let previous: i32 = 0;
  for (cursor = start; cursor < end; ) {
    const char = takeChar(end);
    if (char !== Char.NonAscii || previous !== char) store<u8>(unit++, char);
    previous = char;
  }
  return unit;
}

/** Whether narrowing may have made this name the same as another. */
export function isBlurred(start: i32, end: i32): bool {
  for (cursor = start; cursor < end; ) if (takeChar(end) === Char.NonAscii) return true;
  return false;
}
