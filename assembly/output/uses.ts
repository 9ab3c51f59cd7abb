// For `Mode.Uses`: which imported names stand where a value can.
//
// An import may follow the uses of its name. So the readers only set a bit where such a name starts,
// and when the run ends, each is looked up among the bindings.

import { wantsUses } from '../mode';
import { Field, Flag, Header, NO_OWNER, RECORD_WORDS, RecordKind } from '../protocol';
import { Char, isWordChar } from '../text/chars';
import { charAt, textEnd, textStart } from '../text/source';
import { skipName } from '../text/spans';
import { firstUnitOf, haveSameSpelling, spellingHash } from '../text/spellings';
import { hasFailed, header } from './header';
import { addFlags, addRecord, dropRecordsFrom, field, recordsEnd } from './records';

const FREE_SLOT = 0;

/** For each first character, how many names that start so are not known to be used yet. */
const OPEN_COUNTS = memory.data((Char.NonAscii + 1) << 2, 4);

let bitsAddress: i32 = 0;
/** The latest range whose names have all been noted. */
let notedStart: i32 = 0;
let notedEnd: i32 = 0;
/** A hash table of the records of the bindings. It lies after the records. */
let tableAddress: i32 = 0;
let slotMask: i32 = 0;

/** The bits take the place of the ledger, since such a run does not skim. */
export function resetUses(ledgerAddress: i32): void {
  bitsAddress = ledgerAddress;
  notedStart = -1;
  for (let position = textStart & ~31; position <= textEnd; position += 32)
    store<i32>(wordOf(position), 0);
}

function wordOf(position: i32): i32 {
  return bitsAddress + ((position >> 5) << 2);
}

/** For the name that starts here. */
export function noteUse(start: i32): void {
  if (wantsUses()) store<i32>(wordOf(start), load<i32>(wordOf(start)) | (1 << start));
}

/** For text that was read as types, but may stand for values. */
export function noteUsesBetween(start: i32, end: i32): void {
  for (let position = start; position < end; position++) {
    // Ranges may nest, and would otherwise be crossed once for each level.
    if (position === notedStart) position = notedEnd;
    if (position >= end || !(isWordChar(charAt(position)) || charAt(position) === Char.Backslash))
      continue;
    noteUse(position);
    position = max(skipName(position) - 1, position);
  }
  notedStart = start;
  notedEnd = end;
}

/** The slot of the binding that has the name at this range, or else a free one. */
function slotFor(start: i32, end: i32): i32 {
  let index = spellingHash(start, end);
  while (true) {
    const slot = tableAddress + ((index++ & slotMask) << 2);
    const record = load<i32>(slot);
    if (record === FREE_SLOT) return slot;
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
    store<i32>(tableAddress + (index << 2), FREE_SLOT);
  return true;
}

function isBinding(record: i32): bool {
  return field(record, Field.Kind) === RecordKind.Binding;
}

function countOpen(record: i32, change: i32): void {
  const address =
    OPEN_COUNTS + (firstUnitOf(field(record, Field.Start), field(record, Field.End)) << 2);
  store<i32>(address, load<i32>(address) + change);
}

function markUse(start: i32): void {
  const first = min(charAt(start), Char.NonAscii);
  if (first !== Char.Backslash && load<i32>(first << 2, OPEN_COUNTS) === 0) return;
  const record = load<i32>(slotFor(start, skipName(start)));
  if (record === FREE_SLOT || field(record, Field.Flags) & Flag.Used) return;
  addFlags(record, Flag.Used);
  countOpen(record, -1);
}

/** Gives `Flag.Used` to each binding whose name has been noted. */
export function markUsedBindings(): void {
  const first = header(Header.FirstRecord);
  let count: i32 = 0;
  for (let record = first; record < recordsEnd; record += RECORD_WORDS)
    count += i32(isBinding(record));
  if (count === 0 || !makeTable(count)) return;
  for (let char: i32 = 0; char <= Char.NonAscii; char++) store<i32>(char << 2, 0, OPEN_COUNTS);
  for (let record = first; record < recordsEnd; record += RECORD_WORDS) {
    if (!isBinding(record)) continue;
    store<i32>(slotOfBinding(record), record);
    countOpen(record, 1);
  }

  for (let base = textStart & ~31; base < textEnd; base += 32)
    for (let bits = load<i32>(wordOf(base)); bits !== 0; bits &= bits - 1)
      markUse(base + ctz(bits));
  // Names that narrowing has made alike share a slot.
  for (let record = first; record < recordsEnd; record += RECORD_WORDS)
    if (isBinding(record))
      addFlags(record, field(load<i32>(slotOfBinding(record)), Field.Flags) & Flag.Used);
}
