// The properties that the option `keys` names, such as `templateUrl: './a.html'`.

import { setSecondRange } from '../output/records';
import { RecordKind } from '../protocol';
import { Char, isQuote } from '../text/chars';
import { hasBackslash } from '../text/search';
import { charAt } from '../text/source';
import { skipName, skipString, skipTrivia } from '../text/spans';
import { readThrough } from '../tokens/early-stop';
import { awaitKeyedList } from './awaited';
import { addCaptured, match, matchLiteral, NO_MATCH, STRING } from './matching';
import { endsListElement } from './operands';
import { isWatchedAs, Role } from './watched';

/** Reads on after the key of an object at this range, which is a word or a string. */
export function readKeyPhrase(start: i32, end: i32): void {
  const margin = i32(isQuote(charAt(start)));
  // Only the wrapper knows all escapes of a string.
  if (!isWatchedAs(Role.Key, start + margin, end - margin) && !hasBackslash(start, end)) return;
  const colonEnd = match(end, ':');
  if (colonEnd === NO_MATCH) return;
  let value = skipTrivia(colonEnd);
  let parentheses: i32 = 0;
  for (; charAt(value) === Char.OpenParen; parentheses++) value = skipTrivia(value + 1);
  // The source may break off in the value.
  readThrough(value);
  if (charAt(value) === Char.OpenBracket) awaitKeyedList(value, start, parentheses);
  else if (endsListElement(matchLiteral(colonEnd))) addKeyedLiteral(start);
}

/** Records the string that has been captured, under the key that starts here. */
export function addKeyedLiteral(key: i32): i32 {
  const record = addCaptured(RecordKind.Key, STRING);
  const quote = charAt(key);
  setSecondRange(record, key, isQuote(quote) ? skipString(key + 1, quote) : skipName(key));
  return record;
}
