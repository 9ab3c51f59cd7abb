// What a token means where an operand or a statement starts. A slash here opens a regex.

import { Failure, Mode } from '../protocol';
import { inMode } from '../run';
import { Char } from '../text/chars';
import { charBefore } from '../text/source';
import { skipRegex } from '../text/spans';
import { isReserved, Word } from '../text/words';
import { openBlock, openBracket, openGroup, openTemplate } from '../tokenizer/brackets';
import { FrameKind, frameKind, NO_RECORD, State, setState, state } from '../tokenizer/context';
import {
  advance,
  fail,
  previousToken,
  resumeAt,
  startsLine,
  Token,
  token,
  tokenStart,
  word,
} from '../tokenizer/tokens';
import { readClass, readDecorator } from './classes';
import { readDeclarationWord, readVariablesWord } from './declarations';
import { readImportExpression } from './dynamic-imports';
import { readFunction } from './functions';
import { readImportDeclaration } from './imports';
import { openElement, startsGenericArrow } from './jsx';
import { readKeywordStatement } from './statements';
import { skipTypeGroup, tryTypeGroup } from './type-groups';

/** Whether a `<` has stood where JavaScript allows none: a cast, or an element read as code. */
let sawAngleOperand: bool = false;

export function resetOperands(): void {
  sawAngleOperand = false;
}

export function readOperandOrStatement(): void {
  switch (token) {
    case Token.Name:
      readName();
      break;
    case Token.String:
    case Token.Number:
      advanceTo(State.Operator);
      break;
    case Char.OpenBrace:
      if (state <= State.Declaration) openBlock(State.Statement);
      else openBracket(FrameKind.Object, State.Member, State.Operator);
      break;
    case Char.OpenParen:
    case Char.OpenBracket:
      openGroup(State.Operator);
      break;
    case Char.Backtick:
      openTemplate(NO_RECORD);
      break;
    case Char.Slash:
      readRegex();
      break;
    case Char.LessThan:
      readAngleOperand();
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
      // What is left is a prefix operator, or is not valid here and is passed over like one.
      if (!(isReserved(token) && readKeywordStatement())) advanceTo(State.Operand);
  }
}

export function advanceTo(next: i32): void {
  setState(next);
  advance();
}

/** `function f() {} /a/` has a regex, and `x = function () {} / a` has a division. */
function stateAfterBody(): i32 {
  return state < State.Operand ? State.Statement : State.Operator;
}

/** After a modifier, a declaration may still follow, but the statement has begun. */
export function keepDeclaring(): void {
  if (state === State.Statement) setState(State.Declaration);
}

function readName(): void {
  const name = word;
  const startsForHead = previousToken === Char.OpenParen && frameKind() === FrameKind.ForHead;
  advance();
  if (name === Word.None) {
    setState(State.Operator);
  } else if ((state <= State.Declaration || startsForHead) && readVariablesWord(name)) {
    return;
  } else if (name === Word.Await) {
    setState(State.Operand);
  } else if (name === Word.Yield) {
    setState(startsLine() ? State.Complete : State.Operand);
  } else if (name === Word.Async && token === Word.Function && !startsLine()) {
    keepDeclaring();
  } else if (state === State.Operand || !readDeclarationWord(name)) {
    setState(State.Operator);
    // `async <const T = U,>(x) => x`
    if (name === Word.Async && token === Char.LessThan && inMode(Mode.TypeScript)) {
      if (!startsLine()) tryTypeGroup(Char.OpenParen);
    }
  }
}

function readRegex(): void {
  const end = skipRegex(tokenStart);
  if (sawAngleOperand && charBefore(tokenStart) === Char.LessThan) {
    fail(Failure.ClosingTag, tokenStart - 1);
  } else if (end < 0) {
    fail(Failure.UnterminatedRegex, ~end);
  } else {
    setState(State.Operator);
    resumeAt(end);
  }
}

/** An element, the type parameters of an arrow function, or the type of a cast. */
function readAngleOperand(): void {
  setState(State.Operand);
  if (!inMode(Mode.Jsx)) {
    sawAngleOperand = true;
  } else if (!startsGenericArrow()) {
    openElement(tokenStart);
    return;
  }
  // Without TypeScript to go by, it may yet be an element, which is then passed over as code.
  if (inMode(Mode.TypeScript)) skipTypeGroup();
  else if (!tryTypeGroup(Token.None)) advance();
}
