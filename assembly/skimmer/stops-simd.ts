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

import { Mode } from '../protocol';
import { inMode } from '../run';
import { Char } from '../text/chars';
import { maskOf } from '../text/search';
import { skipString } from '../text/spans';
import { kindsAt, nextBit, slotTable } from './classify';
import { closerPlane, codePlane, mark, openerPlane } from './ledger';
import { depth, floorIsTopLevel, setDepth } from './level';

const BLOCK_LENGTH = 64;
const ALL: u64 = u64.MAX_VALUE;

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

function markBlock(plane: i32, block: i32, bits: u64): void {
  const address = plane + (block >> 3);
  store<u64>(address, load<u64>(address) | bits);
}

/**
 * The next slash, backtick, backslash, `<` (with JSX), likely keyword, closer of the floor, or end
 * of the text. It is negative if a string has no end. The ledger and the depth are kept up to date.
 */
export function nextStopSimd(from: i32): i32 {
  const slots = slotTable(inMode(Mode.Jsx));
  // At the top level a closer too many is an error, and need only be noticed by the block's end.
  const lenience = floorIsTopLevel() ? -1 : 0;
  let open = depth;
  // The ledger is written in whole bytes.
  let block = from & ~7;
  let unread = ALL << u64(from & 7);
  let startsInString: u64 = 0;
  let startsInDoubleQuotes: u64 = 0;

  while (true) {
    let first = inline.always(kindsAt(block, slots));
    let second = inline.always(kindsAt(block + 16, slots));
    let third = inline.always(kindsAt(block + 32, slots));
    let fourth = inline.always(kindsAt(block + 48, slots));
    const high = inline.always(maskOf(first, second, third, fourth)) & unread;
    first = nextBit(first);
    second = nextBit(second);
    third = nextBit(third);
    fourth = nextBit(fourth);
    const middle = inline.always(maskOf(first, second, third, fourth)) & unread;
    const low = inline.always(
      maskOf(nextBit(first), nextBit(second), nextBit(third), nextBit(fourth)),
    );

    const quotes = middle & ~high;
    const strings = inline.always(prefixParity(quotes)) ^ startsInString;
    // Adding a string's first bit carries through it, clearing its bits and setting its closer's.
    const carried = strings + ((quotes & strings & ~low) | startsInDoubleQuotes);
    // The apostrophe in "it's" is no closer: a closer must be double exactly if its opener was.
    const wrongClosers = quotes & ~strings & ~(carried ^ low);
    const brokenStrings = strings & low & ~(high | middle);
    let stops = (high & middle & ~(low & strings)) | brokenStrings | wrongClosers;

    let code = below(stops) & ~strings & unread;
    const brackets = high & ~middle & code;
    let openers = brackets & ~low;
    let closers = brackets & low;
    if (i32(popcnt(closers)) > open + (i32(popcnt(openers)) & lenience)) {
      const floor = floorCloser(openers, closers, open);
      stops |= floor;
      code &= below(floor);
      openers &= code;
      closers &= code;
    }
    open += i32(popcnt(openers) - popcnt(closers));
    markBlock(codePlane, block, code);
    markBlock(openerPlane, block, openers);
    markBlock(closerPlane, block, closers);

    if (stops === 0) {
      block += BLOCK_LENGTH;
      unread = ALL;
      startsInString = u64(i64(strings) >> 63);
      startsInDoubleQuotes = (strings & ~carried) >> 63;
      continue;
    }

    const index = ctz(stops);
    const stop = block + i32(index);
    if ((((strings | wrongClosers) >> index) & 1) === 0) {
      setDepth(open);
      return stop;
    }
    // The string has an escape or the other quote in it, so its rest takes the careful way.
    const isDouble = (((carried ^ strings) >> index) & 1) !== 0;
    const end = skipString(stop, isDouble ? Char.DoubleQuote : Char.SingleQuote);
    if (end < 0) return end;
    mark(codePlane, end - 1);
    block = end & ~7;
    unread = ALL << u64(end & 7);
    startsInString = 0;
    startsInDoubleQuotes = 0;
  }
}
