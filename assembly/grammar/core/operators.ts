// What a token means after an operand. A slash here divides, unless a semicolon is implied first.

import { Char } from '../text/chars';
import { charAt } from '../text/source';
import { Word } from '../text/words';
import { openGroup, openTemplate } from '../tokenizer/brackets';
import {
  FrameKind,
  frameKind,
  Mark,
  NO_RECORD,
  removeMarks,
  State,
  setState,
  state,
} from '../tokenizer/context';
import {
  advance,
  eat,
  resumeAt,
  startsLine,
  Token,
  token,
  tokenEnd,
  word,
} from '../tokenizer/tokens';
import { readClassHeadToken } from './classes';
import { advanceTo } from './operands';
import { tryTypeArguments } from './type-arguments';
import { skipType } from './types';

/** Whether JavaScript has no expression in which this token follows an operand. */
export function cannotFollowOperand(): bool {
  switch (token) {
    case Token.Name:
    case Token.String:
    case Token.Number:
    case Char.OpenBrace:
    case Char.Tilde:
    case Char.At:
      return true;
    // These two can follow one, but only on its own line.
    case Token.Update:
    case Char.Exclamation:
      return true;
    default:
      return token >= Word.Case && token !== Word.In && token !== Word.Instanceof;
  }
}

/** Automatic semicolon insertion: a line end comes before a token that cannot continue. */
export function needsSemicolon(): bool {
  if (frameKind() > FrameKind.ClassBody || !startsLine()) return false;
  if (state === State.Complete) {
    return (
      token !== Char.Comma &&
      token !== Char.Semicolon &&
      token !== Char.Colon &&
      token !== Char.Equals
    );
  }
  if (token === Char.OpenParen || token === Char.OpenBracket || token === Char.Backtick) {
    return state === State.Postfix;
  }
  return cannotFollowOperand();
}

export function readOperator(): void {
  if (frameKind() === FrameKind.ClassHead && readClassHeadToken()) return;
  switch (token) {
    case Char.Dot:
      advanceTo(State.Operator);
      eat(Token.Name);
      break;
    case Char.OpenParen:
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
      // A token that cannot be here is read as the start of an operand: the lexer does not validate.
      if (cannotFollowOperand()) setState(State.Operand);
      else advanceTo(State.Operand);
  }
}

function readLessThan(): void {
  if (state === State.Operator && tryTypeArguments()) return;
  setState(State.Operand);
  // The second half of `<<` must not open an element.
  resumeAt(tokenEnd + i32(charAt(tokenEnd) === Char.LessThan));
}

function readWordOperator(): void {
  const inForHead = frameKind() === FrameKind.ForHead;
  if (word === Word.As || word === Word.Satisfies) {
    advance();
    skipType();
    setState(State.Postfix);
  } else if (word === Word.In || (word === Word.Of && inForHead)) {
    if (inForHead) removeMarks(Mark.Declaring);
    advanceTo(State.Operand);
  } else {
    // `async x => x`, or `private x` among parameters.
    setState(State.Operand);
  }
}
