// Tokens that must come next, and the failure when one does not.

import { Failure } from '../protocol';
import { FrameKind, frameKind, frameStart, hasNoBracket } from './frames';
import { advance, eat, fail, Token, token, tokenStart, word } from './tokens';

/** Fails at the current token. At the end of the text, it blames what is still open. */
export function failUnexpected(): void {
  const kind = frameKind();
  if (token !== Token.End) fail(Failure.UnexpectedToken, tokenStart);
  else if (hasNoBracket(kind)) fail(Failure.UnexpectedEnd, tokenStart);
  else if (kind === FrameKind.Substitution) fail(Failure.UnterminatedTemplate, frameStart());
  else if (kind === FrameKind.JsxElement) fail(Failure.UnclosedElement, frameStart());
  else fail(Failure.UnclosedBracket, frameStart());
}

export function expect(kind: i32): void {
  if (!eat(kind)) failUnexpected();
}

export function expectWord(expected: i32): void {
  if (word === expected) advance();
  else failUnexpected();
}
