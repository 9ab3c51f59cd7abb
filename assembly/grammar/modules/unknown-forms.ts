// A re-export in a form that no language has, such as `export lazy { a } from 'b'`, would be passed
// over as a declaration. It is refused, so that its dependency is not lost in silence.

import { Char, isQuote, startsName } from '../../text/chars';
import { findListEnd, skipWordChars } from '../../text/search';
import { charAt } from '../../text/source';
import { hasLineEnd, skipTrivia } from '../../text/spans';
import { Word, wordAt } from '../../text/words';

/** No known form has more words, stars, commas and lists before its `from`. */
const MAX_PARTS = 8;

/** Whether such parts lead from this position to `from 'a'`, with no line end between them. */
export function leadsToFromClause(position: i32): bool {
  let end = position;
  for (let count: i32 = 0; count < MAX_PARTS; count++) {
    const start = skipTrivia(end);
    const char = charAt(start);
    if (hasLineEnd(end, start)) return false;
    if (startsName(char)) {
      end = skipWordChars(start);
      const word = wordAt(start, end);
      if (word === Word.Import || word === Word.Export) return false;
      const next = skipTrivia(end);
      if (word === Word.From && isQuote(charAt(next))) return !hasLineEnd(end, next);
    } else if (char === Char.OpenBrace) {
      end = findListEnd(start + 1) + 1;
      if (charAt(end - 1) !== Char.CloseBrace) return false;
    } else if (char === Char.Star || char === Char.Comma) {
      end = start + 1;
    } else {
      return false;
    }
  }
  return false;
}
