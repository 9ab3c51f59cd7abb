// Finds the end of a TypeScript type. Only its outermost level needs the grammar; what is in
// brackets is left to `type-groups`.

import { Mode } from '../protocol';
import { inMode } from '../run';
import { Char } from '../text/chars';
import { charAt } from '../text/source';
import { isKeywordType, isValueWord, Word } from '../text/words';
import {
  advance,
  eat,
  isNameOnSameLine,
  peekChar,
  startsLine,
  Token,
  token,
  tokenStart,
  word,
} from '../tokenizer/tokens';
import { readImportType } from './import-types';
import { ListShape, lastShape } from './list-shapes';
import { isSpeculating } from './speculation';
import { skipTypeGroup } from './type-groups';

/** Returns false, having stopped at the token in the way, if this is not a whole type. */
export function skipType(): bool {
  return skipTypeBefore(Token.None);
}

/** `next` is `Token.Arrow` for the return type of an arrow function, and otherwise `Token.None`. */
export function skipTypeBefore(next: i32): bool {
  // In `A extends B ? C : D`, each `extends` allows one `?`, and each `?` allows one colon.
  let openConditions: i32 = 0;
  let openBranches: i32 = 0;
  let inUnion = false;
  let first: i32 = Token.None;
  while (true) {
    const hasTypeParameters = first === Char.LessThan;
    const prefix = skipTypePrefixes();
    first = token;
    const firstWord = word;
    if (prefix === Word.Typeof && first !== Token.Name && first !== Word.Import) return false;
    if (prefix === Word.Infer && first !== Token.Name) return false;
    if (prefix === Word.New && first !== Char.OpenParen && first !== Char.LessThan) return false;
    if (!skipPrimaryType()) return false;
    // Only a function type follows these, so `a << b > (c) > d` has none.
    const mustBeFunction = first !== Char.LessThan && (hasTypeParameters || prefix === Word.New);
    if (mustBeFunction && token !== Token.Arrow) return false;
    // In `(a): B | (C) => d` the arrow is not the type's, since a union cannot hold a bare function.
    const mayBeFunction = !inUnion && (prefix === Token.None || prefix === Word.New);
    if (first === Char.OpenParen && mayBeFunction && readsAsParameters(next) && eat(Token.Arrow))
      continue;
    if (isTypeModifier(first, firstWord)) continue;
    const isName = first === Token.Name && (prefix === Word.Typeof || isTypeName(firstWord));
    if ((isName || first === Word.Import) && !skipNameSuffixes()) return false;
    if (!skipIndexes()) return false;

    inUnion = token === Char.Bar || token === Char.Ampersand;
    if (token === Char.Question && openConditions > 0) {
      openConditions--;
      openBranches++;
    } else if (token === Char.Colon && openBranches > 0) {
      openBranches--;
    } else if (token === Word.Extends && !startsLine()) {
      // That of `infer U extends V` is a constraint.
      if (prefix !== Word.Infer) openConditions++;
    } else if (!inUnion && (word !== Word.Is || startsLine())) {
      return true;
    }
    advance();
  }
}

/** In `(): ({ a?: B }) => c`, needless parentheses are likelier than a pattern with no type. */
function readsAsParameters(next: i32): bool {
  if (lastShape === ListShape.Pattern) return next !== Token.Arrow;
  return lastShape !== ListShape.Type;
}

/** Whether the name that was just read can go on with members and type arguments. */
function isTypeName(name: i32): bool {
  return !isKeywordType(name) || (token === Char.Dot && !isValueWord(name));
}

/** Reads the keyword at the current token and the list of types after it. */
export function skipTypeList(): void {
  do advance();
  while (skipType() && token === Char.Comma);
}

/** Returns the last one, as its word if it has one, or `Token.None`. */
function skipTypePrefixes(): i32 {
  let last: i32 = Token.None;
  while (
    (last === Token.None && (token === Char.Bar || token === Char.Ampersand)) ||
    isNonNullMark() ||
    word === Word.Typeof ||
    word === Word.New ||
    isTypeOperator()
  ) {
    last = word === Word.None ? token : word;
    advance();
    // These lead to a name or to parameters, never to another prefix.
    if (last === Word.Typeof || last === Word.New || last === Word.Infer) break;
  }
  return last;
}

/** Before a dot, these words name a namespace. */
function isTypeOperator(): bool {
  const isWord =
    word === Word.Keyof || word === Word.Readonly || word === Word.Unique || word === Word.Infer;
  return isWord && peekChar() !== Char.Dot;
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
    case Char.Minus:
      advance();
      return eat(Token.Number);
    case Token.Name:
    case Token.String:
    case Token.Number:
    case Word.Void:
    case Word.Const:
      if (word === Word.Await && isSpeculating) return false;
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

/** Members and type arguments. */
function skipNameSuffixes(): bool {
  while (token === Char.Dot) {
    // The token stands for `?.` too, which no type has: `a < b?.c > /d/`
    if (charAt(tokenStart) !== Char.Dot) return false;
    advance();
    if (!eat(Token.Name)) return false;
  }
  return token !== Char.LessThan || startsLine() || skipTypeGroup();
}

/** TypeScript parses JSDoc's `!T` and `T!` wherever it tries a type, so `a < b! > (c)` is a call. */
function isNonNullMark(): bool {
  return token === Char.Exclamation && isSpeculating && inMode(Mode.TypeScript);
}

function skipIndexes(): bool {
  while ((token === Char.OpenBracket || isNonNullMark()) && !startsLine()) {
    if (!eat(Char.Exclamation) && !skipTypeGroup()) return false;
  }
  return true;
}
