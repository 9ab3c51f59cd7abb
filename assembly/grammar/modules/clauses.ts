// The parts that import and export declarations share: `{ a as b }`, and `from 'm' with { … }`.

import { INSPECTS } from '../../features';
import { hasTypes, inMode } from '../../mode';
import { escapeFlag } from '../../output/import-records';
import {
  addFlags,
  addRecord,
  dropRecordsFrom,
  field,
  recordsEnd,
  setField,
  setSecondRange,
} from '../../output/records';
import {
  Failure,
  Field,
  Flag,
  isImportKind,
  Mode,
  NO_OWNER,
  RECORD_WORDS,
  RecordKind,
} from '../../protocol';
import { Char } from '../../text/chars';
import { Word } from '../../text/words';
import { doubtLanguage, setWaitsForTopLevel } from '../../tokens/early-stop';
import { expect, failUnexpected } from '../../tokens/expect';
import { FrameKind, popFrame, pushFrame } from '../../tokens/frames';
import { atTopLevel } from '../../tokens/stack';
import { advanceTo, State, state } from '../../tokens/states';
import {
  advance,
  eat,
  fail,
  isAnyWord,
  peekChar,
  previousEnd,
  resumeAt,
  rewindTo,
  startsLine,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { namesFlag, noteList, noteListedName } from './listed-names';
import { NOT_PLAIN, skipPlainList } from './plain-lists';

/** A name in a clause can be any word, or a string. */
function isClauseName(): bool {
  return isAnyWord() || token === Token.String;
}

/** Reads a name that ends at `previousEnd`, and returns the flags that it needs. */
export function readClauseName(): i32 {
  const flags = token === Token.String ? Flag.Encoded : escapeFlag(tokenStart, tokenEnd);
  if (isClauseName()) advance();
  else failUnexpected();
  return flags;
}

/** The frame lets an error at the end of the text point to this brace. */
function openList(): void {
  pushFrame(FrameKind.Group, state, tokenStart);
  advance();
}

/** Moves past a comma, and returns whether another element follows. */
function continuesList(isFirst: bool): bool {
  if ((isFirst || eat(Char.Comma)) && token !== Char.CloseBrace) return true;
  if (token === Char.CloseBrace) popFrame();
  expect(Char.CloseBrace);
  return false;
}

export function marksType(modifier: i32): bool {
  return modifier === Word.Type || modifier === Word.Typeof;
}

/** `type a` and `type a as b` have the modifier; `type` and `type as b` name something `type`. */
function eatTypeModifier(): bool {
  if (!marksType(word)) return false;
  const start = tokenStart;
  let namesAfter: i32 = 0;
  for (advance(); isClauseName() && namesAfter < 3; advance()) namesAfter++;
  const isModifier = (namesAfter & 1) !== 0;
  rewindTo(start);
  if (isModifier) advance();
  return isModifier;
}

/** Reads `{ a, b as c }` into records, each with `c` as its first range and `b` as its second. */
export function readNameList(kind: RecordKind, listFlags: i32, exportStart: i32): void {
  const end = inMode(Mode.TokenizerOnly)
    ? NOT_PLAIN
    : skipPlainList(tokenStart, kind, listFlags, exportStart);
  if (end !== NOT_PLAIN) {
    resumeAt(end);
    return;
  }
  noteList();
  openList();
  for (let isFirst = true; continuesList(isFirst); isFirst = false) {
    const elementStart = tokenStart;
    const isType = eatTypeModifier();
    noteListedName(isType);
    let flags = listFlags | (isType ? Flag.TypeOnly : 0);
    const innerStart = tokenStart;
    const innerEnd = tokenEnd;
    let outerStart = innerStart;
    flags |= readClauseName();
    if (word === Word.As) {
      advance();
      outerStart = tokenStart;
      flags |= readClauseName();
    }
    const start = kind === RecordKind.Binding ? elementStart : exportStart;
    setSecondRange(addRecord(kind, flags, outerStart, previousEnd, start), innerStart, innerEnd);
  }
}

/** Reads the specifier string and any attributes. */
export function readModuleRequest(kind: RecordKind, flags: i32, statementStart: i32): void {
  // A run that stops early may forgive the fault, so there must be no record of it.
  if (token !== Token.String) {
    failUnexpected();
    return;
  }
  const record = addRecord(
    kind,
    flags | namesFlag() | escapeFlag(tokenStart, tokenEnd),
    tokenStart + 1,
    tokenEnd - 1,
    statementStart,
  );
  advance();
  endModuleRequest(record);
}

/** Reads on after the specifier string. */
export function endModuleRequest(record: i32): void {
  const hasKeyword = token === Word.With || (word === Word.Assert && !startsLine());
  if (hasKeyword && peekChar() === Char.OpenBrace) {
    advance();
    setField(record, Field.AttributesStart, tokenStart);
    addFlags(record, Flag.HasAttributes);
    readAttributes();
  }
  setField(record, Field.StatementEnd, previousEnd);
}

function readAttributes(): void {
  openList();
  for (let isFirst = true; continuesList(isFirst); isFirst = false) {
    const record = addRecord(RecordKind.Attribute, 0, tokenStart, tokenEnd, -1);
    addFlags(record, readClauseName() | Flag.Encoded);
    expect(Char.Colon);
    setSecondRange(record, tokenStart, tokenEnd);
    expect(Token.String);
  }
}

/** For `modlex/cjs`, at the keyword of a declaration. One that is nested is passed over. */
export function refuseModuleSyntax(): void {
  if (atTopLevel()) fail(Failure.ModuleSyntax, tokenStart);
  else advanceTo(State.Operand);
}

/** Drops what a declaration in an ambient module has recorded, but for a reference to its module. */
export function dropNestedRecords(firstRecord: i32): void {
  const end = recordsEnd;
  dropRecordsFrom(firstRecord);
  if (!INSPECTS) return;
  setWaitsForTopLevel(true);
  doubtLanguage();
  for (let record = firstRecord; hasTypes() && record < end; record += RECORD_WORDS) {
    if (!isImportKind(field(record, Field.Kind))) continue;
    const flags = field(record, Field.Flags);
    addRecord(
      RecordKind.TypeReference,
      flags,
      field(record, Field.Start) - 1,
      field(record, Field.End) + 1,
      NO_OWNER,
    );
  }
}
