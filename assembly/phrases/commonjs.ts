// The forms in which people write the exports of a CommonJS module.

import { addRecord } from '../output/records';
import { NO_OWNER, RecordKind } from '../protocol';
import { Char, isClosingBracket, isDigit, isQuote, isWordChar } from '../text/chars';
import { charAt } from '../text/source';
import { hasLineEnd, skipTrivia } from '../text/spans';
import { awaitCollection, Reader } from './awaited';
import {
  copiesPrototypeKey,
  readEsbuildExports,
  readGettersArgument,
  readStarLoop,
} from './compiler-output';
import {
  addCaptured,
  captured,
  charAfter,
  isVariable,
  match,
  matchBefore,
  matches,
  NO_MATCH,
  STRING,
} from './matching';

/** Reads around the word `exports` at this range. */
export function readExports(wordStart: i32, end: i32, reader: Reader): bool {
  const isBare = isVariable(wordStart);
  const start = isBare ? wordStart : matchBefore(wordStart, 'module .');
  if (!isBare && !isVariable(start)) return true;
  const next = skipTrivia(end);
  switch (charAt(next)) {
    case Char.Dot:
      if (assignsAt(match(next + 1, '$0'))) addCaptured(RecordKind.CommonjsName, 0);
      return true;
    case Char.OpenBracket:
      if (assignsAt(match(next + 1, "' ]"))) addCaptured(RecordKind.CommonjsName, STRING);
      else if (assignsAt(match(next + 1, '$0 ]'))) readStarLoop(start);
      return true;
    case Char.Equals:
      return isBare || !assignsAt(next) || readAssignment(start, next + 1, reader);
    case Char.Comma:
      return readArguments(start, next + 1, reader);
    default:
      return true;
  }
}

/** Whether `=` comes next, and not `==` or `=>`. */
function assignsAt(position: i32): bool {
  if (charAfter(position) !== Char.Equals) return false;
  const second = charAt(skipTrivia(position) + 1);
  return second !== Char.Equals && second !== Char.GreaterThan;
}

/** The `{` that comes next, perhaps in parentheses, or NO_MATCH. */
export function objectAfter(from: i32): i32 {
  let position = skipTrivia(from);
  while (charAt(position) === Char.OpenParen) position = skipTrivia(position + 1);
  return charAt(position) === Char.OpenBrace ? position : NO_MATCH;
}

/** Reads on after `module.exports =`. */
function readAssignment(start: i32, valueStart: i32, reader: Reader): bool {
  const object = objectAfter(valueStart);
  if (object !== NO_MATCH && !awaitCollection(object, reader)) return false;
  addRecord(RecordKind.CommonjsAssignment, 0, start, valueStart, NO_OWNER);
  if (object !== NO_MATCH) return true;
  const requireEnd = matchRequire(valueStart);
  if (requireEnd === NO_MATCH) readEsbuildExports(start);
  else if (endsExpression(requireEnd)) addCaptured(RecordKind.CommonjsReexport, STRING);
  return true;
}

export function matchRequire(from: i32): i32 {
  return match(from, "require ( ' ,? )");
}

/** Whether nothing that follows the operand which ends here makes it part of another value. */
export function endsExpression(end: i32): bool {
  const next = skipTrivia(end);
  const char = charAt(next);
  if (char === Char.Comma || char === Char.Semicolon || char === Char.Colon) return true;
  if (isClosingBracket(char) || char === Char.End) return true;
  // What is left can only end it by being the start of another statement.
  if (!hasLineEnd(end, next)) return false;
  if (isWordChar(char)) return !matches(next, 'in') && !matches(next, 'instanceof');
  const second = charAt(next + 1);
  if (char === Char.Plus || char === Char.Minus) return second === char;
  if (char === Char.Exclamation) return second !== Char.Equals;
  if (char === Char.Dot) return isDigit(second);
  return (
    isQuote(char) ||
    char === Char.OpenBrace ||
    char === Char.Tilde ||
    char === Char.At ||
    char === Char.Backslash
  );
}

/** Reads on after `exports,`, which may be the first argument of one of `Object`'s functions. */
function readArguments(start: i32, second: i32, reader: Reader): bool {
  const callee = matchBefore(start, 'Object . $2 (');
  const name = isVariable(callee) ? captured(2) : NO_MATCH;
  if (matches(name, 'defineProperty')) {
    if (matches(second, '$0 ,')) readStarLoop(callee);
    else if (matches(second, "' ,") && !copiesPrototypeKey(callee))
      addCaptured(RecordKind.CommonjsName, STRING);
  } else if (matches(name, 'assign') || matches(name, 'defineProperties')) {
    const object = objectAfter(second);
    if (object !== NO_MATCH) return awaitCollection(object, reader);
  } else {
    readGettersArgument(start, second);
  }
  return true;
}
