// `/// <reference path="a" />`, by TypeScript's rules.

import { addRecord } from '../output/records';
import { NO_OWNER, RecordKind } from '../protocol';
import { Char, isQuote, isSpace } from '../text/chars';
import { lengthOf } from '../text/literals';
import { findText, spellsInAnyCase } from '../text/search';
import { charAt } from '../text/source';
import { NO_MATCH } from './matching';

export function readTripleSlash(start: i32, end: i32): void {
  const tag = skipBlanks(start + '///'.length, end);
  const attributes = tag + '<reference'.length;
  if (!spellsInAnyCase(tag, '<reference') || !isSpace(charAt(attributes))) return;
  if (findText(attributes, end, '/>') >= end) return;
  // The first of these that is there decides. Two of them name no file.
  const flag = findValue(attributes, end, 'no-default-lib');
  if (
    flag !== NO_MATCH &&
    spellsInAnyCase(flag + 1, 'true') &&
    isQuote(charAt(flag + 1 + 'true'.length))
  )
    return;
  const types = findValue(attributes, end, 'types');
  if (types !== NO_MATCH) addValue(RecordKind.ReferenceTypes, types, end);
  else if (findValue(attributes, end, 'lib') === NO_MATCH)
    addValue(RecordKind.ReferencePath, findValue(attributes, end, 'path'), end);
}

function addValue(kind: RecordKind, quote: i32, end: i32): void {
  if (quote !== NO_MATCH) addRecord(kind, 0, quote, closerOf(quote, end) + 1, NO_OWNER);
}

function skipBlanks(from: i32, end: i32): i32 {
  let position = from;
  while (position < end && isSpace(charAt(position))) position++;
  return position;
}

function closerOf(quote: i32, end: i32): i32 {
  let position = quote + 1;
  while (position < end && charAt(position) !== charAt(quote)) position++;
  return position;
}

/** The opening quote of the first attribute of this name, or NO_MATCH. */
function findValue(from: i32, end: i32, name: string): i32 {
  for (let position = from; position < end; position++) {
    if (!isSpace(charAt(position)) || !spellsInAnyCase(position + 1, name)) continue;
    const equals = skipBlanks(position + 1 + lengthOf(name), end);
    const quote = skipBlanks(equals + 1, end);
    if (charAt(equals) === Char.Equals && isQuote(charAt(quote)) && closerOf(quote, end) < end)
      return quote;
  }
  return NO_MATCH;
}
