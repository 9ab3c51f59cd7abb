// Finds the end of a TypeScript type. Only its outermost level needs the grammar; what is in
// brackets is left to `type-groups`.

import { Char } from '../text/chars';
import { Word } from '../text/words';
import {
  advance,
  eat,
  isNameOnSameLine,
  startsLine,
  Token,
  token,
  word,
} from '../tokenizer/tokens';
import { readImportType } from './import-types';
import { isSpeculating } from './speculation';
import { groupHadParameters, skipTypeGroup, tryTypeGroup } from './type-groups';

export const enum TypePlace {
  Annotation,
  /** After `as` or `satisfies`, where a `<` may be a comparison. */
  Expression,
}

/** Returns false, having stopped at the token in the way, if this is not a whole type. */
export function skipType(place: TypePlace): bool {
  // In `A extends B ? C : D`, each `extends` allows one `?`, and each `?` allows one colon.
  let openConditions: i32 = 0;
  let openBranches: i32 = 0;
  while (true) {
    const infers = skipTypePrefixes();
    const first = token;
    const firstWord = word;
    if (!skipPrimaryType()) return false;
    if (first === Char.OpenParen && groupHadParameters && eat(Token.Arrow)) continue;
    if (isTypeModifier(first, firstWord)) continue;
    if (!skipTypeSuffixes(place)) return false;

    if (token === Char.Question && openConditions > 0) {
      openConditions--;
      openBranches++;
    } else if (token === Char.Colon && openBranches > 0) {
      openBranches--;
    } else if (token === Word.Extends && !startsLine()) {
      // That of `infer U extends V` is a constraint.
      if (!infers) openConditions++;
    } else if (token !== Char.Bar && token !== Char.Ampersand) {
      if (word !== Word.Is || startsLine()) return true;
    }
    advance();
  }
}

/** Reads the keyword at the current token and the list of types after it. */
export function skipTypeList(): void {
  do advance();
  while (skipType(TypePlace.Annotation) && token === Char.Comma);
}

/** Returns whether the last of them is `infer`. */
function skipTypePrefixes(): bool {
  let infers = false;
  while (
    token === Char.Bar ||
    token === Char.Ampersand ||
    token === Char.Minus ||
    word === Word.Typeof ||
    word === Word.New ||
    word === Word.Keyof ||
    word === Word.Readonly ||
    word === Word.Unique ||
    word === Word.Infer
  ) {
    infers = word === Word.Infer;
    advance();
  }
  return infers;
}

function skipPrimaryType(): bool {
  switch (token) {
    case Char.LessThan:
      // `<T>(x: T) => T`
      return skipTypeGroup() && token === Char.OpenParen;
    case Char.OpenParen:
    case Char.OpenBracket:
    case Char.OpenBrace:
    case Char.Backtick:
      return skipTypeGroup();
    case Word.Import:
      return readImportType();
    case Token.Name:
    case Token.String:
    case Token.Number:
    case Word.Void:
    case Word.Const:
      advance();
      return true;
    default:
      return false;
  }
}

/** Whether what was read as a type only leads to one: `<T>`, `asserts`, or `abstract` with `new`. */
function isTypeModifier(first: i32, firstWord: i32): bool {
  if (firstWord === Word.Asserts) return isNameOnSameLine() && word !== Word.Is;
  return first === Char.LessThan || (firstWord === Word.Abstract && token === Word.New);
}

/** Members, indexes and type arguments. */
function skipTypeSuffixes(place: TypePlace): bool {
  while (true) {
    if (eat(Char.Dot)) {
      if (!eat(Token.Name)) return false;
    } else if ((token !== Char.OpenBracket && token !== Char.LessThan) || startsLine()) {
      return true;
    } else if (token === Char.LessThan && place === TypePlace.Expression && !isSpeculating) {
      // `a as number < b`
      if (!tryTypeGroup(Token.None)) return true;
    } else if (!skipTypeGroup()) {
      return false;
    }
  }
}
