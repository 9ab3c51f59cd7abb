// Makes the skimmer stop at watched names. Three table look-ups, by the low four bits of a word's
// first three characters, pass over most other words however many names there are.

import { ENTRY_SIZE, Entry, entryField, startsWatchedName, watchedEnd } from '../phrases/watched';
import { TEXT_ADDRESS, WATCHED_ADDRESS } from '../protocol';
import { Char } from '../text/chars';
import { lanesOf, splat } from '../text/lanes';
import { nonAlphanumerics } from '../text/search';
import { vectorAt } from '../text/source';
import { markBracket, Plane } from './ledger';

const TABLE_COUNT = 3;
const TABLE_SIZE = 16;
const LOW_NIBBLE = TABLE_SIZE - 1;
/** Each of a byte's bits stands for some of the names. */
const TABLES = memory.data(TABLE_COUNT * TABLE_SIZE, 16);

export function fillWatchedTables(): void {
  for (let slot: i32 = 0; slot < TABLE_COUNT * TABLE_SIZE; slot++) store<u8>(slot, 0, TABLES);
  for (let entry = WATCHED_ADDRESS, bit: i32 = 0; entry < watchedEnd; entry += ENTRY_SIZE, bit++) {
    const spelling = entryField(entry, Entry.Start);
    // Anything may follow a short name, or the first byte of a character above ASCII.
    let knownCount = entryField(entry, Entry.HeadEnd) - spelling;
    for (let index: i32 = 0; index < TABLE_COUNT; index++) {
      const char = i32(load<u8>(spelling + index));
      for (let nibble: i32 = 0; nibble < TABLE_SIZE; nibble++) {
        const slot = index * TABLE_SIZE + nibble;
        if (index >= knownCount || nibble === (char & LOW_NIBBLE))
          store<u8>(slot, i32(load<u8>(slot, TABLES)) | (1 << (bit & 7)), TABLES);
      }
      if (char === Char.NonAscii) knownCount = 0;
    }
  }
}

function namesAt(position: i32, index: i32): v128 {
  const nibbles = v128.and(vectorAt(position + index), splat(LOW_NIBBLE));
  return i8x16.swizzle(v128.load(TABLES + index * TABLE_SIZE), nibbles);
}

/** A bit for each of 16 characters that may start a watched name. */
export function watchedLanes(position: i32): i32 {
  const names = v128.and(
    v128.and(namesAt(position, 0), namesAt(position, 1)),
    namesAt(position, 2),
  );
  const wordStarts = nonAlphanumerics(v128.load(position, TEXT_ADDRESS - 1));
  return ~i8x16.bitmask(lanesOf(names, 0)) & wordStarts & 0xffff;
}

/** Adds a stop for each watched name in a window that has just been classified. */
export function markWatchedNames(start: i32, end: i32): void {
  for (let position = start; position < end; position += 16) {
    for (let lanes = watchedLanes(position); lanes !== 0; lanes &= lanes - 1) {
      const name = position + ctz(lanes);
      if (!startsWatchedName(name)) continue;
      markBracket(Plane.Openers, name);
      markBracket(Plane.Closers, name);
    }
  }
}
