// Which name of a type annotation TypeScript emits as a value, under `emitDecoratorMetadata`.

import { inMode } from '../../mode';
import { Mode } from '../../protocol';
import { Char, isQuote } from '../../text/chars';
import { charAt, charBefore } from '../../text/source';
import { skipName, skipString, skipTrivia } from '../../text/spans';
import { haveSameSpelling } from '../../text/spellings';
import { isKeywordType, Word, wordAt } from '../../text/words';

export const NO_NAME = -1;

/**
 * The start of `A` in the types `A`, `A.B` and `A<B>`, or in a union or an intersection that has
 * no other name. Any other type, such as `A[]` or `() => A`, gives NO_NAME.
 */
export function emittedName(start: i32, end: i32, isRest: bool): i32 {
  let name: i32 = NO_NAME;
  let position = skipTrivia(start);
  while (position < end) {
    if (isGroupingMark(charAt(position))) {
      position = skipTrivia(position + 1);
      continue;
    }
    // A rest parameter has the type of its elements.
    if (isRest && charAt(position) === Char.OpenBracket && skipTrivia(position + 1) === end - 1)
      return name;
    const wordEnd = skipName(position);
    if (wordEnd === position) return NO_NAME;
    const word = wordAt(position, wordEnd);
    if (!isIgnoredType(word)) {
      const isOther =
        name !== NO_NAME && !haveSameSpelling(name, skipName(name), position, wordEnd);
      if (isOther || isKeywordType(word)) return NO_NAME;
      name = position;
    }
    position = skipTrivia(wordEnd);
    while (charAt(position) === Char.Dot) position = skipTrivia(skipName(skipTrivia(position + 1)));
    if (charAt(position) !== Char.LessThan) continue;
    const closer = findClosingAngle(position, end);
    if (isRest) return emittedName(position + 1, closer, false);
    position = skipTrivia(closer + 1);
  }
  return isRest ? NO_NAME : name;
}

function isGroupingMark(char: i32): bool {
  return (
    char === Char.Bar ||
    char === Char.Ampersand ||
    char === Char.OpenParen ||
    char === Char.CloseParen
  );
}

function isIgnoredType(word: i32): bool {
  const isNullish = word === Word.Null || word === Word.Undefined;
  return word === Word.Never || (isNullish && !inMode(Mode.StrictNulls));
}

function findClosingAngle(opener: i32, end: i32): i32 {
  let depth: i32 = 0;
  let position = opener;
  while (position < end - 1) {
    const char = charAt(position);
    if (char === Char.LessThan) depth++;
    else if (char === Char.GreaterThan && charBefore(position) !== Char.Equals && --depth === 0)
      return position;
    position = skipTrivia(max(isQuote(char) ? skipString(position + 1, char) : 0, position + 1));
  }
  return end - 1;
}
