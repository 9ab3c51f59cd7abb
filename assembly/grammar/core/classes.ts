// The head of a class, from its keyword to the `{` of its body.

import { INSPECTS } from '../../features';
import { isFlow, wantsMetadata } from '../../mode';
import { noteTypeArguments } from '../../phrases/references';
import { Char } from '../../text/chars';
import { Word } from '../../text/words';
import { addMarks, FrameKind, hasMark, Mark, popFrame, pushFrame } from '../../tokens/frames';
import { advanceTo, State, setState } from '../../tokens/states';
import { advance, previousEnd, Token, token, tokenStart, word } from '../../tokens/tokens';
import { readDeclaredClass } from '../flow/declarations';
import { readDeclaredName } from '../modules/exported-names';
import { skipTypeArguments, skipTypeParameters } from '../types/generics';
import { skipHeritage } from '../types/types';
import { isDecoratedClass } from '../typescript/metadata';
import { openBracket } from './brackets';

/** `afterBody` is `Statement` for a declaration and `Operator` for an expression. */
export function readClass(afterBody: i32): void {
  advance();
  if (token === Token.Name && word !== Word.Implements) {
    if (afterBody === State.Statement) readDeclaredName();
    else advance();
  }
  readClassTail(afterBody);
}

/** Reads on after the name. */
export function readClassTail(afterBody: i32): void {
  skipTypeParameters();
  if (isFlow() && hasMark(Mark.Ambient)) {
    readDeclaredClass();
    return;
  }
  // The base class is any expression, even a class, so the head needs a frame to wait in.
  pushFrame(FrameKind.ClassHead, afterBody, tokenStart);
  setState(State.Operator);
}

/** Returns false for a token that continues the expression of the base class. */
export function readClassHeadToken(): bool {
  if (token === Char.OpenBrace) openClassBody();
  else if (token === Word.Extends) advanceTo(State.Operand);
  else if (token === Char.LessThan) readBaseArguments();
  else if (word === Word.Implements) skipHeritage();
  else return false;
  return true;
}

function openClassBody(): void {
  const afterBody = popFrame();
  const isDecorated = wantsMetadata() && isDecoratedClass();
  openBracket(FrameKind.ClassBody, State.Member, afterBody);
  if (isDecorated) addMarks(Mark.InDecoratedClass);
}

function readBaseArguments(): void {
  const start = tokenStart;
  // The base may be a call that names a dependency, so a run must not stop in its type arguments.
  if (INSPECTS) addMarks(Mark.Unfinished);
  skipTypeArguments();
  if (INSPECTS) noteTypeArguments(start, previousEnd);
}
