// Sets of positions in the text, with a bit for each.

import { textEnd, textStart } from '../text/source';

export const WORD_BITS = 32;

/** The bytes of a bitmap for a text of this length. It keeps what follows aligned. */
export function bitmapSize(length: i32): i32 {
  return ((length >> 6) + 1) << 3;
}

function addressOf(bitmap: i32, position: i32): i32 {
  return bitmap + ((position >> 5) << 2);
}

/** The first position of the word in which the text starts. */
export function firstWordStart(): i32 {
  return textStart & -WORD_BITS;
}

/** The bits of the word that holds this position. */
export function bitsAt(bitmap: i32, position: i32): i32 {
  return load<i32>(addressOf(bitmap, position));
}

export function hasBit(bitmap: i32, position: i32): bool {
  return (bitsAt(bitmap, position) & (1 << position)) !== 0;
}

export function setBit(bitmap: i32, position: i32): void {
  store<i32>(addressOf(bitmap, position), bitsAt(bitmap, position) | (1 << position));
}

export function clearBit(bitmap: i32, position: i32): void {
  store<i32>(addressOf(bitmap, position), bitsAt(bitmap, position) & ~(1 << position));
}

export function clearBitmap(bitmap: i32): void {
  for (let position = firstWordStart(); position <= textEnd; position += WORD_BITS)
    store<i32>(addressOf(bitmap, position), 0);
}
