// Names that matter only because the caller or the source says so: those of `calls` and `keys`, a
// variable that holds a `createRequire(…)`, and another name for the exports. A name may be used
// before the source gives it, so a run that has learnt one is repeated, and then watches for it.

import { inMode } from '../mode';
import { noteFailure, noteSign } from '../output/header';
import {
  Failure,
  MAX_WATCHED_NAMES,
  Mode,
  NAMES_ADDRESS,
  NAMES_SIZE,
  Sign,
  WATCHED_ADDRESS,
} from '../protocol';
import { Char, isWordChar, startsName } from '../text/chars';
import { skipWordChars } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { copySpelling, hasSpelling } from '../text/spellings';

export const enum Role {
  Call,
  Key,
  Require,
  Exports,
  /** The word `module`, in a text that may have `module['exports']`. */
  Module,
}

/** The offsets of an entry's words. The first three are addresses in its spelling. */
export const enum Entry {
  Start = 0,
  /** The end of its first name, before any dot. */
  HeadEnd = 4,
  End = 8,
  Role = 12,
  /** Of a name for the exports: what is assigned to it before this position is exported. */
  Link = 16,
}

export const ENTRY_SIZE = 20;
export const NO_ENTRY = 0;

/** The entries before this are watched in the current run. Those up to `learntEnd` will be. */
export let watchedEnd: i32 = WATCHED_ADDRESS;
export let isWatching: bool = false;
let learntEnd: i32 = WATCHED_ADDRESS;
let spellingsEnd: i32 = NAMES_ADDRESS;

export function entryField(entry: i32, offset: Entry): i32 {
  return load<i32>(entry + offset);
}

/** Forgets what earlier sources gave, and takes the caller's names. */
export function resetWatchedNames(): void {
  learntEnd = WATCHED_ADDRESS;
  spellingsEnd = NAMES_ADDRESS;
  if (inMode(Mode.Calls)) {
    while (load<u8>(spellingsEnd) !== 0) {
      let end = spellingsEnd;
      while (load<u8>(end) !== Char.Space && load<u8>(end) !== Char.Colon) end++;
      addEntry(load<u8>(end) === Char.Colon ? Role.Key : Role.Call, end, 0);
    }
    spellingsEnd++;
  }
}

export function watchLearntNames(): void {
  watchedEnd = learntEnd;
  isWatching = watchedEnd > WATCHED_ADDRESS;
}

/** Makes an entry of the spelling that runs from `spellingsEnd` to here. */
function addEntry(role: Role, end: i32, link: i32): void {
  let headEnd = spellingsEnd;
  while (headEnd < end && load<u8>(headEnd) !== Char.Dot) headEnd++;
  store<i32>(learntEnd, spellingsEnd, Entry.Start);
  store<i32>(learntEnd, headEnd, Entry.HeadEnd);
  store<i32>(learntEnd, end, Entry.End);
  store<i32>(learntEnd, role, Entry.Role);
  store<i32>(learntEnd, link, Entry.Link);
  learntEnd += ENTRY_SIZE;
  spellingsEnd = end + 1;
}

/** The first entry in `[from, to)` whose first name is the one at this range, or NO_ENTRY. */
export function findEntry(from: i32, to: i32, start: i32, end: i32): i32 {
  for (let entry = from; entry < to; entry += ENTRY_SIZE) {
    if (hasSpelling(start, end, entryField(entry, Entry.Start), entryField(entry, Entry.HeadEnd)))
      return entry;
  }
  return NO_ENTRY;
}

/** The entry that the name at this range has in this role, watched or not, or NO_ENTRY. */
function entryInRole(role: Role, start: i32, end: i32): i32 {
  let entry = findEntry(WATCHED_ADDRESS, learntEnd, start, end);
  while (entry !== NO_ENTRY && entryField(entry, Entry.Role) !== role)
    entry = findEntry(entry + ENTRY_SIZE, learntEnd, start, end);
  return entry;
}

export function isWatchedAs(role: Role, start: i32, end: i32): bool {
  return entryInRole(role, start, end) !== NO_ENTRY;
}

/** Notes a name that the source gives, for the next run. */
export function learnName(role: Role, start: i32, end: i32, link: i32): void {
  const known = entryInRole(role, start, end);
  if (known === NO_ENTRY || known >= watchedEnd) noteSign(Sign.NewNames);
  if (known !== NO_ENTRY) {
    store<i32>(known, max(link, entryField(known, Entry.Link)), Entry.Link);
  } else if (
    learntEnd >= WATCHED_ADDRESS + MAX_WATCHED_NAMES * ENTRY_SIZE ||
    spellingsEnd + end - start >= NAMES_ADDRESS + NAMES_SIZE
  ) {
    if (role === Role.Require) noteFailure(Failure.TooManyNames, start, end);
  } else {
    addEntry(role, copySpelling(start, end, spellingsEnd), link);
  }
}

/** Whether a watched name with no escape starts here. It may be in a comment or a string. */
export function startsWatchedName(position: i32): bool {
  if (!startsName(charAt(position)) || isWordChar(charBefore(position))) return false;
  return findEntry(WATCHED_ADDRESS, watchedEnd, position, skipWordChars(position)) !== NO_ENTRY;
}
