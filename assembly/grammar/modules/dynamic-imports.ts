// `import` as an expression: `import()`, `import.source()`, `import.defer()` and `import.meta`.

import { INSPECTS, MIMICS_CJS_LEXER } from '../../features';
import { wantsComputed } from '../../mode';
import { ruleOutFacade } from '../../output/header';
import { addDynamicImport, addImportMeta, noteStringSpecifier } from '../../output/import-records';
import { field, setField } from '../../output/records';
import { Reader } from '../../phrases/awaited';
import { addComputed } from '../../phrases/computed';
import { readMetaPhrase } from '../../phrases/references';
import { Failure, Field, Flag, RecordKind } from '../../protocol';
import { wasSkimmed } from '../../skimmer/catch-up';
import { Char } from '../../text/chars';
import { Word } from '../../text/words';
import { failUnexpected } from '../../tokens/expect';
import {
  addMarks,
  FrameKind,
  frameStart,
  hasMark,
  isNestedAt,
  Mark,
  setFrameRecord,
} from '../../tokens/frames';
import { advanceTo, State } from '../../tokens/states';
import {
  advance,
  eat,
  fail,
  peekChar,
  previousEnd,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { noteWatchedName } from '../commonjs/names';
import { openWatchedBracket } from '../core/brackets';
import { openTemplate } from '../core/templates';

/** Returns false, having read nothing, if this `import` starts a declaration. */
export function readImportExpression(): bool {
  const start = tokenStart;
  const next = peekChar();
  if (next !== Char.OpenParen && next !== Char.Dot) return false;
  ruleOutFacade();
  noteWatchedName();
  advanceTo(State.Operator);
  if (wasSkimmed(start)) return true;

  let property: i32 = Word.None;
  if (eat(Char.Dot)) {
    property = word;
    if (property === Word.Meta) readImportMeta(start);
    if (property !== Word.Source && property !== Word.Defer) {
      // The dependency of a phase that is not known would be lost in silence.
      if (!MIMICS_CJS_LEXER && property !== Word.Meta && peekChar() === Char.OpenParen)
        failUnexpected();
      eat(Token.Name);
      return true;
    }
    advance();
  }
  if (token === Char.OpenParen) openImportArguments(addDynamicImport(property, start, tokenStart));
  return true;
}

function readImportMeta(start: i32): void {
  if (MIMICS_CJS_LEXER && !isNestedAt(start)) fail(Failure.ModuleSyntax, start);
  if (INSPECTS) readMetaPhrase(start, tokenEnd, Reader.Tokenizer);
  addImportMeta(start, tokenEnd);
}

function openImportArguments(record: i32): void {
  openWatchedBracket(FrameKind.ImportArguments, State.Operand, State.Operator);
  setFrameRecord(record);
  setField(record, Field.Start, tokenStart);
  if (token === Token.String) noteStringSpecifier(record, tokenStart, tokenEnd);
  else if (token === Char.Backtick) openTemplate(record);
  else if (token === Char.CloseParen || token === Char.Comma) failUnexpected();
}

/** Returns false if it had ended before. */
function endFirstArgument(record: i32): bool {
  if (hasMark(Mark.PastFirstArgument)) return false;
  addMarks(Mark.PastFirstArgument);
  // The literal that the argument began with is not all of it: `import('a' + b)`
  if (field(record, Field.End) !== previousEnd) {
    setField(record, Field.Flags, field(record, Field.Flags) & ~(Flag.Literal | Flag.Glob));
    setField(record, Field.End, previousEnd);
    if (wantsComputed()) addComputed(RecordKind.DynamicImport, frameStart() + 1);
  }
  return true;
}

export function readImportComma(record: i32): void {
  const isFirstComma = endFirstArgument(record);
  advanceTo(State.Operand);
  if (isFirstComma && token !== Char.CloseParen)
    setField(record, Field.AttributesStart, tokenStart);
}

export function closeImportArguments(record: i32): void {
  endFirstArgument(record);
  setField(record, Field.StatementEnd, tokenEnd);
}
