// Where Flow's types differ from TypeScript's. The shared rules call these if `isFlow()`.

import { matches } from '../../phrases/matching';
import { Char, startsName } from '../../text/chars';
import { charAt } from '../../text/source';
import { isReserved, Word } from '../../text/words';
import {
  advance,
  eat,
  peekChar,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { skipPredicateHead, skipSignature } from './function-types';
import { continuesGroup, enterGroupInFull, leaveGroup, skipNestedType } from './groups';
import { skipObjectType } from './object-types';
import { isLabel, skipLabel, skipPrimaryType, skipTypeName } from './primary-types';
import { isSpeculating } from './speculation';
import { skipHeritage, skipIndexes, skipType, TypeContext } from './types';

/** `?A`, `??A` and `renders? A`, before the type that they apply to. */
export function skipFlowPrefixes(): void {
  while (true) {
    if (word === Word.Renders && startsRenderedType()) {
      advance();
      eat(Char.Star);
    } else if (charAt(tokenStart) === Char.Question && token !== Char.Dot) {
      advance();
    } else {
      break;
    }
  }
}

function startsRenderedType(): bool {
  const next = peekChar();
  return (
    startsName(next) || next === Char.OpenParen || next === Char.Question || next === Char.Star
  );
}

/** A function type binds as tightly as a name does: `?() => A` and `A | <T>(T) => B`. */
export function skipFlowOperand(context: i32): bool {
  if (word === Word.Hook && opensSignature()) advance();
  if (token === Char.LessThan) return skipNestedType(context);
  if (token === Char.OpenParen) return skipParentheses(context);
  if (word === Word.Component && opensSignature()) {
    advance();
    return skipSignature() && (word !== Word.Renders || skipNestedType(context));
  }
  if (word === Word.Interface) {
    advance();
    if (token === Word.Extends) skipHeritage();
    return token === Char.OpenBrace && skipObjectType() && skipIndexes();
  }
  // Most reserved words can name a type, but in a try they are likelier to start an expression.
  const isName =
    isReserved(token) && token !== Word.Typeof && token !== Word.Import && !isSpeculating;
  if (isName) return skipTypeName(token === Word.Void) && skipIndexes();
  return (eat(Char.Star) || skipPrimaryType()) && skipIndexes();
}

export function opensSignature(): bool {
  return peekChar() === Char.OpenParen || peekChar() === Char.LessThan;
}

/** `(A)`, or `(A, b: B) => C`. In `(A) => B` the arrow is left for the context to claim. */
function skipParentheses(context: i32): bool {
  let isFunction = peekChar() === Char.CloseParen;
  let isList = true;
  if (enterGroupInFull()) {
    do {
      if (token === Token.Spread || isLabel()) isFunction = true;
      isList = skipFlowParameter();
      if (token === Char.Comma) isFunction = true;
    } while (isList && continuesGroup());
  }
  if (!leaveGroup(isList)) return false;
  if (!isFunction) return skipIndexes();
  return (
    eat(Token.Arrow) &&
    (!skipPredicateHead() || skipNestedType(context & ~TypeContext.NoConditional))
  );
}

/** `...a?: A`, or a type alone. A component's parameter may be named by a string. */
export function skipFlowParameter(): bool {
  eat(Token.Spread);
  skipLabel();
  return skipType();
}

/** The bar of `{|`, `|}` or `{||}`. Returns whether the object goes on. */
export function skipExactBar(): bool {
  if (charAt(tokenStart) === Char.Bar) advance();
  if (token === Char.Bar && peekChar() === Char.CloseBrace) advance();
  return token !== Char.CloseBrace;
}

/** `...A`, or `...` alone. */
export function skipSpreadMember(): bool {
  advance();
  return (
    token === Char.Comma || token === Char.Semicolon || token === Char.CloseBrace || skipType()
  );
}

/** `%checks`, if it is there. */
export function skipChecks(): bool {
  if (token !== Char.Percent || !matches(tokenEnd, 'checks')) return false;
  advance();
  advance();
  return true;
}
