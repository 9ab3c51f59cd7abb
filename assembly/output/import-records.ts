// The records of `import()` and `import.meta`. The skimmer makes them too, so these functions
// take positions and leave the current token alone.

import { inMode } from '../mode';
import { Field, Flag, Mode, RECORD_WORDS, RecordKind } from '../protocol';
import { Char, isDigit } from '../text/chars';
import { hasBackslash } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { skipName, skipTrivia } from '../text/spans';
import { Word } from '../text/words';
import { hasFailed, noteModuleSyntax } from './header';
import { addFlags, addRecord, field, setField, setSecondRange } from './records';

/** `Flag.Encoded` if this string or name has an escape. */
export function escapeFlag(start: i32, end: i32): i32 {
  return hasBackslash(start, end) ? Flag.Encoded : 0;
}

/** `phase` is `Word.Source`, `Word.Defer` or `Word.None`. */
export function addDynamicImport(phase: i32, start: i32, parenthesis: i32): i32 {
  let kind = RecordKind.DynamicImport;
  if (phase === Word.Source) kind = RecordKind.DynamicSourceImport;
  if (phase === Word.Defer) kind = RecordKind.DynamicDeferImport;
  const record = addRecord(kind, 0, -1, -1, start);
  setField(record, Field.Parenthesis, parenthesis);
  return record;
}

/** Takes this string as the whole first argument. */
export function noteStringSpecifier(record: i32, start: i32, end: i32): void {
  setField(record, Field.Start, start);
  setField(record, Field.End, end);
  addFlags(record, Flag.Literal | escapeFlag(start, end));
}

export function addImportMeta(start: i32, end: i32): void {
  const record = addRecord(RecordKind.ImportMeta, 0, start, end, start);
  setField(record, Field.StatementEnd, end);
  noteModuleSyntax();
  if (!inMode(Mode.Details)) return;

  let dot = skipTrivia(end);
  if (charAt(dot) === Char.Question) dot++;
  if (charAt(dot) !== Char.Dot) return;
  const memberStart = skipTrivia(dot + 1);
  const memberEnd = skipName(memberStart);
  // A digit is that of `import.meta?.5:1`.
  if (memberEnd === memberStart || isDigit(charAt(memberStart))) return;
  setSecondRange(record, memberStart, memberEnd);
  addFlags(record, escapeFlag(memberStart, memberEnd));
}

/** Takes this text, which ends with its backtick or `${`, as part of the first argument. */
export function noteSpecifierText(record: i32, start: i32, end: i32, isLast: bool): void {
  const isWhole = isLast && charBefore(start) === Char.Backtick;
  setField(record, Field.End, end);
  // A template may have CRLF, which reads as LF, so even one with no escape needs decoding.
  addFlags(record, isWhole ? Flag.Literal | Flag.Encoded : Flag.Glob);
  if (isWhole || !inMode(Mode.Details | Mode.Dependencies)) return;
  const first = record + RECORD_WORDS;
  const part = addRecord(RecordKind.GlobPart, 0, start, end - (isLast ? 1 : 2), -1);
  if (hasFailed()) return;
  if (part !== first) setField(field(first, Field.LastPart), Field.NextPart, part);
  setField(first, Field.LastPart, part);
}
