// For `Mode.Outline`: a list of the tokens that stand outside types and function bodies. The graph
// reads from it what a module does while it loads.
//
// The list lies apart from the records, since the wrapper walks over those several times.

import { INSPECTS } from '../features';
import { inMode } from '../mode';
import { Failure, Header, Mode, OUTLINE_WORDS, OutlineField, OutlineKind } from '../protocol';
import { noteFailure, setHeader } from './header';

const PAGE_SIZE = 1 << 16;
const ENTRY_SIZE = OUTLINE_WORDS << 2;
/** A character can start a statement and be a token too. */
const ENTRIES_PER_UNIT = 2;
const SPARE_ENTRIES = 16;
/** Keeps every address below 1 GiB. */
const MAX_ENTRIES = (1 << 30) / ENTRY_SIZE;

let isListing: bool = false;
let listStart: i32 = 0;
let listEnd: i32 = 0;
let listLimit: i32 = 0;
/** The first entry of the current run. With `Mode.Continue`, others come before it. */
let runStart: i32 = 0;

/** Whether the run wants an outline, and is outside every function body. */
export function isOutlining(): bool {
  return INSPECTS && isListing;
}

export function setOutlining(lists: bool): void {
  isListing = lists;
}

/** The list takes memory from this address on. Returns the address after it. */
export function resetOutline(address: i32, length: i32): i32 {
  isListing = inMode(Mode.Outline) && !inMode(Mode.RunsLater);
  if (!inMode(Mode.Outline)) return address;
  if (!inMode(Mode.Continue)) runStart = address;
  else if (!inMode(Mode.Again)) runStart = listEnd;
  listStart = address;
  listEnd = runStart;
  listLimit = address + min(length * ENTRIES_PER_UNIT + SPARE_ENTRIES, MAX_ENTRIES) * ENTRY_SIZE;
  // The records that follow the list need a page to start in.
  const missingPages = listLimit / PAGE_SIZE + 2 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) listLimit = address;
  return listLimit;
}

export function finishOutline(): void {
  setHeader(Header.OutlineStart, listStart >> 2);
  setHeader(Header.OutlineEnd, listEnd >> 2);
}

/** A reader may learn more of a token later, so an entry replaces the last if both have one start. */
export function addToOutline(kind: OutlineKind, start: i32, end: i32): void {
  const last = listEnd - ENTRY_SIZE;
  const isSameToken =
    listEnd > runStart &&
    load<i32>(last, OutlineField.Start << 2) === start &&
    load<i32>(last, OutlineField.End << 2) > start;
  if (isSameToken) listEnd = last;
  if (listEnd >= listLimit) {
    noteFailure(Failure.OutOfMemory, start, start);
    return;
  }
  store<i32>(listEnd, kind, OutlineField.Kind << 2);
  store<i32>(listEnd, start, OutlineField.Start << 2);
  store<i32>(listEnd, end, OutlineField.End << 2);
  listEnd += ENTRY_SIZE;
}
