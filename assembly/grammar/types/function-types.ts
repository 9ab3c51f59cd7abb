// Function and constructor types, their parameters, and return types.

import { isFlow } from '../../mode';
import { Char } from '../../text/chars';
import { Word } from '../../text/words';
import { frame, moveToFrame } from '../../tokens/stack';
import {
  advance,
  eat,
  isNameOnSameLine,
  precedesWord,
  previousEnd,
  rewindTo,
  Token,
  token,
  word,
} from '../../tokens/tokens';
import { skipChecks, skipFlowParameter } from './flow';
import { skipTypeParameters } from './generics';
import { continuesGroup, enterGroup, leaveGroup } from './groups';
import { skipBindingPattern, skipInitializer } from './patterns';
import { isLabel } from './primary-types';
import { skipAnnotation, skipTypeIn } from './types';

export function startsFunctionType(): bool {
  if (token === Char.OpenParen) return !isFlow() && startsParameters();
  if (word === Word.Abstract) return precedesWord(Word.New);
  return token === Char.LessThan || token === Word.New;
}

/** Tells `(a) => B` and `({ a }: A) => B` from `(A)` and `({ a: A })`, as TypeScript does. */
function startsParameters(): bool {
  const start = previousEnd;
  const outerFrame = frame;
  advance();
  let isParameter = token === Char.CloseParen || token === Token.Spread || isLabel();
  if (!isParameter && skipBindingPattern()) {
    isParameter = eat(Char.CloseParen)
      ? token === Token.Arrow
      : token === Char.Colon ||
        token === Char.Comma ||
        token === Char.Question ||
        token === Char.Equals;
  }
  moveToFrame(outerFrame);
  rewindTo(start);
  return isParameter;
}

/** `abstract new <T>(a: T) =>` */
export function skipFunctionTypeHead(): bool {
  if (word === Word.Abstract) advance();
  eat(Word.New);
  return skipSignature() && eat(Token.Arrow);
}

/** `<T>(a: T)` */
export function skipSignature(): bool {
  if (!skipTypeParameters() || token !== Char.OpenParen) return false;
  return leaveGroup(!enterGroup() || skipParameters());
}

export function skipParameters(): bool {
  do {
    if (!(isFlow() ? skipFlowParameter() : skipParameter())) return false;
  } while (continuesGroup());
  return true;
}

/** `...a?: A = b` */
function skipParameter(): bool {
  eat(Token.Spread);
  if (isLabel()) advance();
  else if (!skipBindingPattern()) return false;
  eat(Char.Question);
  return skipAnnotation() && skipInitializer();
}

/** A type, `a is B`, `asserts a` or `asserts a is B`. */
export function skipReturnType(context: i32): bool {
  if (isFlow() && skipChecks()) return true;
  if (skipPredicateHead() && !skipTypeIn(context)) return false;
  if (isFlow()) skipChecks();
  return true;
}

/** Skips what a predicate has before its type. Returns false for `asserts a`, which has none. */
export function skipPredicateHead(): bool {
  if (token !== Token.Name) return true;
  const mayBeModifier = word === Word.Asserts || (isFlow() && word === Word.Implies);
  const hasModifier = mayBeModifier && !precedesWord(Word.Is) && precedesNameOnLine();
  if (hasModifier) advance();
  const hasType = precedesWord(Word.Is);
  if (hasType || hasModifier) advance();
  if (hasType) advance();
  return hasType || !hasModifier;
}

function precedesNameOnLine(): bool {
  const start = previousEnd;
  advance();
  const isName = isNameOnSameLine();
  rewindTo(start);
  return isName;
}
