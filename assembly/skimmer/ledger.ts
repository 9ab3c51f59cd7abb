// What the skimmer has learnt, as three planes with one bit for each code unit. They let it look
// back past comments and brackets that it never stopped at.
//
//            f("(", /* ) */ [a]) / 2
//   code     11..111.......111111111      the last character of a literal counts as code
//   openers  .1.............1.......
//   closers  .................11....

import { TEXT_ADDRESS } from '../protocol';
import { PADDING, textLength } from '../text/source';

export let codePlane: i32 = 0;
export let openerPlane: i32 = 0;
export let closerPlane: i32 = 0;

let isCleared: bool = false;

/** Lays the planes out after the text, and returns the address after them. */
export function placeLedger(): i32 {
  const paddedLength = (textLength + PADDING + 63) & ~63;
  const planeSize = paddedLength >> 3;
  codePlane = TEXT_ADDRESS + paddedLength;
  openerPlane = codePlane + planeSize;
  closerPlane = openerPlane + planeSize;
  isCleared = false;
  return closerPlane + planeSize;
}

/** Clears the planes on first use, so that a file of imports alone does not pay for it. */
export function prepareLedger(): void {
  if (!isCleared) memory.fill(codePlane, 0, 3 * (openerPlane - codePlane));
  isCleared = true;
}

/** The 32 bits that include that of this position. */
function bitsAround(plane: i32, position: i32): i32 {
  return load<i32>(plane + ((position >> 5) << 2));
}

/** Adds to the 32 bits that include that of this position. */
export function markBits(plane: i32, position: i32, bits: i32): void {
  store<i32>(plane + ((position >> 5) << 2), bitsAround(plane, position) | bits);
}

export function mark(plane: i32, position: i32): void {
  markBits(plane, position, 1 << position);
}

export function isMarked(plane: i32, position: i32): bool {
  return ((bitsAround(plane, position) >>> position) & 1) !== 0;
}

/** The nearest opener in `[limit, position)` that is still open at `position`, or -1. */
export function openerBefore(position: i32, limit: i32): i32 {
  let depth: i32 = 0;
  let inRange = (1 << position) - 1;
  for (let base = position & ~31; base + 32 > limit; base -= 32, inRange = -1) {
    const openers = bitsAround(openerPlane, base) & inRange;
    const closers = bitsAround(closerPlane, base) & inRange;
    if (popcnt(openers) <= depth) {
      depth += popcnt(closers) - popcnt(openers);
      continue;
    }
    for (let brackets = openers | closers; brackets !== 0; ) {
      const index = 31 - clz(brackets);
      brackets ^= 1 << index;
      depth += ((closers >>> index) & 1) !== 0 ? 1 : -1;
      if (depth < 0) return base + index >= limit ? base + index : -1;
    }
  }
  return -1;
}

/** The closer of an opener that the skimmer has seen closed. */
export function closerAfter(opener: i32): i32 {
  let depth: i32 = 0;
  let inRange = -2 << opener;
  for (let base = opener & ~31; base < textLength; base += 32, inRange = -1) {
    const openers = bitsAround(openerPlane, base) & inRange;
    const closers = bitsAround(closerPlane, base) & inRange;
    if (popcnt(closers) <= depth) {
      depth += popcnt(openers) - popcnt(closers);
      continue;
    }
    for (let brackets = openers | closers; brackets !== 0; brackets &= brackets - 1) {
      const index = ctz(brackets);
      depth += ((openers >>> index) & 1) !== 0 ? 1 : -1;
      if (depth < 0) return base + index;
    }
  }
  assert(false, 'the opener has no closer');
  return textLength;
}
