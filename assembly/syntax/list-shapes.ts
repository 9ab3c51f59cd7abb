// What a parenthesized part of a type holds. It tells the function type `(a) => B` from the return
// type and body `(A | B) => c`.

import { Char } from '../text/chars';
import { isValueWord, Word } from '../text/words';
import { Token, token, word } from '../tokenizer/tokens';

export const enum ListShape {
  Invalid,
  /** `(A | B)`, `(null)` */
  Type,
  /** `(a)`, which could be either. */
  Name,
  /** `({ a })` or `([a])`, which could be either. */
  Pattern,
  /** `()`, `(a, b)`, `(a: B)`, `(...a)` */
  Parameters,
}

export let lastShape: i32 = ListShape.Invalid;

export function noteShape(shape: i32): void {
  lastShape = shape;
}

/** The shape of a list that starts with the current token and has no more in it. */
export function shapeOfFirst(): i32 {
  if (token === Char.CloseParen || token === Token.Spread) return ListShape.Parameters;
  if (token === Char.OpenBrace || token === Char.OpenBracket) return ListShape.Pattern;
  const isName = token === Token.Name && (word === Word.This || !isValueWord(word));
  return isName ? ListShape.Name : ListShape.Type;
}
