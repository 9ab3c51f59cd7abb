// Class heads and decorators.

import { Char } from '../text/chars';
import { Word } from '../text/words';
import { openBracket } from '../tokenizer/brackets';
import { FrameKind, popFrame, pushFrame, State, setState, state } from '../tokenizer/context';
import { advance, eat, Token, token, tokenStart, word } from '../tokenizer/tokens';
import { readDeclaredName } from './exported-names';
import { advanceTo } from './operands';
import { skipTypeGroup, skipTypeParameters } from './type-groups';
import { skipTypeList } from './types';

/** `afterBody` is `Statement` for a declaration and `Operator` for an expression. */
export function readClass(afterBody: i32): void {
  advance();
  if (token === Token.Name && word !== Word.Implements) {
    if (afterBody === State.Statement) readDeclaredName();
    else advance();
  }
  // The base class is any expression, even a class, so the head needs a frame to wait in.
  pushFrame(FrameKind.ClassHead, afterBody, tokenStart);
  setState(State.Operator);
}

/** Returns false for a token that continues the expression of the base class. */
export function readClassHeadToken(): bool {
  if (token === Char.OpenBrace) openBracket(FrameKind.ClassBody, State.Member, popFrame());
  else if (token === Word.Extends) advanceTo(State.Operand);
  else if (token === Char.LessThan) skipTypeGroup();
  else if (word === Word.Implements) skipTypeList();
  else return false;
  return true;
}

/** A decorator leaves the state as it found it. */
export function readDecorator(): void {
  advance();
  eat(Token.Name);
  continueDecorator();
}

export function continueDecorator(): void {
  while (eat(Char.Exclamation) || token === Char.Dot) {
    if (eat(Char.Dot)) eat(Token.Name);
  }
  skipTypeParameters();
  if (token === Char.OpenParen) openBracket(FrameKind.DecoratorArguments, State.Operand, state);
}
