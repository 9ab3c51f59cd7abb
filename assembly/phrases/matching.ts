// Matches runs of tokens by position, and changes nothing but its captures. It looks back only over
// what the tokenizer or the skimmer has passed, and never past `lookBackFloor`.
//
// A pattern is tokens between spaces. A symbol is one character, so `===` is `= = =`, and:
//
//   $0 $1 $2   any name, which `captured` then gives       #0 #1 #2   that name again
//   '          any string, which `captured(STRING)` gives  'a         a string with the text `a`
//   @          `exports` or `module.exports`, forwards     a?         `a`, if it is there
//
// No match is NO_MATCH, which every function passes on, so that calls can be chained. The build
// checks each pattern; see `scripts/patterns.js`.

import { INSPECTS } from '../features';
import { escapeFlag } from '../output/import-records';
import { addRecord } from '../output/records';
import { Flag, NO_OWNER, RecordKind } from '../protocol';
import { Char, isDigit, isQuote, isWordChar, startsName } from '../text/chars';
import { lookBackFloor, skipTriviaBefore } from '../text/comment-marks';
import { charsOf, lengthOf } from '../text/literals';
import { spells } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { skipName, skipNumber, skipString, skipTemplateText, skipTrivia } from '../text/spans';
import { hasSpelling } from '../text/spellings';

export const NO_MATCH = -1;
export const STRING = 3;

/** A start and an end for each slot. */
const CAPTURES = memory.data((STRING + 1) << 3, 4);

export function captured(slot: i32): i32 {
  return load<i32>(slot << 3, CAPTURES);
}

export function capturedEnd(slot: i32): i32 {
  return load<i32>(slot << 3, CAPTURES + 4);
}

export function capture(slot: i32, start: i32, end: i32): void {
  store<i32>(slot << 3, start, CAPTURES);
  store<i32>(slot << 3, end, CAPTURES + 4);
}

/** Matches the tokens after this position, and returns the end of the last. */
export function match(from: i32, pattern: string): i32 {
  let position = from;
  let unit = charsOf(pattern);
  const patternEnd = unit + lengthOf(pattern);
  while (unit < patternEnd && position !== NO_MATCH) {
    let partEnd = unit + 1;
    while (partEnd < patternEnd && load<u8>(partEnd) !== Char.Space) partEnd++;
    const isOptional = partEnd > unit + 1 && load<u8>(partEnd - 1) === Char.Question;
    const start = inline.always(skipTrivia(position));
    const end = matchPart(start, unit, isOptional ? partEnd - 1 : partEnd);
    if (end !== NO_MATCH || !isOptional) position = end;
    unit = partEnd + 1;
  }
  return position;
}

/** Matches the tokens before this position, and returns the start of the first. */
export function matchBefore(from: i32, pattern: string): i32 {
  let position = from;
  const patternStart = charsOf(pattern);
  let partEnd = patternStart + lengthOf(pattern);
  while (partEnd > patternStart && position !== NO_MATCH) {
    let unit = partEnd - 1;
    while (unit > patternStart && load<u8>(unit - 1) !== Char.Space) unit--;
    const end = skipTriviaBefore(position);
    position = tokenStartFor(end);
    if (position !== NO_MATCH && matchPart(position, unit, partEnd) !== end) return NO_MATCH;
    partEnd = unit - 1;
  }
  return position;
}

export function matches(from: i32, pattern: string): bool {
  return match(from, pattern) !== NO_MATCH;
}

export function follows(start: i32, pattern: string): bool {
  return matchBefore(start, pattern) !== NO_MATCH;
}

/** The first of two results that is a match. */
export function either(first: i32, second: i32): i32 {
  return first === NO_MATCH ? second : first;
}

/** The first character of the token after this position. */
export function charAfter(position: i32): i32 {
  return position === NO_MATCH ? Char.End : charAt(skipTrivia(position));
}

/** The last character of the token before this position. */
export function lastCharBefore(position: i32): i32 {
  const end = skipTriviaBefore(position);
  return end > lookBackFloor ? charBefore(end) : Char.End;
}

/** `unit` and `partEnd` are addresses in the pattern. */
function matchPart(start: i32, unit: i32, partEnd: i32): i32 {
  const sign = i32(load<u8>(unit));
  if (sign === Char.SingleQuote) {
    const end = skipLiteral(start);
    if (partEnd > unit + 1)
      return end > 0 && hasSpelling(start + 1, end - 1, unit + 1, partEnd) ? end : NO_MATCH;
    if (end !== NO_MATCH) capture(STRING, start, end);
    return end;
  }
  if (sign === Char.At) return match(either(match(start, 'module .'), start), 'exports');
  if (partEnd === unit + 1 && !isWordChar(sign))
    return charAt(start) === sign ? start + 1 : NO_MATCH;

  const first = charAt(start);
  const isWildcard = sign === Char.Dollar || sign === Char.Hash;
  if (first !== Char.Backslash && (isWildcard ? !startsName(first) : first !== sign))
    return NO_MATCH;
  const end = inline.always(skipName(start));
  const slot = load<u8>(unit + 1) - Char.Zero;
  if (sign === Char.Dollar) capture(slot, start, end);
  else if (
    !(sign === Char.Hash ? isSameText(start, end, slot) : hasSpelling(start, end, unit, partEnd))
  )
    return NO_MATCH;
  return end;
}

function isSameText(start: i32, end: i32, slot: i32): bool {
  const distance = captured(slot) - start;
  let position = start;
  while (position < end && charAt(position) === charAt(position + distance)) position++;
  return position === end && end + distance === capturedEnd(slot);
}

/** A string, or for `inspect` a template with no substitution. */
function skipLiteral(start: i32): i32 {
  const quote = charAt(start);
  if (isQuote(quote)) return max(skipString(start + 1, quote), NO_MATCH);
  const end = INSPECTS && quote === Char.Backtick ? skipTemplateText(start + 1) : NO_MATCH;
  return end > 0 && charBefore(end) === Char.Backtick ? end : NO_MATCH;
}

/** The end of the string that comes next, in any number of parentheses. */
export function matchLiteral(from: i32): i32 {
  return closeParentheses(match(skipParentheses(from), "'"), from);
}

/** Skips the opening parentheses that come next. */
export function skipParentheses(from: i32): i32 {
  let position = from;
  while (charAfter(position) === Char.OpenParen) position = skipTrivia(position) + 1;
  return position;
}

/** Skips a closing parenthesis after `end` for each that opens at `from`. */
export function closeParentheses(end: i32, from: i32): i32 {
  let position = end;
  for (
    let opener = from;
    position !== NO_MATCH && charAfter(opener) === Char.OpenParen;
    opener = skipTrivia(opener) + 1
  )
    position = match(position, ')');
  return position;
}

/** The start of the token before this position. */
export function stepBack(position: i32): i32 {
  return position === NO_MATCH ? position : tokenStartFor(skipTriviaBefore(position));
}

/** The start of the name, string or symbol that ends here. */
function tokenStartFor(end: i32): i32 {
  if (end <= lookBackFloor) return NO_MATCH;
  const last = charBefore(end);
  let start = end - 1;
  if (isQuote(last) || last === Char.Backtick) {
    // Within a string, its own quote always follows a backslash.
    do start--;
    while (
      start > lookBackFloor &&
      (charAt(start) !== last || charBefore(start) === Char.Backslash)
    );
    return start < lookBackFloor ? NO_MATCH : start;
  }
  for (start = end; start > lookBackFloor; start--) {
    if (charBefore(start) === Char.CloseBrace) {
      // \u{61}
      const brace = wordStartFor(start - 1) - 1;
      if (brace - 2 < lookBackFloor || !spells(brace - 2, '\\u{')) break;
      start = brace;
    } else if (!isWordChar(charBefore(start)) && charBefore(start) !== Char.Backslash) {
      break;
    }
  }
  return min(start, end - 1);
}

export function wordStartFor(end: i32): i32 {
  let start = end;
  while (start > lookBackFloor && isWordChar(charBefore(start))) start--;
  return start;
}

/** Whether the name that starts here is a variable, and no property or private name. */
export function isVariable(start: i32): bool {
  if (start === NO_MATCH) return false;
  const end = skipTriviaBefore(start);
  if (end <= lookBackFloor) return true;
  if (charBefore(end) !== Char.Dot) return charBefore(end) !== Char.Hash;
  if (end - 3 >= lookBackFloor && spells(end - 3, '...')) return true;
  // The dot of `1.` is part of the number, unless the number is the end of `1.5` or `1e+5`.
  const digits = wordStartFor(end - 1);
  if (!isDigit(charAt(digits)) || skipNumber(digits) < end) return false;
  const before = charBefore(digits);
  if (before === Char.Dot) return digits - 3 >= lookBackFloor && spells(digits - 3, '...');
  const mantissa = wordStartFor(digits - 1);
  const isExponent =
    (before === Char.Plus || before === Char.Minus) && skipNumber(mantissa) >= end - 1;
  return !(isExponent && (isDigit(charAt(mantissa)) || charBefore(mantissa) === Char.Dot));
}

/** Adds a record for what a slot has captured. */
export function addCaptured(kind: RecordKind, slot: i32): i32 {
  const start = captured(slot);
  const end = capturedEnd(slot);
  // A template may have CRLF, which reads as LF.
  const flags = charAt(start) === Char.Backtick ? Flag.Encoded : escapeFlag(start, end);
  return addRecord(kind, flags, start, end, NO_OWNER);
}
