// Where Astro's frontmatter and MDX's blocks end. No bracket closes them, and the text after them
// is not code, so the stream of tokens has to end before it reads any of that.

import { inMode } from '../mode';
import { Mode } from '../protocol';
import { Char, isSpace } from '../text/chars';
import { spells } from '../text/search';
import { charAt, charBefore, textEnd } from '../text/source';
import { skipComment, skipTrivia } from '../text/spans';
import { atTopLevel } from './stack';

/** Where the stream has ended early, or -1. */
export let codeEnd: i32 = -1;
/** A blank line up to here is known to lie within the code. */
let incompleteUntil: i32 = 0;

export function seekCodeEndAfter(position: i32): void {
  incompleteUntil = position;
  codeEnd = -1;
}

/** Whether the code ends before the token that follows this position. */
export function endsCode(from: i32): bool {
  if (inMode(Mode.ToBlankLine)) codeEnd = atTopLevel() ? findBlankLine(from) : -1;
  else codeEnd = spells(skipTrivia(from), '---') ? skipTrivia(from) : -1;
  return codeEnd >= 0;
}

/** The end of the line before a blank one, between this position and the next token; or -1. */
function findBlankLine(from: i32): i32 {
  let lineEnd: i32 = -1;
  for (let position = from; position <= textEnd; position++) {
    const char = charAt(position);
    if (char === Char.LineFeed && charBefore(position) === Char.CarriageReturn) continue;
    if (char === Char.LineFeed || char === Char.CarriageReturn || char === Char.End) {
      if (lineEnd > incompleteUntil) return lineEnd;
      lineEnd = position;
    } else if (char !== Char.Space && char !== Char.Tab) {
      const end = char === Char.Slash ? skipComment(position) : position + i32(isSpace(char));
      if (end === position) break;
      position = end - 1;
      lineEnd = -1;
    }
  }
  return -1;
}
