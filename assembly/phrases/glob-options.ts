// For `Mode.GlobOptions`: the second argument of `import.meta.glob`, for its `base`.

import { inMode } from '../mode';
import { addRecord, setSecondRange } from '../output/records';
import { Flag, Mode, NO_OWNER, RecordKind } from '../protocol';
import { Char, isQuote } from '../text/chars';
import { charAt, textEnd } from '../text/source';
import { skipName, skipString, skipTrivia } from '../text/spans';
import { captured, capturedEnd, either, match, matchLiteral, NO_MATCH, STRING } from './matching';

/** Reads on after the patterns. Vite takes only literals as options, so braces can be counted. */
export function readGlobOptions(from: i32): void {
  if (!inMode(Mode.GlobOptions)) return;
  const record = addRecord(RecordKind.GlobOptions, Flag.Encoded, from, from, NO_OWNER);
  let position = match(from, ', {');
  for (let depth: i32 = 1; position > 0 && position < textEnd && depth > 0; ) {
    const start = skipTrivia(position);
    const char = charAt(start);
    const colon = depth === 1 ? either(match(start, 'base :'), match(start, "'base :")) : NO_MATCH;
    if (colon !== NO_MATCH && matchLiteral(colon) !== NO_MATCH)
      setSecondRange(record, captured(STRING) + 1, capturedEnd(STRING) - 1);
    // Any bracket but a brace shows that this is no such object.
    if (char === Char.OpenParen || char === Char.CloseParen) return;
    depth += i32(char === Char.OpenBrace) - i32(char === Char.CloseBrace);
    position = isQuote(char) ? skipString(start + 1, char) : max(skipName(start), start + 1);
  }
}
