// Import declarations, with `import type`, TypeScript's `import a = b` and Flow's `import typeof`.

import { MIMICS_CJS_LEXER } from '../../features';
import { inMode, wantsUses } from '../../mode';
import { noteModuleSyntax, noteTypeSyntax, ruleOutFacade } from '../../output/header';
import { escapeFlag } from '../../output/import-records';
import { addFlags, addRecord, dropRecordsFrom, recordsEnd } from '../../output/records';
import { noteUse } from '../../output/uses';
import { Flag, Mode, OutlineKind, RecordKind } from '../../protocol';
import { Char, isQuote } from '../../text/chars';
import { Word } from '../../text/words';
import { expect, expectWord } from '../../tokens/expect';
import { hasMark, Mark } from '../../tokens/frames';
import { atTopLevel } from '../../tokens/stack';
import {
  advance,
  eat,
  peekChar,
  resumeAt,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { outlineTokenAs } from '../core/outlining';
import { endStatement } from '../core/semicolons';
import { noteValue } from '../core/values';
import {
  dropNestedRecords,
  marksType,
  readModuleRequest,
  readNameList,
  refuseModuleSyntax,
} from './clauses';
import { noteDeclaredName } from './exported-names';
import { beginNames, noteListedName } from './listed-names';

export function readImportDeclaration(): void {
  if (MIMICS_CJS_LEXER) {
    refuseModuleSyntax();
    return;
  }
  const start = tokenStart;
  const firstRecord = recordsEnd;
  beginNames();
  advance();
  const modifier = eatModifier();
  const flags = marksType(modifier) ? Flag.TypeOnly : 0;
  if (marksType(modifier)) noteTypeSyntax();
  let isRequest = true;
  if (token === Token.Name && peekChar() === Char.Equals) {
    isRequest = readImportEquals(flags, start);
  } else {
    if (token !== Token.String || modifier !== Word.None)
      readBindings(flags, modifier === Word.Source ? 0 : Flag.Default);
    if (!inMode(Mode.Details)) dropRecordsFrom(firstRecord);
    readModuleRequest(kindFor(modifier), flags, start);
  }
  // Inside a namespace or an ambient module, it is no import of this module.
  if (!atTopLevel()) dropNestedRecords(firstRecord);
  else if (isRequest) noteModuleSyntax();
  endStatement();
}

function kindFor(modifier: i32): RecordKind {
  if (modifier === Word.Source) return RecordKind.StaticSourceImport;
  return modifier === Word.Defer ? RecordKind.StaticDeferImport : RecordKind.StaticImport;
}

/** Reads `type`, `typeof` or a phase, unless it is the default binding: `import type from 'a'`. */
function eatModifier(): i32 {
  const modifier = word;
  if (!marksType(modifier) && modifier !== Word.Source && modifier !== Word.Defer) return Word.None;
  const start = tokenStart;
  advance();
  if (
    token === Char.Comma ||
    token === Char.Equals ||
    (word === Word.From && isQuote(peekChar()))
  ) {
    resumeAt(start);
    return Word.None;
  }
  return modifier;
}

function readLocalName(flags: i32, bindingStart: i32): void {
  addRecord(
    RecordKind.Binding,
    flags | escapeFlag(tokenStart, tokenEnd),
    tokenStart,
    tokenEnd,
    bindingStart,
  );
  noteListedName(false);
  expect(Token.Name);
}

/** Reads from the first binding to the end of `from`. */
function readBindings(flags: i32, defaultFlag: i32): void {
  let hasMore = true;
  if (token === Token.Name) {
    readLocalName(flags | defaultFlag, tokenStart);
    hasMore = eat(Char.Comma);
  }
  if (hasMore) {
    const start = tokenStart;
    if (token === Char.OpenBrace) {
      readNameList(RecordKind.Binding, flags, -1);
    } else {
      expect(Char.Star);
      expectWord(Word.As);
      readLocalName(flags, start);
    }
  }
  expectWord(Word.From);
}

/** Returns true for `import a = require('m')`, and false for the alias `import a = b.c`. */
function readImportEquals(flags: i32, start: i32): bool {
  noteDeclaredName(flags);
  if (!(flags & Flag.TypeOnly)) outlineTokenAs(OutlineKind.Declared);
  const binding = recordsEnd;
  // `export import a = require('b')` passes the value on.
  if (wantsUses() && hasMark(Mark.Exporting) && !(flags & Flag.TypeOnly)) noteUse(tokenStart);
  readLocalName(flags, tokenStart);
  addFlags(binding, Flag.Required);
  advance();
  const isRequest = word === Word.Require && peekChar() === Char.OpenParen;
  if (!isRequest && !(flags & Flag.TypeOnly)) noteValue(tokenStart);
  expect(Token.Name);
  if (!isRequest || !inMode(Mode.Details)) dropRecordsFrom(binding);
  if (isRequest) {
    advance();
    if (!(flags & Flag.TypeOnly)) outlineTokenAs(OutlineKind.String);
    readModuleRequest(RecordKind.StaticImport, flags, start);
    expect(Char.CloseParen);
  } else {
    ruleOutFacade();
    while (eat(Char.Dot)) expect(Token.Name);
  }
  return isRequest;
}
