// The output: one stream of fixed-size records, addressed by word index as the wrapper reads them.

import { Failure, Field, Header, RECORD_WORDS, RecordKind } from '../protocol';
import { noteFailure, setHeader } from './header';

const WORDS_PER_PAGE = 1 << 14;
/** Keeps every address below 2 GiB, where signed and unsigned agree. */
const MAX_PAGES = 32_000;

/** The first record of the current run. With `Mode.Continue`, others come before it. */
export let firstOfRun: i32 = 0;
export let recordsEnd: i32 = 0;
let capacity: i32 = 0;

export function resetRecords(address: i32): void {
  recordsEnd = address >> 2;
  capacity = memory.size() * WORDS_PER_PAGE;
  setHeader(Header.FirstRecord, recordsEnd);
  firstOfRun = recordsEnd;
}

/** Keeps the records of earlier runs. A run that is repeated loses its own. */
export function continueRecords(isRepeated: bool): void {
  if (isRepeated) recordsEnd = firstOfRun;
  else firstOfRun = recordsEnd;
}

export function field(record: i32, index: Field): i32 {
  return load<i32>((record + index) << 2);
}

export function setField(record: i32, index: Field, value: i32): void {
  store<i32>((record + index) << 2, value);
}

export function addFlags(record: i32, flags: i32): void {
  setField(record, Field.Flags, field(record, Field.Flags) | flags);
}

export function setSecondRange(record: i32, start: i32, end: i32): void {
  setField(record, Field.SecondStart, start);
  setField(record, Field.SecondEnd, end);
}

export function addRecord(kind: RecordKind, flags: i32, start: i32, end: i32, statement: i32): i32 {
  const record = recordsEnd;
  setField(record, Field.Kind, kind);
  setField(record, Field.Flags, flags);
  setField(record, Field.Start, start);
  setField(record, Field.End, end);
  setField(record, Field.StatementStart, statement);
  setField(record, Field.StatementEnd, -1);
  setSecondRange(record, -1, -1);
  // There is always room for one more record. Without memory, that last one is reused.
  if (record + 2 * RECORD_WORDS <= capacity || growMemory()) recordsEnd += RECORD_WORDS;
  else noteFailure(Failure.OutOfMemory, start, start);
  return record;
}

export function dropRecordsFrom(record: i32): void {
  recordsEnd = record;
}

function growMemory(): bool {
  const pages = memory.size();
  const added = min(pages >> 2, MAX_PAGES - pages);
  if (added <= 0 || memory.grow(added) < 0) return false;
  capacity = memory.size() * WORDS_PER_PAGE;
  return true;
}
