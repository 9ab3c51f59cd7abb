// Functions and methods, from the name to the body.

import { isFlow, wantsMetadata } from '../../mode';
import { OutlineKind } from '../../protocol';
import { Char } from '../../text/chars';
import { FrameKind, hasMark, Mark } from '../../tokens/frames';
import { State, setState, state } from '../../tokens/states';
import { advance, eat, Token, token, tokenStart } from '../../tokens/tokens';
import { readDeclaredSignature, skipFlowResult } from '../flow/declarations';
import { readDeclaredName } from '../modules/exported-names';
import { skipReturnType } from '../types/function-types';
import { skipTypeParameters } from '../types/generics';
import { TypeContext } from '../types/types';
import { noteSignatureEnd } from '../typescript/metadata';
import { openBracket, openFunctionBody } from './brackets';
import { noteFunctionFrame } from './function-scopes';
import { outlineTokenAs } from './outlining';
import { noteHoistedFunction } from './values';

/** `afterBody` is `Statement` for a declaration and `Operator` for an expression. */
export function readFunction(afterBody: i32): void {
  advance();
  if (token === Char.Star) outlineTokenAs(OutlineKind.Generator);
  eat(Char.Star);
  if (afterBody === State.Statement) noteHoistedFunction();
  if (token === Token.Name) {
    if (afterBody === State.Statement) readDeclaredName();
    else advance();
  }
  readSignature(afterBody);
}

export function readSignature(afterBody: i32): void {
  if (isFlow() && afterBody === State.Statement && hasMark(Mark.Ambient)) {
    readDeclaredSignature();
    return;
  }
  skipTypeParameters();
  setState(afterBody);
  if (token !== Char.OpenParen) return;
  openBracket(FrameKind.Parameters, State.Operand, afterBody);
  noteFunctionFrame();
}

/** Reads on after the parameters, with the state already that which follows the body. */
export function readFunctionTail(): void {
  const afterBody = state;
  const colon = tokenStart;
  if (isFlow()) skipFlowResult();
  else if (eat(Char.Colon)) skipReturnType(TypeContext.Plain);
  if (wantsMetadata()) noteSignatureEnd(colon);
  if (token === Char.OpenBrace) {
    openFunctionBody(afterBody);
    noteFunctionFrame();
  } else if (afterBody === State.Statement) {
    // An overload has no body, and its semicolon is part of it.
    eat(Char.Semicolon);
  }
}
