// Flow allows `<T>(a) => b` beside `<T>(a)</T>`, and only the arrow tells them apart.

import { inMode } from '../../mode';
import { noteSign } from '../../output/header';
import { Mode, Sign } from '../../protocol';
import { Char } from '../../text/chars';
import { findAny, findText } from '../../text/search';
import { charAt, textEnd } from '../../text/source';
import { Word } from '../../text/words';
import { frame } from '../../tokens/stack';
import {
  advance,
  eat,
  previousEnd,
  previousToken,
  Token,
  token,
  tokenStart,
} from '../../tokens/tokens';
import { skipArrowReturnType } from '../core/arrows';
import { skipTypeParameters } from '../types/generics';
import { pairToken } from '../types/groups';
import { beginSpeculation, endSpeculation } from '../types/speculation';

/** Whether the `<` at the current token starts an arrow function. It reads nothing. */
export function startsFlowArrow(): bool {
  if (!beginSpeculation()) return false;
  const isArrow = skipTypeParameters() && startsParameters() && skipArrowHead();
  endSpeculation(false);
  return isArrow;
}

/** What looks like a comment may be JSX text, with the closing tag in it. */
function startsParameters(): bool {
  return token === Char.OpenParen && findText(previousEnd, tokenStart, '</') >= tokenStart;
}

function skipArrowHead(): bool {
  const outerFrame = frame;
  const child = findChild(previousEnd);
  let isChildToken = false;
  do {
    if (tokenStart === child) isChildToken = true;
    // A default may divide, or use `import`. The slash of a closing tag ends the try.
    if (token === Word.Import || (token === Char.Slash && previousToken !== Char.LessThan))
      advance();
    else if (!pairToken(false)) return false;
  } while (frame !== outerFrame);
  const hidesChild = child < previousEnd && !isChildToken;
  const isArrow = eat(Char.Colon) ? skipArrowReturnType() : token === Token.Arrow;
  if (!isArrow || !hidesChild || inMode(Mode.PrefersArrows)) return isArrow;
  // What seems a comment or a literal may be text that opens a child: `<T>// {⏎() => a}</T>`.
  // Flow tries an element first, and so does this run.
  noteSign(Sign.ArrowAsElement);
  return false;
}

/** Where the first child would start if this were JSX text, or `textEnd` if it could not be. */
function findChild(text: i32): i32 {
  const end = findAny(text, Char.LessThan, Char.OpenBrace, Char.GreaterThan, Char.CloseBrace);
  return charAt(end) === Char.LessThan || charAt(end) === Char.OpenBrace ? end : textEnd;
}
