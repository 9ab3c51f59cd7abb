// Functions and methods, from the name to the body.

import { Char } from '../text/chars';
import { openBlock, openBracket } from '../tokenizer/brackets';
import { FrameKind, State, setState, state } from '../tokenizer/context';
import { advance, eat, Token, token } from '../tokenizer/tokens';
import { readDeclaredName } from './exported-names';
import { skipTypeParameters } from './type-groups';
import { skipType } from './types';

/** `afterBody` is `Statement` for a declaration and `Operator` for an expression. */
export function readFunction(afterBody: i32): void {
  advance();
  eat(Char.Star);
  if (token === Token.Name) {
    if (afterBody === State.Statement) readDeclaredName();
    else advance();
  }
  readSignature(afterBody);
}

export function readSignature(afterBody: i32): void {
  skipTypeParameters();
  setState(afterBody);
  if (token === Char.OpenParen) openBracket(FrameKind.Parameters, State.Operand, afterBody);
}

/** Reads on after the parameters, with the state already that which follows the body. */
export function readFunctionTail(): void {
  const afterBody = state;
  if (eat(Char.Colon)) skipType();
  if (token === Char.OpenBrace) openBlock(afterBody);
  // An overload has no body, and its semicolon is part of it.
  else if (afterBody === State.Statement) eat(Char.Semicolon);
}
