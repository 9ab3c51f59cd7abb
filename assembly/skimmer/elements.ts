// Skims JSX. Each open element is a level, and so is each pair of braces in one.

import { noteUse } from '../output/uses';
import { Char, isQuote, startsName } from '../text/chars';
import { passTrivia } from '../text/comment-marks';
import { findAny, findTagSymbol, skipWordChars, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { skipSpaces } from '../text/spans';
import { isReserved, wordAt } from '../text/words';
import {
  enterBrace,
  enterLevel,
  innermostLevel,
  isElementLevel,
  Level,
  leaveLevel,
  levelCount,
} from './level';
import { Outcome, unsureAt } from './outcome';

/** Whether the `<` here, where an operand belongs, can be nothing but an element. */
export function startsElement(start: i32): bool {
  const nameEnd = skipWordChars(start + 1);
  const next = skipSpaces(nameEnd);
  const char = charAt(next);
  // `<T>(a: T) => T` may be a type, or in Flow a function.
  if (char === Char.GreaterThan) {
    const following = charAt(skipSpaces(next + 1));
    return following !== Char.OpenParen && following !== Char.Slash;
  }
  if (nameEnd === start + 1) return false;
  // `<const T>`, `<in T>` and `<T extends U>`
  if (startsName(char)) return !isReserved(wordAt(start + 1, nameEnd)) && !spells(next, 'extends');
  return char === Char.OpenBrace || char === Char.Dot || spells(next, '/>');
}

/**
 * Reads on in a tag or among children, to the end of the next `{` or of the outermost element.
 * Returns that end, or an `Outcome`.
 */
export function skimElements(from: i32, startsInTag: bool): i32 {
  let inTag = startsInTag;
  let position = from;
  while (position < textEnd) {
    position = inTag
      ? findTagSymbol(position, textEnd)
      : findAny(position, Char.LessThan, Char.OpenBrace, Char.LessThan, Char.OpenBrace);
    if (position >= textEnd) break;
    const char = charAt(position++);
    if (char === Char.OpenBrace)
      return enterBrace(inTag ? Level.TagContainer : Level.ChildContainer, position);
    if (isQuote(char)) {
      position = findAny(position, char, char, char, char) + 1;
    } else if (char === Char.GreaterThan) {
      inTag = false;
    } else if (char === Char.LessThan && !inTag && startsTagName(charAt(position))) {
      if (!enterLevel(charAt(position))) break;
      noteUse(position);
      inTag = true;
    } else if (char === Char.Slash && charAt(position) !== Char.GreaterThan) {
      const commentEnd = passTrivia(position - 1);
      if (commentEnd < position) return unsureAt(commentEnd);
      position = commentEnd;
    } else {
      if (char !== Char.Slash) {
        // Type arguments, an element as a value, or odd spaces.
        if (inTag || charAt(position) !== Char.Slash || charAt(position + 1) !== innermostLevel()) {
          return unsureAt(position - 1);
        }
        position = findTagSymbol(position + 1, textEnd);
        if (charAt(position) !== Char.GreaterThan) break;
      }
      position++;
      leaveLevel();
      if (levelCount === 0 || !isElementLevel(innermostLevel())) return position;
      inTag = false;
    }
  }
  return Outcome.Broken;
}

/** A fragment has its `>` in place of a name. */
function startsTagName(char: i32): bool {
  return startsName(char) || char === Char.GreaterThan;
}
