// The records of `import()` and `import.meta`. The skimmer makes them too, so these functions
// take positions and leave the current token alone.

import { Field, Flag, Mode, RecordKind } from '../protocol';
import { addFlags, addRecord, setField, setSecondRange } from '../records';
import { inMode, noteModuleSyntax } from '../run';
import { Char, isDigit } from '../text/chars';
import { charAt } from '../text/source';
import { sawEscape, skipName, skipTrivia } from '../text/spans';
import { Word } from '../text/words';

/** `Flag.Encoded` if the string or name that was read last has an escape. */
export function escapeFlag(): i32 {
  return sawEscape ? Flag.Encoded : 0;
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

/** Takes the string that was read last as the whole first argument. */
export function noteStringSpecifier(record: i32, start: i32, end: i32): void {
  setField(record, Field.Start, start);
  setField(record, Field.End, end);
  addFlags(record, Flag.Literal | escapeFlag());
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
  addFlags(record, escapeFlag());
}
