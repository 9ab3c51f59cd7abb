// For `Mode.Uses`: the imported names of which no use has been noted yet. The skimmer stops at these,
// so the tokenizer reads only the statements that mention one.

import { Field, MAX_UNUSED_NAMES, RECORD_WORDS, UNUSED_NAMES_ADDRESS } from '../protocol';
import { Char } from '../text/chars';
import { skipWordChars } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { isPlainName } from '../text/spellings';
import { isBinding } from './bindings';
import { field, firstOfRun, recordsEnd } from './records';

/** The offsets of an entry's words. The entries of a bucket form a linked list. */
const enum Entry {
  Next = 0,
  Start = 4,
  End = 8,
}

const ENTRY_SIZE = 12;
const NO_ENTRY = 0;
const BUCKET_COUNT = 64;
const BUCKETS = memory.data(BUCKET_COUNT << 2, 8);

export let unusedCount: i32 = 0;

export function resetUnusedNames(): void {
  unusedCount = 0;
}

function bucketOf(start: i32, end: i32): i32 {
  const hash = charAt(start) + 5 * charBefore(end) + 11 * (end - start);
  return i32(BUCKETS) + ((hash & (BUCKET_COUNT - 1)) << 2);
}

/**
 * Lists the bindings that the run has recorded. Returns false if they are too many, or if one has an
 * escape or a character above ASCII, which a use may spell in another way.
 */
export function listUnusedNames(): bool {
  for (let offset: i32 = 0; offset < BUCKET_COUNT << 2; offset += 8) store<u64>(offset, 0, BUCKETS);
  for (let record = firstOfRun; record < recordsEnd; record += RECORD_WORDS) {
    if (!isBinding(record)) continue;
    const start = field(record, Field.Start);
    const end = field(record, Field.End);
    if (unusedCount === MAX_UNUSED_NAMES || !isPlainName(start, end)) return false;
    const entry = UNUSED_NAMES_ADDRESS + unusedCount++ * ENTRY_SIZE;
    const bucket = bucketOf(start, end);
    store<i32>(entry, load<i32>(bucket), Entry.Next);
    store<i32>(entry, start, Entry.Start);
    store<i32>(entry, end, Entry.End);
    store<i32>(bucket, entry);
  }
  return true;
}

function hasName(entry: i32, start: i32, end: i32): bool {
  const distance = load<i32>(entry, Entry.Start) - start;
  if (load<i32>(entry, Entry.End) - end !== distance) return false;
  let position = start;
  while (position < end && charAt(position) === charAt(position + distance)) position++;
  return position === end;
}

/** The address of the link to the entry for the name that starts here, or of its list's last link. */
function linkTo(start: i32): i32 {
  const end = inline.always(skipWordChars(start));
  // Such a name goes on after its escape, and so differs from its first part.
  const isWhole = charAt(end) !== Char.Backslash;
  let link = inline.always(bucketOf(start, end));
  for (let entry = load<i32>(link); entry !== NO_ENTRY; entry = load<i32>(link)) {
    if (isWhole && inline.always(hasName(entry, start, end))) break;
    link = entry + Entry.Next;
  }
  return link;
}

/** For the name that starts here. */
export function isUnusedName(start: i32): bool {
  return unusedCount > 0 && load<i32>(linkTo(start)) !== NO_ENTRY;
}

/** For the name that starts here, which need not be in the list. */
export function removeUnusedName(start: i32): void {
  if (unusedCount === 0) return;
  const link = linkTo(start);
  const entry = load<i32>(link);
  if (entry === NO_ENTRY) return;
  store<i32>(link, load<i32>(entry, Entry.Next));
  unusedCount--;
}
