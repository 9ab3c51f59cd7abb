// What a token means where an operand or a statement starts. A slash here opens a regex.

import { INSPECTS, READS_PHRASES } from '../../features';
import { wantsAtLoad, wantsMetadata, wantsValues } from '../../mode';
import { noteClosingTag, noteTypeSyntax, signs } from '../../output/header';
import { awaitedCollection } from '../../phrases/awaited';
import { Failure, Sign } from '../../protocol';
import { Char } from '../../text/chars';
import { noteOpaqueEnd } from '../../text/comment-marks';
import { spells } from '../../text/search';
import { charBefore } from '../../text/source';
import { skipRegex, skipTrivia } from '../../text/spans';
import { isReserved, Word } from '../../text/words';
import { doubtLanguage } from '../../tokens/early-stop';
import {
  addMarks,
  FrameKind,
  frameKind,
  Mark,
  NO_RECORD,
  removeMarks,
  setFrameRecord,
} from '../../tokens/frames';
import {
  advanceTo,
  expectsDeclaration,
  expectsStatement,
  keepDeclaring,
  State,
  setState,
  state,
} from '../../tokens/states';
import {
  advance,
  fail,
  isNameOnSameLine,
  previousToken,
  resumeAt,
  startsLine,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { openCollection } from '../commonjs/collections';
import { notePhraseWord } from '../commonjs/names';
import { isInCallee, readNew } from '../flow/constructions';
import { startsComponentOrHook } from '../flow/declarations';
import { noteMatch } from '../flow/match';
import { readAngleOperand } from '../jsx/angle-operands';
import { readImportExpression } from '../modules/dynamic-imports';
import { readImportDeclaration } from '../modules/imports';
import { readDeclarationWord } from '../typescript/declarations';
import { tryAsyncTypeParameters } from './arrows';
import { noteAwait } from './awaits';
import { openBlock, openBracket, openGroup } from './brackets';
import { readClass } from './classes';
import { readDecorator } from './decorators';
import { readFunction } from './functions';
import { readKeywordStatement } from './statements';
import { openTemplate } from './templates';
import { noteLiteral, noteOperandStart, noteValue } from './values';
import { readVariablesWord } from './variables';

export function readOperandOrStatement(): void {
  if (INSPECTS && tokenStart === awaitedCollection) {
    openCollection(token === Char.OpenBrace ? FrameKind.Object : FrameKind.Group);
    return;
  }
  switch (token) {
    case Token.Name:
      readName();
      break;
    case Token.String:
      noteLiteral();
      advanceTo(State.Operator);
      break;
    case Token.Number:
      advanceTo(State.Operator);
      break;
    case Char.OpenBrace:
      if (expectsStatement()) openBlock(State.Statement);
      else openBracket(FrameKind.Object, State.Member, State.Operator);
      break;
    case Char.OpenParen:
    case Char.OpenBracket:
      openGroup(State.Operator);
      break;
    case Char.Backtick:
      noteLiteral();
      openTemplate(NO_RECORD);
      break;
    case Char.Slash:
      readRegex();
      break;
    case Char.LessThan:
      readAngleOperand();
      break;
    case Char.Equals:
      // The end of `+=` or the like, unless it is that of `>=`.
      if (!endsComparison()) removeMarks(Mark.InSum);
      advanceTo(State.Operand);
      break;
    case Char.At:
      keepDeclaring();
      readDecorator();
      break;
    case Word.Function:
      readFunction(stateAfterBody());
      break;
    case Word.Class:
      readClass(stateAfterBody());
      break;
    case Word.Import:
      if (!readImportExpression()) readImportDeclaration();
      break;
    default:
      if (wantsMetadata() && token === Token.Spread) addMarks(Mark.InRest);
      if (INSPECTS && token === Word.New) readNew();
      // What is left is a prefix operator, or is not valid here and is passed over like one.
      else if (!(isReserved(token) && readKeywordStatement())) advanceTo(State.Operand);
  }
}

function endsComparison(): bool {
  return (
    charBefore(tokenStart) === Char.GreaterThan && charBefore(tokenStart - 1) !== Char.GreaterThan
  );
}

/** `function f() {} /a/` has a regex, and `x = function () {} / a` has a division. */
function stateAfterBody(): i32 {
  return expectsDeclaration() ? State.Statement : State.Operator;
}

function readName(): void {
  const name = word;
  const start = tokenStart;
  if (READS_PHRASES) notePhraseWord();
  if (INSPECTS && name === Word.Match) noteMatch();
  if (INSPECTS && name === Word.Await) noteAwait();
  const startsForHead = previousToken === Char.OpenParen && frameKind() === FrameKind.ForHead;
  advance();
  if (name === Word.None) {
    noteName(start);
    setState(State.Operator);
  } else if ((expectsStatement() || startsForHead) && readVariablesWord(name)) {
    return;
  } else if (name === Word.Await) {
    setState(State.Operand);
  } else if (name === Word.Yield) {
    setState(startsLine() ? State.Complete : State.Operand);
  } else if (
    name === Word.Async &&
    (token === Word.Function || startsComponentOrHook()) &&
    !startsLine()
  ) {
    keepDeclaring();
  } else if (state === State.Operand || !readDeclarationWord(name, start)) {
    noteName(start);
    setState(State.Operator);
    if (name === Word.Async && !isInCallee()) readAsyncHead(start);
  } else {
    noteTypeSyntax();
  }
}

/** For the name before the current token. A label is no value, and nor is the `async` of `async a =>`. */
function noteName(start: i32): void {
  if (!wantsValues() || (token === Char.Colon && state === State.Statement)) return;
  if (isNameOnSameLine() && spells(skipTrivia(tokenEnd), '=>')) noteOperandStart(start);
  else noteValue(start);
}

/** The parentheses after `async` may be parameters, so they are no call's. */
function readAsyncHead(start: i32): void {
  tryAsyncTypeParameters();
  if (token !== Char.OpenParen) return;
  openGroup(State.Operator);
  if (wantsAtLoad()) setFrameRecord(start + 'async'.length);
}

function readRegex(): void {
  const end = skipRegex(tokenStart);
  // In Flow, `new A<B> / c` divides.
  if (INSPECTS && previousToken === Char.GreaterThan) doubtLanguage();
  // After what may be an element, this may be the slash of `</a>`.
  if (signs & Sign.Element && charBefore(tokenStart) === Char.LessThan)
    noteClosingTag(tokenStart - 1);
  if (end < 0) {
    fail(Failure.UnterminatedRegex, ~end);
  } else {
    if (READS_PHRASES) noteOpaqueEnd(end);
    setState(State.Operator);
    resumeAt(end);
  }
}
