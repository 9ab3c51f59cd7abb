// For `Mode.AtLoad`: which imported names, and which calls of `require`, run while the module loads.
//
// As for uses, the readers only set a bit where a name or a string starts.

import { inMode } from '../mode';
import { Field, Flag, Mode, NO_OWNER, RECORD_WORDS, RecordKind } from '../protocol';
import { Char, isDigit, isQuote } from '../text/chars';
import { spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { skipName, skipTrivia } from '../text/spans';
import { bindingAt, lookForAllBindings, NO_BINDING } from './bindings';
import {
  bitsAt,
  clearBit,
  clearBitmap,
  firstWordStart,
  hasBit,
  setBit,
  WORD_BITS,
} from './bitmaps';
import { escapeFlag } from './import-records';
import { addFlags, addRecord, field, firstOfRun, recordsEnd, setSecondRange } from './records';

let readBits: i32 = 0;

export function resetReads(address: i32): void {
  readBits = address;
  clearBitmap(readBits);
}

/** For the name or the string that starts here. */
export function noteRead(start: i32): void {
  setBit(readBits, start);
}

/** Takes back what was noted in this range. It waits for the end, since such ranges may nest. */
export function cancelReads(start: i32, end: i32): void {
  addRecord(RecordKind.ArrowParameters, 0, start, end, NO_OWNER);
}

/** Adds a record for each read of a binding, and gives `Flag.AtLoad` to each `require` that has it. */
export function recordReads(): void {
  clearArrowParameters();
  for (let record = firstOfRun; record < recordsEnd; record += RECORD_WORDS) {
    const isRequire = field(record, Field.Kind) === RecordKind.Require;
    if (isRequire && hasBit(readBits, field(record, Field.Start))) addFlags(record, Flag.AtLoad);
  }
  lookForAllBindings();
  // A new record would overwrite the table of bindings, so that is used first.
  for (let base = firstWordStart(); base < textEnd; base += WORD_BITS)
    for (let bits = bitsAt(readBits, base); bits !== 0; bits &= bits - 1)
      if (!mayBeImported(base + ctz(bits))) clearBit(readBits, base + ctz(bits));
  for (let base = firstWordStart(); base < textEnd; base += WORD_BITS)
    for (let bits = bitsAt(readBits, base); bits !== 0; bits &= bits - 1) addRead(base + ctz(bits));
}

function clearArrowParameters(): void {
  let cleared = textEnd;
  for (let record = recordsEnd - RECORD_WORDS; record >= firstOfRun; record -= RECORD_WORDS) {
    if (field(record, Field.Kind) !== RecordKind.ArrowParameters) continue;
    const start = field(record, Field.Start);
    for (let position = min(field(record, Field.End), cleared); position > start; )
      clearBit(readBits, --position);
    cleared = min(cleared, start);
  }
}

function mayBeImported(start: i32): bool {
  if (isQuote(charAt(start)) || charAt(start) === Char.Backtick) return false;
  // A later block of MDX may import the name, so there the wrapper decides.
  return inMode(Mode.InMarkup) || bindingAt(start) !== NO_BINDING;
}

function addRead(start: i32): void {
  const end = skipName(start);
  const record = addRecord(RecordKind.Read, escapeFlag(start, end), start, end, NO_OWNER);
  let dot = skipTrivia(end);
  if (spells(dot, '?.')) dot++;
  if (charAt(dot) !== Char.Dot) return;
  const member = skipTrivia(dot + 1);
  const memberEnd = skipName(member);
  // `a?.5:1` is a conditional.
  if (memberEnd === member || isDigit(charAt(member))) return;
  setSecondRange(record, member, memberEnd);
  addFlags(record, escapeFlag(member, memberEnd));
}
