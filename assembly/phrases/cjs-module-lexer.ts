// The frozen patterns of cjs-module-lexer 2.3, with their odd habits, for `modlex/cjs` alone.
// Its README has the grammar. The habits were found by running it.

import { addRecord, setField, setSecondRange } from '../output/records';
import { Field, NO_OWNER, RecordKind } from '../protocol';
import { Char, startsName } from '../text/chars';
import { hasBackslash, spells } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { skipName, skipTrivia } from '../text/spans';
import { Word, wordAt } from '../text/words';
import { isNestedAt } from '../tokens/frames';
import { Reader } from './awaited';
import {
  addCaptured,
  captured,
  capturedEnd,
  charAfter,
  either,
  lastCharBefore,
  match,
  matchBefore,
  matches,
  NO_MATCH,
  STRING,
  stepBack,
  wordStartFor,
} from './matching';

/** No star loop is longer, from its head to the `exports` that it copies to. */
const MAX_LOOP_TOKENS = 110;

/** That lexer knows a property only by a dot or `#` with no space after it, and `...` has a dot. */
function startsPhrase(start: i32): bool {
  return start !== NO_MATCH && charBefore(start) !== Char.Dot && charBefore(start) !== Char.Hash;
}

export function readFrozenExports(wordStart: i32, end: i32, reader: Reader): bool {
  const moduleStart =
    lastCharBefore(wordStart) === Char.Dot ? matchBefore(wordStart, 'module .') : NO_MATCH;
  const hasModule = startsPhrase(moduleStart);
  if (!hasModule && !startsPhrase(wordStart)) return true;
  const start = hasModule ? moduleStart : wordStart;
  const next = skipTrivia(end);
  switch (charAt(next)) {
    case Char.Dot:
      // `==` counts too.
      if (matches(next + 1, '$0 =')) addName(0);
      return true;
    case Char.OpenBracket:
      if (matches(next + 1, "' ] =")) addName(STRING);
      else if (matches(next + 1, '$0 ] =')) return readFrozenLoop(start, reader);
      return true;
    case Char.Equals:
      if (hasModule) readFrozenAssignment(next + 1);
      return true;
    case Char.Comma:
      return readDefinition(start, next + 1, reader);
    default:
      return true;
  }
}

/** A name with an escape after its first character is passed over, and others are not decoded. */
function addName(slot: i32): void {
  if (slot === STRING || !hasBackslash(captured(slot) + 1, capturedEnd(slot)))
    addCaptured(RecordKind.CommonjsName, slot);
}

function readFrozenAssignment(valueStart: i32): void {
  addRecord(RecordKind.CommonjsAssignment, 0, valueStart, valueStart, NO_OWNER);
  // What follows the call is not looked at.
  if (matches(valueStart, "require ( ' )")) addCaptured(RecordKind.CommonjsReexport, STRING);
  let position = match(valueStart, '{');
  while (position !== NO_MATCH) {
    const end = readProperty(skipTrivia(position));
    position = end !== NO_MATCH && charAt(end) === Char.Comma ? end + 1 : NO_MATCH;
  }
}

/** Returns where a comma must be for the object to go on. After a value, not even a space may come. */
function readProperty(start: i32): i32 {
  if (spells(start, '...')) {
    const value = start + '...'.length;
    if (!startsName(charAt(value))) return NO_MATCH;
    const end = match(value, "require ( ' )");
    if (end !== NO_MATCH) addCaptured(RecordKind.CommonjsReexport, STRING);
    return skipTrivia(either(end, skipName(value)));
  }
  const stringEnd = match(start, "'");
  const keyEnd = either(stringEnd, match(start, '$0'));
  if (keyEnd === NO_MATCH) return keyEnd;
  const hasValue = charAfter(keyEnd) === Char.Colon;
  // A value need only start with a word. A word with no value is a key, even `get` or `async`.
  const end = hasValue ? match(keyEnd, ': $1') : skipTrivia(keyEnd);
  if (end !== NO_MATCH && (hasValue || stringEnd === NO_MATCH))
    addName(stringEnd === NO_MATCH ? 0 : STRING);
  return end;
}

/** Reads on after `exports,`. */
function readDefinition(start: i32, second: i32, reader: Reader): bool {
  const nameEnd = match(second, "'");
  if (nameEnd === NO_MATCH) return !matches(second, '$0 , {') || readFrozenLoop(start, reader);
  if (!startsPhrase(matchBefore(start, 'Object . defineProperty ('))) return true;
  const record = addCaptured(RecordKind.CommonjsName, STRING);
  const opener = match(nameEnd, ', {');
  const property = either(match(opener, 'enumerable : true ,'), opener);
  if (matches(property, 'value :')) return true;
  const value = match(matchGetter(property), '$0');
  if (!matches(either(match(value, '. $0'), either(match(value, "[ ' ]"), value)), ';? } ,? } )')) {
    setField(record, Field.Kind, RecordKind.CommonjsUnsafeName);
  }
  return true;
}

/** Up to the `return` of `get() {` or `get: function a() {`. */
function matchGetter(from: i32): i32 {
  const end = match(from, 'get');
  return match(either(match(end, ': function $2?'), end), '( ) { return');
}

/** Whether the reader can tell if that lexer counts this place as nested. */
function knowsNesting(reader: Reader): bool {
  return reader === Reader.Tokenizer;
}

export function readFrozenRequire(start: i32, end: i32, reader: Reader): bool {
  if (charBefore(start) === Char.OpenParen) {
    const callee = stepBack(start - 1);
    if (callee === NO_MATCH || skipName(callee) !== start - 1) return true;
    if (matches(callee, '_interopRequireWildcard'))
      return readBindingOfRequire(callee, end, reader);
    if (!matches(callee, '__exportStar') && !matches(callee, '__export')) return true;
    if (!knowsNesting(reader)) return false;
    if (!isNestedAt(callee) && matches(end, "( ' )"))
      addCaptured(RecordKind.CommonjsReexport, STRING);
    return true;
  }
  return reader === Reader.Skimmer || readBindingOfRequire(start, end, reader);
}

function skipSpacesBefore(from: i32): i32 {
  let position = from;
  while (charBefore(position) === Char.Space) position--;
  return position;
}

/** `var a = require('a')` at the top level, with nothing but spaces between its tokens. */
function readBindingOfRequire(valueStart: i32, requireEnd: i32, reader: Reader): bool {
  const equals = skipSpacesBefore(valueStart) - 1;
  if (equals < 0 || charAt(equals) !== Char.Equals) return true;
  const nameEnd = skipSpacesBefore(equals);
  const nameStart = wordStartFor(nameEnd);
  const keywordEnd = skipSpacesBefore(nameStart);
  if (keywordEnd === nameStart || nameStart === nameEnd) return true;
  const keyword = wordAt(wordStartFor(keywordEnd), keywordEnd);
  if (keyword !== Word.Var && keyword !== Word.Let && keyword !== Word.Const) return true;
  if (reader === Reader.Skimmer) return false;
  const isTop = reader === Reader.SkimmerAtTop || !isNestedAt(nameStart);
  if (isTop && matches(requireEnd, "( ' )"))
    setSecondRange(addCaptured(RecordKind.Require, STRING), nameStart, nameEnd);
  return true;
}

/** Looks back from an `exports` for a loop of Babel's or Rollup's whose assignment it is in. */
function readFrozenLoop(exportsStart: i32, reader: Reader): bool {
  let start = exportsStart;
  let body = NO_MATCH;
  for (
    let count: i32 = 0;
    count < MAX_LOOP_TOKENS && start !== NO_MATCH && body === NO_MATCH;
    count++
  ) {
    start = stepBack(start);
    if (start !== NO_MATCH && spells(start, 'Object'))
      body = match(start, 'Object . keys ( $0 ) . forEach ( function ( $1 ) { if ( #1');
  }
  const copy = matchLoopGuards(body);
  if (copy === NO_MATCH || copy > exportsStart || !startsPhrase(start)) return true;
  const assigned = match(copy, '@ [ #1 ] = #0 [ #1 ]');
  const getter = matchGetter(
    match(copy, 'Object . defineProperty ( @ , #1 , { enumerable : true ,'),
  );
  if (!matches(either(assigned, match(getter, '#0 [ #1 ] ;? } ,? } )')), ';? } )')) return true;
  if (!knowsNesting(reader)) return false;
  if (!isNestedAt(start)) addCaptured(RecordKind.CommonjsStar, 0);
  return true;
}

/** From after `if (key` to the end of the tests that keep keys from being copied. */
function matchLoopGuards(from: i32): i32 {
  const negated = match(from, "! = = 'default");
  if (negated !== NO_MATCH) {
    const own = match(negated, '& & !');
    // Here the dot must follow `Object` at once.
    const hasOwn = charAt(max(match(own, 'Object'), 0)) === Char.Dot ? matchHasOwn(own) : NO_MATCH;
    const tested = either(hasOwn, match(own, '$2 . hasOwnProperty ( #1 )'));
    return match(either(tested, negated), ')');
  }
  let end = match(from, "= = = 'default | | #1 = = = '__esModule ) return ;?");
  end = either(match(matchHasOwn(match(end, 'if (')), ') return ;?'), end);
  return either(matchIsCopied(match(end, 'if (')), end);
}

/** The key must follow the parenthesis at once, and a plain space must follow `in`. */
function matchIsCopied(from: i32): i32 {
  const end = match(from, '#1 in');
  if (end === NO_MATCH || !startsName(charAt(from)) || charAt(end) !== Char.Space) return NO_MATCH;
  return match(end, '@ & & @ [ #1 ] = = = #0 [ #1 ] ) return ;?');
}

function matchHasOwn(from: i32): i32 {
  const object = match(from, 'Object .');
  return match(either(match(object, 'prototype .'), object), 'hasOwnProperty . call ( $2 , #1 )');
}
