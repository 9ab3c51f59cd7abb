// A short cut for the rest of a declaration that holds only types, such as `<T>(a: T): B[];`. No
// operator hides in a type, so counting brackets finds the semicolon.

import {
  Char,
  isClosingBracket,
  isLineEnd,
  isOpeningBracket,
  isQuote,
  isSpace,
} from '../../text/chars';
import { findTypeSymbol, spells } from '../../text/search';
import { charAt, charBefore, textEnd } from '../../text/source';
import { skipSpaces, skipString } from '../../text/spans';
import { NOT_PLAIN } from '../modules/plain-lists';

/** With no limit, each bracket that is never closed would be followed to the end of the text. */
const MAX_LENGTH = 1024;

/** The end of the semicolon. It is NOT_PLAIN at a comment, a template, a list or an `import`. */
export function skipPlainTypes(from: i32): i32 {
  const limit = min(from + MAX_LENGTH, textEnd);
  let depth: i32 = 0;
  for (let position = from; depth >= 0; position++) {
    position = inline.always(findTypeSymbol(position));
    if (position >= limit) break;
    const char = charAt(position);
    if (char === Char.LessThan || isOpeningBracket(char)) {
      if (char === Char.OpenParen && mayFollowImport(position)) break;
      depth++;
    } else if (char === Char.GreaterThan || isClosingBracket(char)) {
      if (charBefore(position) !== Char.Equals) depth--;
    } else if (isQuote(char)) {
      position = skipString(position + 1, char) - 1;
      if (position < 0) break;
    } else if (char === Char.Slash || char === Char.Backtick || char === Char.Backslash) {
      break;
    } else if (depth === 0) {
      if (char === Char.Semicolon) return position + 1;
      if (char === Char.Comma || (isLineEnd(char) && !continuesType(charAt(skipSpaces(position)))))
        break;
      if (isLineEnd(char)) position = skipSpaces(position) - 1;
    }
  }
  return NOT_PLAIN;
}

function mayFollowImport(parenthesis: i32): bool {
  let end = parenthesis;
  while (isSpace(charBefore(end))) end--;
  return spells(end - 'import'.length, 'import');
}

/** Whether a line that starts so goes on with the type of the line before. */
function continuesType(char: i32): bool {
  return (
    char === Char.Bar || char === Char.Ampersand || char === Char.Question || char === Char.Colon
  );
}
