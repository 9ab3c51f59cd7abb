// `/// <reference path="a" />`, by TypeScript's rules.

import { addRecord } from '../output/records';
import { NO_OWNER, RecordKind } from '../protocol';
import { Char, isQuote, isSpace } from '../text/chars';
import { lengthOf } from '../text/literals';
import { findText, spellsInAnyCase } from '../text/search';
import { charAt } from '../text/source';
import { NO_MATCH } from './matching';

/** The end of the comment that is being read. */
let commentEnd: i32 = 0;

export function readTripleSlash(start: i32, end: i32): void {
  commentEnd = end;
  const tag = skipBlanks(start + '///'.length);
  const attributes = tag + '<reference'.length;
  if (!spellsInAnyCase(tag, '<reference') || !isSpace(charAt(attributes))) return;
  if (findText(attributes, end, '/>') >= end) return;
  // The first of these that is there decides. Two of them name no file.
  const flag = findValue(attributes, 'no-default-lib');
  if (
    flag !== NO_MATCH &&
    spellsInAnyCase(flag + 1, 'true') &&
    isQuote(charAt(flag + 1 + 'true'.length))
  )
    return;
  const types = findValue(attributes, 'types');
  if (types !== NO_MATCH) addValue(RecordKind.ReferenceTypes, types);
  else if (findValue(attributes, 'lib') === NO_MATCH)
    addValue(RecordKind.ReferencePath, findValue(attributes, 'path'));
}

function addValue(kind: RecordKind, quote: i32): void {
  if (quote !== NO_MATCH) addRecord(kind, 0, quote, closerOf(quote) + 1, NO_OWNER);
}

function skipBlanks(from: i32): i32 {
  let position = from;
  while (position < commentEnd && isSpace(charAt(position))) position++;
  return position;
}

function closerOf(quote: i32): i32 {
  let position = quote + 1;
  while (position < commentEnd && charAt(position) !== charAt(quote)) position++;
  return position;
}

/** The opening quote of the first attribute of this name, or NO_MATCH. */
function findValue(from: i32, name: string): i32 {
  for (let position = from; position < commentEnd; position++) {
    if (!isSpace(charAt(position)) || !spellsInAnyCase(position + 1, name)) continue;
    const equals = skipBlanks(position + 1 + lengthOf(name));
    const quote = skipBlanks(equals + 1);
    if (charAt(equals) === Char.Equals && isQuote(charAt(quote)) && closerOf(quote) < commentEnd)
      return quote;
  }
  return NO_MATCH;
}
