// Runs to the next character that needs a decision, 64 characters at a time.
//
// Mispredicted branches are the cost, so brackets take none: they are only counted.
//
//             f(a[b], g(c) / 2)
//   openers   .1.1.....1...1...
//   closers   .....1.....1.1..1
//   stops     .............1...      in both planes

import { Char, isQuote } from '../text/chars';
import { lanesOf, splat } from '../text/lanes';
import { charAt, vectorAt } from '../text/source';
import { skipString } from '../text/spans';
import { countRead } from '../text/work';
import { classifiedEnd, classifyThrough } from './classify';
import { BLOCK_LENGTH, ENTRY_SIZE, entryOf, Plane } from './ledger';
import { depth, floorIsTopLevel, setDepth } from './level';
import { passLiteral } from './passing';

const ALL: u64 = u64.MAX_VALUE;

/** The bits below the lowest set one, or all of them. */
function below(mask: u64): u64 {
  return (mask - 1) & ~mask;
}

/** The bit of the first closer that has no opener among these or the `open` ones before, or 0. */
function floorCloser(openers: u64, closers: u64, open: i32): u64 {
  let closersSeen: i32 = 0;
  let rest = closers;
  while (rest !== 0 && ++closersSeen <= open + i32(popcnt(openers & below(rest)))) rest &= rest - 1;
  return rest & -rest;
}

/** Counts brackets up to the next stop or closer of the floor, and returns its place. */
function countToStop(from: i32, lenience: i32): i32 {
  let open = depth;
  let entry = entryOf(from);
  let block = from & -BLOCK_LENGTH;
  let openers = load<u64>(entry, Plane.Openers) & (ALL << u64(from));
  let closers = load<u64>(entry, Plane.Closers) & (ALL << u64(from));
  let stops: u64 = 0;
  while (true) {
    countRead();
    stops = openers & closers;
    const counted = below(stops);
    openers &= counted;
    closers &= counted;
    const closerCount = i32(popcnt(closers));
    const openerCount = i32(popcnt(openers));
    if (closerCount > open + (openerCount & lenience)) {
      const closer = inline.always(floorCloser(openers, closers, open));
      if (closer !== 0) {
        open = 0;
        stops = closer;
        break;
      }
    }
    open += openerCount - closerCount;
    if (stops !== 0) break;
    entry += ENTRY_SIZE;
    block += BLOCK_LENGTH;
    openers = load<u64>(entry, Plane.Openers);
    closers = load<u64>(entry, Plane.Closers);
  }
  setDepth(open);
  return block + i32(ctz(stops));
}

/**
 * Most strings are short and have no escape, and take no branch on their length. Returns the end of
 * such a one, and otherwise `start`.
 */
function passShortString(start: i32, quote: i32): i32 {
  const length = ctz(
    inline.always(stringEnds(start + 1)) | (inline.always(stringEnds(start + 17)) << 16),
  );
  const closer = start + 1 + length;
  if (charAt(closer) !== quote || closer >= classifiedEnd) return start;
  const entry = entryOf(start);
  const bits = (u64(2) << u64(length)) - 1;
  store<u64>(entry, load<u64>(entry, Plane.Text) | (bits << u64(start)), Plane.Text);
  store<u64>(entry, (bits >> 1) >> u64(~start), ENTRY_SIZE + Plane.Text);
  return closer + 1;
}

/** The next stop in the window that is no short string. It makes no call, to keep all in registers. */
function runToStop(from: i32): i32 {
  // At the top level a closer too many is an error, and need only be noticed by the block's end.
  const lenience = inline.always(floorIsTopLevel()) ? -1 : 0;
  let position = from;
  while (true) {
    const stop = inline.always(countToStop(position, lenience));
    const char = charAt(stop);
    if (!isQuote(char)) return stop;
    position = inline.always(passShortString(stop, char));
    if (position === stop) return stop;
  }
}

/** A bit for each of 16 characters that may end a string or start an escape. */
function stringEnds(position: i32): i32 {
  const chars = vectorAt(position);
  const quotes = v128.or(lanesOf(chars, Char.SingleQuote), lanesOf(chars, Char.DoubleQuote));
  const controls = i8x16.eq(i8x16.min_u(chars, splat(Char.CarriageReturn)), chars);
  return i8x16.bitmask(v128.or(v128.or(quotes, lanesOf(chars, Char.Backslash)), controls));
}

/**
 * The next slash, backtick, backslash, `<` (but in plain TypeScript), likely keyword, closer of the
 * floor, or end of the text. It is negative if a string has no end. The depth is kept up to date.
 */
export function nextStopSimd(from: i32): i32 {
  let position = from;
  while (position >= 0) {
    inline.always(classifyThrough(position));
    position = runToStop(position);
    if (position >= classifiedEnd) continue;
    const char = charAt(position);
    if (!isQuote(char)) break;
    position = passLiteral(position, skipString(position + 1, char));
  }
  return position;
}
