// A filter for the starts of some names. Three table look-ups, by the low four bits of a word's
// first three characters, pass over most other words however many names there are.

import { TEXT_ADDRESS } from '../protocol';
import { Char } from '../text/chars';
import { lanesOf, splat } from '../text/lanes';
import { nonAlphanumerics } from '../text/search';
import { vectorAt } from '../text/source';

const TABLE_COUNT = 3;
const TABLE_SIZE = 16;
const LOW_NIBBLE = TABLE_SIZE - 1;
/** The bytes of a filter. Each of a byte's bits stands for some of the names. */
export const FILTER_SIZE = TABLE_COUNT * TABLE_SIZE;

export function clearFilter(filter: i32): void {
  for (let offset: i32 = 0; offset < FILTER_SIZE; offset += TABLE_SIZE)
    v128.store(filter + offset, splat(0));
}

/** Adds the name whose characters lie at this address. `index` counts the names from 0. */
export function addToFilter(filter: i32, index: i32, address: i32, length: i32): void {
  const bit = 1 << (index & 7);
  // Anything may follow a short name, or the first byte of a character above ASCII.
  let knownCount = length;
  for (let position: i32 = 0; position < TABLE_COUNT; position++) {
    const table = filter + position * TABLE_SIZE;
    const char = i32(load<u8>(address + position));
    if (position < knownCount) {
      store<u8>(table + (char & LOW_NIBBLE), i32(load<u8>(table + (char & LOW_NIBBLE))) | bit);
    } else {
      v128.store(table, v128.or(v128.load(table), splat(bit)));
    }
    if (char === Char.NonAscii) knownCount = 0;
  }
}

function namesAt(filter: i32, position: i32, index: i32): v128 {
  const nibbles = v128.and(vectorAt(position + index), splat(LOW_NIBBLE));
  return i8x16.swizzle(v128.load(filter + index * TABLE_SIZE), nibbles);
}

/** A bit for each of 16 characters that may start one of the names. */
export function filterLanes(filter: i32, position: i32): i32 {
  const names = v128.and(
    v128.and(
      inline.always(namesAt(filter, position, 0)),
      inline.always(namesAt(filter, position, 1)),
    ),
    inline.always(namesAt(filter, position, 2)),
  );
  const wordStarts = inline.always(nonAlphanumerics(v128.load(position, TEXT_ADDRESS - 1)));
  return ~i8x16.bitmask(lanesOf(names, 0)) & wordStarts & 0xffff;
}
