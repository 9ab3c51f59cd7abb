// What the skimmer knows of the text, as four planes with one bit for each code unit. Three spell
// a character's `Kind`, and the fourth marks what the skimmer has passed as code. Together they
// let it look back past comments and brackets that it never stopped at.
//
//            f("(", /* ) */ [a]) / 2
//   code     11..111.......111111111      the last character of a literal counts as code
//   openers  .1.............1.......      code, and of the kind Opener
//   closers  .................11....      code, and of the kind Closer
//
// The planes are interleaved: a block of 64 characters has an entry of four 64-bit masks.

import { textEnd } from '../text/source';
import { countRead } from '../text/work';

export const BLOCK_LENGTH = 64;
export const ENTRY_SIZE = 32;

/** The offset of each plane's mask in an entry. */
export const enum Plane {
  High = 0,
  Middle = 8,
  Low = 16,
  Code = 24,
}

/** The binary digits are the high bit, the middle one and the low one. */
export const enum Kind {
  /** Matters only in a string. */
  LineEnd = 0b001,
  DoubleQuote = 0b010,
  SingleQuote = 0b011,
  Opener = 0b100,
  Closer = 0b101,
  /** A backslash or the end of the text, which matter in code and in strings. */
  Escape = 0b110,
  /** Matters only in code. All its bits are set, so that the lanes of a compare can join it. */
  CodeStop = 0b111,
}

let ledgerAddress: i32 = 0;
/** The entries before this position are left over from an earlier run. */
export let filledFrom: i32 = 0;

/** Puts the ledger for a text of this length at an address, and returns the address after it. */
export function placeLedger(address: i32, length: i32): i32 {
  ledgerAddress = address;
  filledFrom = i32.MAX_VALUE;
  return entryOf(length) + ENTRY_SIZE;
}

export function noteFilledFrom(position: i32): void {
  filledFrom = position & -BLOCK_LENGTH;
}

/** The address of the entry for the block that holds this position. */
export function entryOf(position: i32): i32 {
  return ledgerAddress + (position >> 6) * ENTRY_SIZE;
}

/** The position at which an entry's block starts. */
export function blockOf(entry: i32): i32 {
  return (entry - ledgerAddress) * (BLOCK_LENGTH / ENTRY_SIZE);
}

/** The address of the half of a mask that holds this position. The scalar build has no `u64`. */
function halfMaskOf(plane: Plane, position: i32): i32 {
  assert(position >= filledFrom, 'read a stale part of the ledger');
  countRead();
  return entryOf(position) + plane + ((position >> 3) & 4);
}

function bitsAround(plane: Plane, position: i32): i32 {
  return load<i32>(halfMaskOf(plane, position));
}

/** Adds to the 32 bits that include that of this position. */
export function markBits(plane: Plane, position: i32, bits: i32): void {
  const address = halfMaskOf(plane, position);
  store<i32>(address, load<i32>(address) | bits);
}

export function mark(plane: Plane, position: i32): void {
  markBits(plane, position, 1 << position);
}

export function isCode(position: i32): bool {
  return ((bitsAround(Plane.Code, position) >>> position) & 1) !== 0;
}

/** The last position marked as code in `[limit, position)`, or a position before `limit`. */
export function codeBefore(position: i32, limit: i32): i32 {
  let inRange = (1 << position) - 1;
  for (let base = position & ~31; base + 32 > limit; base -= 32, inRange = -1) {
    const code = bitsAround(Plane.Code, base) & inRange;
    if (code !== 0) return base + 31 - clz(code);
  }
  return -1;
}

function bracketsAround(position: i32): i32 {
  const address = halfMaskOf(Plane.High, position);
  return load<i32>(address) & ~load<i32>(address, Plane.Middle) & load<i32>(address, Plane.Code);
}

/** The nearest opener in `[limit, position)` that is still open at `position`, or -1. */
export function openerBefore(position: i32, limit: i32): i32 {
  let depth: i32 = 0;
  let inRange = (1 << position) - 1;
  for (let base = position & ~31; base + 32 > limit; base -= 32, inRange = -1) {
    let brackets = inline.always(bracketsAround(base)) & inRange;
    const closers = brackets & bitsAround(Plane.Low, base);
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

/** The closer of an opener that the skimmer has seen closed. */
export function closerAfter(opener: i32): i32 {
  let depth: i32 = 0;
  let inRange = -2 << opener;
  for (let base = opener & ~31; base < textEnd; base += 32, inRange = -1) {
    let brackets = inline.always(bracketsAround(base)) & inRange;
    const closers = brackets & bitsAround(Plane.Low, base);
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
  assert(false, 'the opener has no closer');
  return textEnd;
}
