// What a token means after an operand. A slash here divides, unless a semicolon is implied first.

import { INSPECTS, READS_PHRASES } from '../../features';
import { isOutlining } from '../../output/outline';
import { awaitedCollection, awaitedFactory } from '../../phrases/awaited';
import { OutlineKind } from '../../protocol';
import { Char } from '../../text/chars';
import { charAt } from '../../text/source';
import { Word } from '../../text/words';
import { FrameKind, frameKind, Mark, NO_RECORD, removeMarks } from '../../tokens/frames';
import { advanceTo, State, setState, state } from '../../tokens/states';
import {
  advance,
  eat,
  resumeAt,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { openCollection } from '../commonjs/collections';
import { notePhraseWord, openFactoryArguments } from '../commonjs/names';
import { endCallee } from '../flow/constructions';
import { openCases, startsCases } from '../flow/match';
import { noteBinaryOperator, readCast } from '../typescript/casts';
import { tryTypeArguments } from '../typescript/type-arguments';
import { openBracket, openGroup } from './brackets';
import { readClassHeadToken } from './classes';
import { outlineTokenAs } from './outlining';
import { cannotFollowOperand } from './semicolons';
import { openTemplate } from './templates';
import { noteEquals } from './variables';

export function readOperator(): void {
  if (frameKind() === FrameKind.ClassHead && readClassHeadToken()) return;
  switch (token) {
    case Char.Dot:
      advanceTo(State.Operator);
      if (READS_PHRASES && token === Token.Name) notePhraseWord();
      if (isOutlining() && token === Token.Name) outlineTokenAs(OutlineKind.Member);
      eat(Token.Name);
      break;
    case Char.OpenParen:
      openArguments();
      break;
    case Char.OpenBracket:
      openGroup(State.Operator);
      break;
    case Char.Backtick:
      openTemplate(NO_RECORD);
      break;
    case Token.Update:
      advanceTo(State.Postfix);
      break;
    case Char.Exclamation:
      // `a!` and `let a!: T`
      advance();
      break;
    case Char.LessThan:
      readLessThan();
      break;
    case Token.Name:
    case Word.In:
      readWordOperator();
      break;
    default:
      if (startsCases()) openCases();
      // A token that cannot be here is read as the start of an operand: the lexer does not validate.
      else if (cannotFollowOperand()) setState(State.Operand);
      else readBinaryOperator();
  }
}

function openArguments(): void {
  endCallee();
  if (INSPECTS && tokenStart === awaitedCollection) openCollection(FrameKind.Arguments);
  else if (INSPECTS && tokenStart === awaitedFactory) openFactoryArguments();
  else openBracket(FrameKind.Arguments, State.Operand, State.Operator);
}

function readBinaryOperator(): void {
  if (INSPECTS && token === Char.Equals) noteEquals();
  noteBinaryOperator();
  advanceTo(State.Operand);
}

function readLessThan(): void {
  if (state === State.Operator && tryTypeArguments()) return;
  outlineTokenAs(OutlineKind.Other);
  noteBinaryOperator();
  setState(State.Operand);
  // The second half of `<<` must not open an element.
  resumeAt(tokenEnd + i32(charAt(tokenEnd) === Char.LessThan));
}

function readWordOperator(): void {
  const inForHead = frameKind() === FrameKind.ForHead;
  if (word === Word.As || word === Word.Satisfies) {
    readCast();
  } else if (word === Word.In || (word === Word.Of && inForHead)) {
    if (inForHead) removeMarks(Mark.Declaring);
    readBinaryOperator();
  } else {
    // `async x => x`, or `private x` among parameters.
    setState(State.Operand);
  }
}
