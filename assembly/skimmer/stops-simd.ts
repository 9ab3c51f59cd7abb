// Runs to the next character that needs a decision, 64 characters at a time.
//
// Mispredicted branches are the cost, so brackets and plain strings take none: brackets are
// counted, and strings are found by the parity of the quotes.
//
//             f("a(", 'b')/ 2
//   quotes    ..1..1..1.1....
//   strings   ..111...11.....      from an opening quote to just before its closing one
//   stops     ............1..
//   code      11...111..11...      not in a string, and before the first stop

import { Char } from '../text/chars';
import { charAt, charBefore } from '../text/source';
import { skipString } from '../text/spans';
import { countRead } from '../text/work';
import { blockOf, ENTRY_SIZE, entryOf, mark, Plane } from './ledger';
import { depth, floorIsTopLevel, setDepth } from './level';

const ALL: u64 = u64.MAX_VALUE;
const LAST: u64 = 1 << 63;

/** Each bit becomes the parity of itself and the bits below it. */
function prefixParity(mask: u64): u64 {
  let parity = mask ^ (mask << 1);
  parity ^= parity << 2;
  parity ^= parity << 4;
  parity ^= parity << 8;
  parity ^= parity << 16;
  return parity ^ (parity << 32);
}

/** The bits below the lowest set one, or all of them. */
function below(mask: u64): u64 {
  return (mask - 1) & ~mask;
}

/** The bit of the first closer that has no opener among these or the `open` ones before, or 0. */
function floorCloser(openers: u64, closers: u64, open: i32): u64 {
  let closersSeen: i32 = 0;
  for (let rest = closers; rest !== 0; rest &= rest - 1) {
    if (++closersSeen > open + i32(popcnt(openers & below(rest)))) return rest & -rest;
  }
  return 0;
}

/** Reads the rest of a string from a stop in it, which may be in the middle of an escape. */
function finishString(stop: i32, quote: i32): i32 {
  let from = stop;
  if (charAt(from) === Char.LineFeed && charBefore(from) === Char.CarriageReturn) from--;
  while (charBefore(from) === Char.Backslash) from--;
  const end = skipString(from, quote);
  if (end > 0) mark(Plane.Code, end - 1);
  return end;
}

/**
 * The next slash, backtick, backslash, `<` (but in plain TypeScript), likely keyword, closer of the floor, or end
 * of the text. It is negative if a string has no end. The ledger and the depth are kept up to date.
 */
export function nextStopSimd(from: i32): i32 {
  // At the top level a closer too many is an error, and need only be noticed by the block's end.
  const lenience = floorIsTopLevel() ? -1 : 0;
  let open = depth;
  let entry = entryOf(from);
  let unread = ALL << u64(from);
  let startsInString: u64 = 0;
  let startsInDoubleQuotes: u64 = 0;

  while (true) {
    countRead();
    const high = load<u64>(entry, Plane.High) & unread;
    const middle = load<u64>(entry, Plane.Middle) & unread;
    const low = load<u64>(entry, Plane.Low);

    const quotes = middle & ~high;
    const strings = inline.always(prefixParity(quotes)) ^ startsInString;
    // Adding a string's first bit carries through it, clearing its bits and setting its closer's.
    const carried = strings + ((quotes & strings & ~low) | startsInDoubleQuotes);
    // The apostrophe in "it's" is no closer: a closer must be double exactly if its opener was.
    const wrongClosers = quotes & ~(strings | (carried ^ low));
    // In a string, a backslash matters only before a quote, which may be in the next block.
    const escapedQuotes = high & middle & ~low & ((quotes >> 1) | LAST);
    const lineEnds = low & ~(high | middle);
    let stops = (high & middle & ~strings) | ((escapedQuotes | lineEnds) & strings) | wrongClosers;

    let code = below(stops) & ~strings & unread;
    let brackets = high & ~middle & code;
    let closerCount = i32(popcnt(brackets & low));
    let openerCount = i32(popcnt(brackets)) - closerCount;
    if (closerCount > open + (openerCount & lenience)) {
      const floor = floorCloser(brackets & ~low, brackets & low, open);
      stops |= floor;
      code &= below(floor);
      brackets &= code;
      closerCount = i32(popcnt(brackets & low));
      openerCount = i32(popcnt(brackets)) - closerCount;
    }
    open += openerCount - closerCount;
    store<u64>(entry, load<u64>(entry, Plane.Code) | code, Plane.Code);

    if (stops === 0) {
      entry += ENTRY_SIZE;
      unread = ALL;
      startsInString = u64(i64(strings) >> 63);
      startsInDoubleQuotes = (strings & ~carried) >> 63;
      continue;
    }
    const stopBit = stops & -stops;
    const stop = blockOf(entry) + i32(ctz(stops));
    if (((strings | wrongClosers) & stopBit) === 0) {
      setDepth(open);
      return stop;
    }
    // The masks cannot follow this string.
    const isDouble = ((carried ^ strings) & stopBit) !== 0;
    const end = finishString(stop, isDouble ? Char.DoubleQuote : Char.SingleQuote);
    if (end < 0) return end;
    entry = entryOf(end);
    unread = ALL << u64(end);
    startsInString = 0;
    startsInDoubleQuotes = 0;
  }
}
