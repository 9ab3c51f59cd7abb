// Makes the skimmer stop at watched names.

import { ENTRY_SIZE, Entry, entryField, startsWatchedName, watchedEnd } from '../phrases/watched';
import { WATCHED_ADDRESS } from '../protocol';
import { markStop } from './ledger';
import { addToFilter, clearFilter, FILTER_SIZE, filterLanes } from './name-filter';

const FILTER = memory.data(FILTER_SIZE, 16);

export function fillWatchedFilter(): void {
  clearFilter(i32(FILTER));
  let index: i32 = 0;
  for (let entry = WATCHED_ADDRESS; entry < watchedEnd; entry += ENTRY_SIZE) {
    const spelling = entryField(entry, Entry.Start);
    addToFilter(i32(FILTER), index++, spelling, entryField(entry, Entry.HeadEnd) - spelling);
  }
}

/** A bit for each of 16 characters that may start a watched name. */
export function watchedLanes(position: i32): i32 {
  return inline.always(filterLanes(i32(FILTER), position));
}

/** Adds a stop for each watched name in a window that has just been classified. */
export function markWatchedNames(start: i32, end: i32): void {
  for (let position = start; position < end; position += 16) {
    for (let lanes = watchedLanes(position); lanes !== 0; lanes &= lanes - 1)
      if (startsWatchedName(position + ctz(lanes))) markStop(position + ctz(lanes));
  }
}
