// The export statement that is being read: the names it declares, and where it ends.

import { inMode } from '../../mode';
import { escapeFlag } from '../../output/import-records';
import {
  addFlags,
  addRecord,
  field,
  recordsEnd,
  setField,
  setSecondRange,
} from '../../output/records';
import {
  Field,
  Flag,
  isExportKind,
  Mode,
  OutlineKind,
  RECORD_WORDS,
  RecordKind,
} from '../../protocol';
import { addMarks, hasMark, isAmbient, Mark, NO_RECORD } from '../../tokens/frames';
import { atTopLevel } from '../../tokens/stack';
import { advance, previousEnd, tokenEnd, tokenStart } from '../../tokens/tokens';
import { outlineTokenAs } from '../core/outlining';

let statementStart: i32 = 0;
let firstRecord: i32 = 0;
/** The record of `export default`, which a declaration gives its local name to. */
let defaultRecord: i32 = NO_RECORD;

/** Starts the statement whose `export` is at `start`. One in a namespace exports nothing. */
export function openExport(start: i32): void {
  if (!atTopLevel()) return;
  closeExport();
  addMarks(Mark.Exporting);
  statementStart = start;
  firstRecord = recordsEnd;
  defaultRecord = NO_RECORD;
}

/** Records the `default` that is the current token. */
export function noteDefaultExport(flags: i32): void {
  if (!atTopLevel()) return;
  outlineTokenAs(OutlineKind.Default);
  defaultRecord = addRecord(RecordKind.Export, flags, tokenStart, tokenEnd, statementStart);
}

/** Records the name that is the current token, if it is exported. */
export function noteDeclaredName(flags: i32): void {
  if (!hasMark(Mark.Exporting)) return;
  let record = defaultRecord;
  if (record === NO_RECORD) {
    record = addRecord(RecordKind.Export, 0, tokenStart, tokenEnd, statementStart);
  }
  setSecondRange(record, tokenStart, tokenEnd);
  addFlags(record, flags | escapeFlag(tokenStart, tokenEnd));
}

export function readDeclaredName(): void {
  outlineTokenAs(OutlineKind.Declared);
  noteDeclaredName(isAmbient() ? Flag.TypeOnly : 0);
  advance();
}

/** Gives the statement's exports their end, which is that of the previous token. */
export function closeExport(): void {
  if (hasMark(Mark.Exporting)) endExports(firstRecord, previousEnd);
}

export function endExports(from: i32, end: i32): void {
  if (!inMode(Mode.Details)) return;
  for (let record = from; record < recordsEnd; record += RECORD_WORDS) {
    if (isExportKind(field(record, Field.Kind))) setField(record, Field.StatementEnd, end);
  }
}

/** For the names of a list, once a `from` turns out to follow it. */
export function makeReexports(from: i32): void {
  for (let record = from; record < recordsEnd; record += RECORD_WORDS) {
    setField(record, Field.Kind, RecordKind.Reexport);
  }
}
