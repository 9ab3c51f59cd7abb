// A hash table of the names that a run's imports bind. It lies after the records, so it lasts only
// until the next record is added.

import { Field, NO_OWNER, RECORD_WORDS, RecordKind } from '../protocol';
import { Char } from '../text/chars';
import { charAt, textEnd } from '../text/source';
import { skipName } from '../text/spans';
import { firstUnitOf, haveSameSpelling, spellingHash } from '../text/spellings';
import { hasFailed } from './header';
import { addRecord, dropRecordsFrom, field, firstOfRun, recordsEnd } from './records';

export const NO_BINDING = 0;

/** For each first character, how many of the names that start so are looked for. */
const WANTED_COUNTS = memory.data((Char.NonAscii + 1) << 2, 4);

let tableAddress: i32 = 0;
let slotMask: i32 = 0;

/** The slot of the binding that has the name at this range, or else a free one. */
function slotFor(start: i32, end: i32): i32 {
  let index = spellingHash(start, end);
  while (true) {
    const slot = tableAddress + ((index++ & slotMask) << 2);
    const record = load<i32>(slot);
    if (record === NO_BINDING) return slot;
    if (haveSameSpelling(start, end, field(record, Field.Start), field(record, Field.End)))
      return slot;
  }
}

function slotOfBinding(record: i32): i32 {
  return slotFor(field(record, Field.Start), field(record, Field.End));
}

/** Makes an empty table that is at most a quarter full. Returns false if there is no memory for it. */
function makeTable(bindingCount: i32): bool {
  const end = recordsEnd;
  const slotCount = max(1 << (34 - clz(bindingCount)), RECORD_WORDS);
  for (let count: i32 = 0; count < slotCount; count += RECORD_WORDS)
    addRecord(RecordKind.Binding, 0, textEnd, textEnd, NO_OWNER);
  dropRecordsFrom(end);
  if (hasFailed()) return false;
  tableAddress = end << 2;
  slotMask = slotCount - 1;
  for (let index: i32 = 0; index < slotCount; index++)
    store<i32>(tableAddress + (index << 2), NO_BINDING);
  return true;
}

export function isBinding(record: i32): bool {
  return field(record, Field.Kind) === RecordKind.Binding;
}

/** Fills the table. Returns false if there is no memory for it. */
export function indexBindings(): bool {
  let count: i32 = 0;
  for (let record = firstOfRun; record < recordsEnd; record += RECORD_WORDS)
    count += i32(isBinding(record));
  if (!makeTable(count)) return false;
  for (let record = firstOfRun; record < recordsEnd; record += RECORD_WORDS)
    if (isBinding(record)) store<i32>(slotOfBinding(record), record);
  return true;
}

/** The binding that stands in the table for this one. Narrowing may have made their names alike. */
export function indexedAs(record: i32): i32 {
  return load<i32>(slotOfBinding(record));
}

export function lookForAllBindings(): void {
  for (let char: i32 = 0; char <= Char.NonAscii; char++) store<i32>(char << 2, 0, WANTED_COUNTS);
  for (let record = firstOfRun; record < recordsEnd; record += RECORD_WORDS)
    if (isBinding(record)) countWanted(record, 1);
}

export function stopLookingFor(record: i32): void {
  countWanted(record, -1);
}

function countWanted(record: i32, change: i32): void {
  const address =
    WANTED_COUNTS + (firstUnitOf(field(record, Field.Start), field(record, Field.End)) << 2);
  store<i32>(address, load<i32>(address) + change);
}

/** The binding of the name that starts here, if that may still be looked for. */
export function bindingAt(start: i32): i32 {
  const first = min(charAt(start), Char.NonAscii);
  if (first !== Char.Backslash && load<i32>(first << 2, WANTED_COUNTS) === 0) return NO_BINDING;
  return load<i32>(slotFor(start, skipName(start)));
}
