// What the skimmer knows of the text, as three planes with one bit for each code unit. Two tell
// what a character is, and the third marks what the skimmer has found to be no code. Together they
// let it look back past comments and brackets that it never stopped at.
//
//            f("(", /* ) */ [a]) / 2
//   openers  .1111..1.....1.1....1..      a bit in both planes is a stop, and no bracket
//   closers  ..1.1..1..1..1...11.1..
//   text     ..11...11111111........      the last character of a literal counts as code
//
// The planes are interleaved: a block of 64 characters has an entry of three 64-bit masks.

import { COUNTS_WORK } from '../features';
import { textEnd } from '../text/source';
import { countRead } from '../text/work';

export const BLOCK_LENGTH = 64;
export const ENTRY_SIZE = 24;

/** The offset of each plane's mask in an entry. */
export const enum Plane {
  Openers = 0,
  Closers = 8,
  Text = 16,
}

let ledgerAddress: i32 = 0;
/** The entries before this position are left over from an earlier run. Only assertions need it. */
let filledFrom: i32 = 0;

/** Puts the ledger for a text of this length at an address, and returns the address after it. */
export function placeLedger(address: i32, length: i32): i32 {
  ledgerAddress = address;
  if (COUNTS_WORK) filledFrom = i32.MAX_VALUE;
  return entryOf(length) + 2 * ENTRY_SIZE;
}

export function noteFilledFrom(position: i32): void {
  if (COUNTS_WORK) filledFrom = position & -BLOCK_LENGTH;
}

/** The address of the entry for the block that holds this position. */
export function entryOf(position: i32): i32 {
  return ledgerAddress + (position >> 6) * ENTRY_SIZE;
}

/** The address of the half of the first mask that holds this position. JavaScript has no `u64`. */
function halfEntryOf(position: i32): i32 {
  assert(position >= filledFrom, 'read a stale part of the ledger');
  countRead();
  return entryOf(position) + ((position >> 3) & 4);
}

/** For the scalar skimmer, which notes brackets as it meets them. */
export function markBracket(plane: Plane, position: i32): void {
  const address = halfEntryOf(position) + plane;
  store<i32>(address, load<i32>(address) | (1 << position));
}

/** A stop is a bit in both planes. */
export function markStop(position: i32): void {
  markBracket(Plane.Openers, position);
  markBracket(Plane.Closers, position);
}

/** Marks `[start, end)` as no code. Of the blocks before `end`'s, only the first need be filled. */
export function markText(start: i32, end: i32): void {
  if (ASC_FEATURE_SIMD) {
    const last = entryOf(end);
    let entry = entryOf(start);
    let bits = (u64.MAX_VALUE << u64(start)) | load<u64>(entry, Plane.Text);
    for (; entry < last; entry += ENTRY_SIZE, bits = u64.MAX_VALUE)
      store<u64>(entry, bits, Plane.Text);
    store<u64>(entry, bits & ~(u64.MAX_VALUE << u64(end)), Plane.Text);
  } else {
    for (let position = start; position < end; position = (position | 31) + 1) {
      const address = halfEntryOf(position) + Plane.Text;
      const upToEnd = (position | 31) < end ? -1 : (1 << end) - 1;
      store<i32>(address, load<i32>(address) | ((-1 << position) & upToEnd));
    }
  }
}

function codeAround(position: i32): i32 {
  return ~load<i32>(inline.always(halfEntryOf(position)), Plane.Text);
}

export function isCode(position: i32): bool {
  return ((inline.always(codeAround(position)) >>> position) & 1) !== 0;
}

/** The last position marked as code in `[limit, position)`, or a position before `limit`. */
export function codeBefore(position: i32, limit: i32): i32 {
  let inRange = (1 << position) - 1;
  for (let base = position & ~31; base + 32 > limit; base -= 32, inRange = -1) {
    const code = codeAround(base) & inRange;
    if (code !== 0) return base + 31 - clz(code);
  }
  return -1;
}

function bracketsAt(halfEntry: i32): i32 {
  return (
    (load<i32>(halfEntry, Plane.Openers) ^ load<i32>(halfEntry, Plane.Closers)) &
    ~load<i32>(halfEntry, Plane.Text)
  );
}

/** The nearest opener in `[limit, position)` that is still open at `position`, or -1. */
export function openerBefore(position: i32, limit: i32): i32 {
  let depth: i32 = 0;
  let inRange = (1 << position) - 1;
  for (let base = position & ~31; base + 32 > limit; base -= 32, inRange = -1) {
    const halfEntry = inline.always(halfEntryOf(base));
    let brackets = inline.always(bracketsAt(halfEntry)) & inRange;
    const closers = brackets & load<i32>(halfEntry, Plane.Closers);
    const openerCount = popcnt(brackets ^ closers);
    if (openerCount <= depth) {
      depth += popcnt(closers) - openerCount;
      continue;
    }
    while (brackets !== 0) {
      const index = 31 - clz(brackets);
      brackets ^= 1 << index;
      depth += ((closers >>> index) & 1) * 2 - 1;
      if (depth < 0) return base + index >= limit ? base + index : -1;
    }
  }
  return -1;
}

/** The closer of an opener that the skimmer counts as closed, or `textEnd` if a stray one misled it. */
export function closerAfter(opener: i32, mayBeMisled: bool): i32 {
  let depth: i32 = 0;
  let inRange = -2 << opener;
  for (let base = opener & ~31; base < textEnd; base += 32, inRange = -1) {
    const halfEntry = halfEntryOf(base);
    let brackets = bracketsAt(halfEntry) & inRange;
    const closers = brackets & load<i32>(halfEntry, Plane.Closers);
    if (popcnt(closers) <= depth) {
      depth += popcnt(brackets ^ closers) - popcnt(closers);
      continue;
    }
    for (; brackets !== 0; brackets &= brackets - 1) {
      const index = ctz(brackets);
      depth -= ((closers >>> index) & 1) * 2 - 1;
      if (depth < 0) return base + index;
    }
  }
  assert(mayBeMisled, 'the opener has no closer');
  return textEnd;
}
