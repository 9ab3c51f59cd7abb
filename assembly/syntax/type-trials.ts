// Checks a bracketed part of what may be a type against the grammar of types. This is what tells
// `f<(a: B) => C>(d)` from `f < (a ? b : c) > (d)`. It runs only while speculating, and the depth
// limit of that bounds its recursion.

import { Mode } from '../protocol';
import { inMode } from '../run';
import { Char, closerFor } from '../text/chars';
import { Word } from '../text/words';
import { continueTemplate, openTemplate } from '../tokenizer/brackets';
import { frame, NO_RECORD } from '../tokenizer/context';
import {
  advance,
  eat,
  isAnyWord,
  peekChar,
  startsLine,
  Token,
  token,
  word,
} from '../tokenizer/tokens';
import { ListShape, lastShape, noteShape, shapeOfFirst } from './list-shapes';
import { enterTrialGroup, leaveTrialGroup } from './speculation';
import { skipType } from './types';

/** Reads from the opening bracket, `<` or backtick at the current token to the end of its group. */
export function checkTypeGroup(): bool {
  let isType: bool;
  if (!enterTrialGroup()) isType = false;
  else if (token === Char.Backtick) isType = checkTemplate();
  else if (token === Char.OpenBrace) isType = checkMembers();
  else if (token === Char.OpenParen) isType = checkParenthesized();
  else isType = checkList() !== ListShape.Invalid;
  leaveTrialGroup();
  return isType;
}

function checkTemplate(): bool {
  const outerFrame = frame;
  for (openTemplate(NO_RECORD); frame !== outerFrame; continueTemplate()) {
    if (!skipType() || token !== Char.CloseBrace) return false;
  }
  return true;
}

/** Parameters, a tuple, type arguments or type parameters: `...a?: T` and `const T = U`. */
function checkList(): i32 {
  const inAngles = token === Char.LessThan;
  const closer = closerFor(token);
  advance();
  let shape = shapeOfFirst();
  if (shape === ListShape.Name && peekChar() !== closer) shape = ListShape.Type;
  while (token !== closer) {
    if (!inAngles) eat(Token.Spread);
    else if (peekChar() !== Char.GreaterThan) eat(Word.Const);
    if (!skipType()) return ListShape.Invalid;
    // On the same line, the constraint has been read as the start of a conditional type.
    if (inAngles && eat(Word.Extends) && !skipType()) return ListShape.Invalid;
    if (token !== closer) shape = ListShape.Parameters;
    if (!inAngles) eat(Char.Question);
    if (eat(inAngles ? Char.Equals : Char.Colon) && !skipType()) return ListShape.Invalid;
    if (!eat(Char.Comma)) break;
  }
  return eat(closer) ? shape : ListShape.Invalid;
}

function checkParenthesized(): bool {
  noteShape(checkList());
  return lastShape === ListShape.Parameters
    ? token === Token.Arrow
    : lastShape !== ListShape.Invalid;
}

function checkMembers(): bool {
  advance();
  while (token !== Char.CloseBrace) {
    if (!checkMember()) return false;
    if (!eat(Char.Semicolon) && !eat(Char.Comma) && !startsLine()) break;
  }
  return eat(Char.CloseBrace);
}

function eatMappingSign(): bool {
  return eat(Char.Plus) || eat(Char.Minus);
}

function checkMember(): bool {
  if (token !== Char.OpenParen && token !== Char.LessThan && !checkKey()) return false;
  if (token === Char.LessThan && !checkTypeGroup()) return false;
  if (token === Char.OpenParen) {
    // In a signature the list is one of parameters, whatever follows it.
    const isList = enterTrialGroup() && checkList() !== ListShape.Invalid;
    leaveTrialGroup();
    if (!isList) return false;
  }
  return !eat(Char.Colon) || skipType();
}

/** Modifiers, a key and a `?`. */
function checkKey(): bool {
  eatMappingSign();
  // In JavaScript, `a < (() => { import(b) }) > (c)` has a call, which must not be lost.
  if (token === Word.Import && peekChar() === Char.OpenParen && !inMode(Mode.TypeScript))
    return false;
  // A modifier, which is `readonly`, `get` or `set`, or else the key itself.
  const hasWord = isAnyWord();
  if (hasWord) advance();
  const mayHaveKey = !hasWord || !startsLine();
  if (mayHaveKey && token === Char.OpenBracket) {
    if (!checkComputedKey()) return false;
  } else if (mayHaveKey && (isAnyWord() || token === Token.String || token === Token.Number)) {
    advance();
  } else if (!hasWord) {
    return false;
  }
  eatMappingSign();
  eat(Char.Question);
  return true;
}

/** `[a.b]`, `[k: string]` or `[K in T as U]` */
function checkComputedKey(): bool {
  do {
    advance();
    if (!skipType()) return false;
  } while (token === Char.Colon || token === Word.In || word === Word.As);
  return eat(Char.CloseBracket);
}
