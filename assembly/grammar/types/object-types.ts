// Object types, mapped types and the bodies of interfaces.

import { hasTypes, isFlow } from '../../mode';
import { Char } from '../../text/chars';
import { Word } from '../../text/words';
import {
  advance,
  eat,
  isAnyWord,
  peekChar,
  previousEnd,
  rewindTo,
  startsLine,
  Token,
  token,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { skipExactBar, skipSpreadMember } from './flow';
import { skipParameters, skipReturnType, skipSignature } from './function-types';
import { enterGroup, leaveGroup } from './groups';
import { skipExpression } from './patterns';
import { isLabel } from './primary-types';
import { isSpeculating } from './speculation';
import { skipAnnotation, skipType, TypeContext } from './types';

export function skipObjectType(): bool {
  return leaveGroup(!enterGroup() || skipMembers());
}

function skipMembers(): bool {
  do {
    if (isFlow() && !skipExactBar()) break;
    if (!skipMember()) return false;
  } while ((eat(Char.Semicolon) || eat(Char.Comma) || startsLine()) && token !== Char.CloseBrace);
  if (isFlow()) skipExactBar();
  return true;
}

/** `a?: A`, `get a(): A` or `<T>(a: T): A` */
function skipMember(): bool {
  if (isFlow() && token === Token.Spread) return skipSpreadMember();
  if (!startsSignature() && !skipKey()) return false;
  if (!startsSignature()) return skipAnnotation();
  return skipSignature() && (!eat(Char.Colon) || skipReturnType(TypeContext.Plain));
}

function startsSignature(): bool {
  return token === Char.OpenParen || token === Char.LessThan;
}

function skipMappingSign(): void {
  if (token === Char.Plus || token === Char.Minus) advance();
}

/** `-readonly [K in T]+?`. Modifiers need not be told from keys, since any word can be either. */
function skipKey(): bool {
  skipMappingSign();
  const start = tokenStart;
  for (; isAnyWord() || (isFlow() && isInFlowKey()); advance()) {
    // In JavaScript, `a < (() => { import(b) }) > (c)` has a call, which must not be lost.
    const mayBeCall =
      (token === Word.Import || word === Word.Require) && isSpeculating && !hasTypes();
    if (mayBeCall && peekChar() === Char.OpenParen) return false;
  }
  if (token === Char.OpenBracket) {
    if (!leaveGroup(!enterGroup() || skipComputedKey())) return false;
  } else if (token === Token.String || token === Token.Number) {
    advance();
  } else if (tokenStart === start) {
    return false;
  }
  skipMappingSign();
  eat(Char.Question);
  return true;
}

/** `static +a` and `@@iterator` */
function isInFlowKey(): bool {
  return token === Char.Plus || token === Char.Minus || token === Char.At;
}

/** `k: string`, `K in T as U`, or else an expression; in Flow, a type. */
function skipComputedKey(): bool {
  if (isLabel()) return skipParameters();
  const start = previousEnd;
  if (eat(Token.Name) && eat(Word.In)) {
    if (!skipType()) return false;
    if (word !== Word.As) return true;
    advance();
    return skipType();
  }
  rewindTo(start);
  return isFlow() ? skipType() : skipExpression();
}
