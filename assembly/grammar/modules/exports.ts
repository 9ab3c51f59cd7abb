// Export statements. Lists and re-exports are read here; a declaration goes back to the main loop,
// which reports its names through `exported-names`.

import { INSPECTS, MIMICS_CJS_LEXER } from '../../features';
import { inMode, isFlow, wantsUses } from '../../mode';
import { noteModuleSyntax, ruleOutFacade } from '../../output/header';
import { escapeFlag } from '../../output/import-records';
import { addRecord, field, recordsEnd, setField } from '../../output/records';
import { noteUse } from '../../output/uses';
import { Field, Flag, Mode, NO_OWNER, OutlineKind, RECORD_WORDS, RecordKind } from '../../protocol';
import { Char, isQuote } from '../../text/chars';
import { spells } from '../../text/search';
import { charAt } from '../../text/source';
import { hasLineEnd, skipTrivia } from '../../text/spans';
import { Word } from '../../text/words';
import { expectWord, failUnexpected } from '../../tokens/expect';
import { hasMark, Mark } from '../../tokens/frames';
import { atTopLevel } from '../../tokens/stack';
import { advanceTo, State, setState } from '../../tokens/states';
import {
  advance,
  eat,
  isAnyWord,
  peekChar,
  previousEnd,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { outlineTokenAs } from '../core/outlining';
import { endStatement } from '../core/semicolons';
import { startsFlowDeclaration } from '../flow/declarations';
import { skipType } from '../types/types';
import {
  dropNestedRecords,
  readClauseName,
  readModuleRequest,
  readNameList,
  refuseModuleSyntax,
} from './clauses';
import { makeReexports, noteDefaultExport, openExport } from './exported-names';
import { beginNames, noteListedName } from './listed-names';
import { leadsToFromClause } from './unknown-forms';

/** `start` is that of the statement, which in Flow may begin with `declare`. */
export function readExport(start: i32): void {
  if (MIMICS_CJS_LEXER) {
    refuseModuleSyntax();
    return;
  }
  const firstRecord = recordsEnd;
  openExport(start);
  beginNames();
  advance();
  // TypeScript's `export = a` is CommonJS.
  if (atTopLevel() && token !== Char.Equals) noteModuleSyntax();

  let flags = isDeclaredExport() ? Flag.TypeOnly : 0;
  if (word === Word.Type && precedesNames()) {
    flags = Flag.TypeOnly;
    advance();
  }
  const isDeferred = word === Word.Defer && precedesNames();
  if (isDeferred) advance();
  const kind = isDeferred ? RecordKind.StaticDeferImport : RecordKind.StaticImport;
  if (startsDefaultReexport()) {
    readDefaultReexport(start);
  } else if (token !== Char.OpenBrace && token !== Char.Star) {
    const declaresType = word === Word.Type || word === Word.Interface;
    if (!(declaresType && inMode(Mode.TypesInFacade))) ruleOutFacade();
    beginDeclaration();
    return;
  }
  if (token === Char.Star) readStar(kind, flags, start);
  else if (token === Char.OpenBrace) readList(kind, flags, start);
  else readFrom(kind, 0, start);
  if (!atTopLevel()) dropNestedRecords(firstRecord);
  endStatement();
}

function precedesNames(): bool {
  return peekChar() === Char.OpenBrace || peekChar() === Char.Star;
}

/** `export a from 'm'` and `export default, { b } from 'm'`: a proposal that React Native uses. */
function startsDefaultReexport(): bool {
  if (token !== Word.Default && (token !== Token.Name || word === Word.Let)) return false;
  const next = skipTrivia(tokenEnd);
  if (!spells(next, 'from')) return charAt(next) === Char.Comma;
  const specifier = skipTrivia(next + 'from'.length);
  // `export default from⏎'m'` exports a variable, and a second statement follows.
  return isQuote(charAt(specifier)) && !(token === Word.Default && hasLineEnd(next, specifier));
}

function readDefaultReexport(start: i32): void {
  const flags = Flag.Default | escapeFlag(tokenStart, tokenEnd);
  addRecord(RecordKind.Reexport, flags, tokenStart, tokenEnd, start);
  noteListedName(false);
  advance();
  eat(Char.Comma);
}

function readFrom(kind: RecordKind, flags: i32, start: i32): void {
  expectWord(Word.From);
  readModuleRequest(kind, flags | Flag.Reexporting, start);
}

function isDeclaredExport(): bool {
  return isFlow() && hasMark(Mark.Ambient);
}

function beginDeclaration(): void {
  if (leadsToFromClause(tokenStart)) {
    failUnexpected();
  } else if (token === Word.Default) {
    noteDefaultExport(isDeclaredExport() ? Flag.TypeOnly : 0);
    advanceTo(State.DefaultExport);
    if (isDeclaredExport() && !startsFlowDeclaration()) {
      skipType();
      endStatement();
    }
  } else if (token === Char.Equals) {
    outlineTokenAs(OutlineKind.Assignment);
    if (INSPECTS && atTopLevel())
      addRecord(RecordKind.CommonjsAssignment, 0, tokenStart, tokenEnd, NO_OWNER);
    advanceTo(State.Operand);
  } else if (word === Word.As) {
    // `export as namespace N` names a global, not an export.
    advance();
    expectWord(Word.Namespace);
    advance();
    endStatement();
  } else if (isAnyWord() || token === Char.At) {
    setState(State.Declaration);
  } else {
    failUnexpected();
  }
}

function readList(kind: RecordKind, flags: i32, start: i32): void {
  const firstRecord = recordsEnd;
  readNameList(RecordKind.Export, flags | Flag.Listed, start);
  if (word !== Word.From && kind === RecordKind.StaticImport) {
    if (token === Char.Comma) failUnexpected();
    if (wantsUses()) noteListedUses(firstRecord);
    return;
  }
  makeReexports(firstRecord);
  readFrom(kind, flags, start);
}

function noteListedUses(firstRecord: i32): void {
  for (let record = firstRecord; record < recordsEnd; record += RECORD_WORDS)
    if (!(field(record, Field.Flags) & Flag.TypeOnly)) noteUse(field(record, Field.SecondStart));
}

function readStar(kind: RecordKind, flags: i32, start: i32): void {
  const record = addRecord(RecordKind.ReexportAll, flags, tokenStart, tokenEnd, start);
  let importFlags = flags | Flag.Star;
  advance();
  if (word === Word.As) {
    advance();
    importFlags = flags;
    setField(record, Field.Kind, RecordKind.Reexport);
    setField(record, Field.Start, tokenStart);
    setField(record, Field.Flags, flags | readClauseName());
    setField(record, Field.End, previousEnd);
  }
  readFrom(kind, importFlags, start);
}
