// The forms in which people write the exports of a CommonJS module.

import { addRecord, setField } from '../output/records';
import { Field, Flag, NO_OWNER, RecordKind } from '../protocol';
import { Char } from '../text/chars';
import { charAt } from '../text/source';
import { skipTrivia } from '../text/spans';
import { addMarks, Mark, setFrameRecord } from '../tokens/frames';
import { awaitCollection, Reader } from './awaited';
import {
  copiesPrototypeKey,
  noteExportedName,
  readEsbuildExports,
  readGettersArgument,
  readStarLoop,
  readUmd,
  readUmdStar,
} from './compiler-output';
import { isAtTop, noteExportsName } from './exports-names';
import {
  addCaptured,
  captured,
  capturedEnd,
  charAfter,
  either,
  isVariable,
  match,
  matchBefore,
  matches,
  NO_MATCH,
  STRING,
  skipParentheses,
} from './matching';
import { assignsAt, endsExpression, matchAssignedKey, matchRequire, skipMembers } from './operands';

/** No chain of assignments is followed further, so that a long one is not read for each link. */
const MAX_CHAIN_LENGTH = 32;

/** Reads around the word `exports` at this range. */
export function readExports(wordStart: i32, end: i32, reader: Reader): bool {
  const isBare = isVariable(wordStart);
  const start = isBare ? wordStart : matchBefore(wordStart, 'module .');
  return (!isBare && !isVariable(start)) || readAfterExports(start, end, isBare, reader);
}

/** Reads around `exports`, or unless it is bare, around `module.exports` in either spelling. */
export function readAfterExports(start: i32, end: i32, isBare: bool, reader: Reader): bool {
  const next = skipTrivia(end);
  const char = charAt(next);
  if (char === Char.Dot || char === Char.OpenBracket) {
    const slot = matchAssignedKey(next);
    if (slot !== NO_MATCH) noteExportedName(addCaptured(RecordKind.CommonjsName, slot));
    else if (assignsAt(match(next, '[ $0 ]'))) readStarLoop(start);
    return true;
  }
  if (char === Char.Equals)
    return isBare || !assignsAt(next) || readAssignment(start, next + 1, reader);
  if (char === Char.Comma && !readArguments(start, next + 1, reader)) return false;
  if (char === Char.CloseParen) readUmdStar(start);
  else if (endsExpression(end)) noteHolder(start, reader);
  return true;
}

/** Reads around a use of another name for the exports. */
export function readExportsName(start: i32, end: i32, link: i32): void {
  if (!isAtTop(start, Reader.Tokenizer)) return;
  const slot = matchAssignedKey(end);
  if (slot !== NO_MATCH) {
    if (!matches(end, '. prototype') && !matches(end, "[ 'prototype"))
      addCaptured(RecordKind.CommonjsName, slot);
  } else if (start < link && assignsAt(end)) {
    readExportedValue(skipTrivia(end) + 1, false, Reader.Tokenizer);
  }
}

/** Looks back from the exports for `api =`. */
function noteHolder(start: i32, reader: Reader): void {
  const name = matchBefore(either(matchBefore(start, 'exports ='), start), '$0 =');
  if (isVariable(name) && isAtTop(name, reader)) noteExportsName(name, capturedEnd(0), 0);
}

/** Reads on after `module.exports =`. */
function readAssignment(start: i32, valueStart: i32, reader: Reader): bool {
  if (!readExportedValue(valueStart, isAtTop(start, reader), reader)) return false;
  addRecord(RecordKind.CommonjsAssignment, 0, start, valueStart, NO_OWNER);
  noteHolder(start, reader);
  if (charAfter(valueStart) !== Char.OpenBrace && matchRequire(valueStart) === NO_MATCH)
    readEsbuildExports(start);
  return true;
}

/** Reads the value that the exports get, past any chain of assignments. */
export function readExportedValue(from: i32, takesNames: bool, reader: Reader): bool {
  let value = from;
  for (let count: i32 = 0; count < MAX_CHAIN_LENGTH; count++) {
    const start = skipTrivia(value);
    const nameEnd = match(start, '$0');
    const end = skipMembers(nameEnd);
    const isTarget = assignsAt(end);
    if (takesNames && end === nameEnd && end !== NO_MATCH && (isTarget || endsExpression(end)))
      noteExportsName(start, end, isTarget ? 0 : start);
    if (!isTarget) break;
    value = skipTrivia(end) + 1;
  }
  return readKeysOf(value, NO_OWNER, reader);
}

/** Reads a value whose keys are exports: an object, a `require`, or a call that passes those on. */
export function readKeysOf(from: i32, owner: i32, reader: Reader): bool {
  let start = skipTrivia(from);
  let parentheses: i32 = 0;
  for (; charAt(start) === Char.OpenParen; parentheses++) start = skipTrivia(start + 1);
  if (charAt(start) === Char.OpenBrace) return awaitCollection(start, owner, parentheses, reader);
  const object = match(start, 'Object .');
  const inside = either(match(object, 'freeze ('), match(object, 'assign ('));
  if (inside !== NO_MATCH) return awaitCollection(inside - 1, owner, parentheses, reader);
  const end = matchRequire(from);
  if (end !== NO_MATCH && endsExpression(end))
    setField(addCaptured(RecordKind.CommonjsReexport, STRING), Field.Owner, owner);
  return true;
}

/** Reads on after `exports,`, which may be the first argument of one of `Object`'s functions. */
function readArguments(start: i32, second: i32, reader: Reader): bool {
  const callee = matchBefore(start, 'Object . $2 (');
  const name = isVariable(callee) ? captured(2) : NO_MATCH;
  if (matches(name, 'defineProperty')) {
    if (matches(second, '$0 ,')) readStarLoop(callee);
    else if (matches(second, "' ,") && !copiesPrototypeKey(callee))
      noteExportedName(addCaptured(RecordKind.CommonjsName, STRING));
  } else if (matches(name, 'defineProperties')) {
    if (charAfter(skipParentheses(second)) === Char.OpenBrace)
      return readKeysOf(second, NO_OWNER, reader);
  } else if (matches(name, 'assign')) {
    // The tokenizer is within the call's parentheses, and reads each argument that follows.
    if (reader !== Reader.Tokenizer) return false;
    addMarks(Mark.Collecting);
    setFrameRecord(addRecord(RecordKind.Collection, Flag.Whole, start, second, NO_OWNER));
  } else {
    readGettersArgument(start, second);
    readUmd(start, second);
  }
  return true;
}
