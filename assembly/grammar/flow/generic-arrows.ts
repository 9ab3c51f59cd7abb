// Flow allows `<T>(a) => b` beside `<T>(a)</T>`, and only the arrow tells them apart.

import { Char } from '../../text/chars';
import { findText } from '../../text/search';
import { Word } from '../../text/words';
import { frame } from '../../tokens/frames';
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
  do {
    // A default may divide, or use `import`. The slash of a closing tag ends the try.
    if (token === Word.Import || (token === Char.Slash && previousToken !== Char.LessThan))
      advance();
    else if (!pairToken(false)) return false;
  } while (frame !== outerFrame);
  return eat(Char.Colon) ? skipArrowReturnType() : token === Token.Arrow;
}
