// Calls whose argument names a dependency: `require`, and those around `import.meta`.

import { hasTypes, isFlow, mayBeFlow, wantsComputed, wantsOnlyDependencies } from '../mode';
import { addFlags, addRecord, recordsEnd, setSecondRange } from '../output/records';
import { Flag, NO_OWNER, RecordKind } from '../protocol';
import { Char, isQuote, isWordChar } from '../text/chars';
import { lookBackFloor, setLookBackFloor, skipTriviaBefore } from '../text/comment-marks';
import { findAny, spells } from '../text/search';
import { charAt, textStart } from '../text/source';
import { skipName, skipTrivia } from '../text/spans';
import { usesFilters } from '../text/work';
import { doubtLanguage, readThrough } from '../tokens/early-stop';
import {
  awaitCollection,
  awaitedCallee,
  awaitedReference,
  awaitedTypeArguments,
  awaitTypeArguments,
  Reader,
} from './awaited';
import { readAroundRequire } from './compiler-output';
import { addComputed } from './computed';
import { readGlobOptions } from './glob-options';
import {
  addCaptured,
  capture,
  capturedEnd,
  charAfter,
  either,
  isVariable,
  lastCharBefore,
  match,
  matchBefore,
  matches,
  matchLiteral,
  NO_MATCH,
  STRING,
  skipParentheses,
} from './matching';

/** The latest type arguments that the tokenizer has read in an expression. */
let typeArgumentsStart: i32 = NO_MATCH;
let typeArgumentsEnd: i32 = NO_MATCH;

export function resetReferences(): void {
  typeArgumentsEnd = NO_MATCH;
}

/** `.` or `?.` */
export function matchDot(position: i32): i32 {
  return match(position, '?? .');
}

/** `require('a')` and `require.resolve('a')`, by that name or another. */
export function readRequire(start: i32, end: i32, reader: Reader): bool {
  if (!isVariable(start)) return true;
  const record = recordsEnd;
  if (!readPlainRequire(end) && !readRequireCall(start, end, reader)) return false;
  if (recordsEnd > record && !wantsOnlyDependencies()) readAroundRequire(start, record);
  return true;
}

/** A short cut for `('a')` with nothing between its tokens, where no colon could make it a type. */
function readPlainRequire(opener: i32): bool {
  const quote = charAt(opener + 1);
  if (!usesFilters() || charAt(opener) !== Char.OpenParen || !isQuote(quote)) return false;
  const closer = findAny(opener + 2, quote, Char.Backslash, Char.LineFeed, Char.CarriageReturn);
  if (charAt(closer) !== quote || charAt(closer + 1) !== Char.CloseParen) return false;
  if (charAt(closer + 2) !== Char.Semicolon && charAfter(closer + 2) === Char.Colon) return false;
  capture(STRING, opener + 1, closer + 1);
  addRecord(RecordKind.Require, 0, opener + 1, closer + 1, NO_OWNER);
  return true;
}

/** Reads on after an expression at this range whose value is a `require`. See `readCall`. */
export function readRequireCall(
  start: i32,
  end: i32,
  reader: Reader,
  callee: i32 = NO_MATCH,
): bool {
  const resolve = charAt(end) === Char.OpenParen ? NO_MATCH : match(matchDot(end), 'resolve');
  if (resolve === NO_MATCH) return readCall(end, RecordKind.Require, reader, callee);
  return isConstructed(start) || readCall(resolve, RecordKind.RequireResolve, reader, callee);
}

function isConstructed(start: i32): bool {
  return (
    start !== NO_MATCH && isWordChar(lastCharBefore(start)) && isVariable(matchBefore(start, 'new'))
  );
}

/** Reads around the `import.meta` at this range. */
export function readMetaPhrase(start: i32, end: i32, reader: Reader): bool {
  const dot = matchDot(end);
  const url = match(dot, 'url');
  if (url !== NO_MATCH) return !endsArgument(url) || readUrl(start, reader);
  const glob = match(dot, 'glob');
  const callee = either(glob, match(dot, 'resolve'));
  if (callee === NO_MATCH || isConstructed(start)) return true;
  return readCall(callee, glob === NO_MATCH ? RecordKind.MetaResolve : RecordKind.MetaGlob, reader);
}

/** `new URL('a', import.meta.url)` */
function readUrl(metaStart: i32, reader: Reader): bool {
  let position = matchBefore(metaStart, ',');
  let parentheses: i32 = 0;
  for (; position !== NO_MATCH && lastCharBefore(position) === Char.CloseParen; parentheses++)
    position = matchBefore(position, ')');
  position = matchBefore(position, "( '");
  for (; parentheses > 0; parentheses--) position = matchBefore(position, '(');
  if (position === NO_MATCH) return true;
  const floor = lookBackFloor;
  if (lastCharBefore(position) === Char.GreaterThan && takesTypeArguments()) {
    if (reader !== Reader.Tokenizer) return false;
    if (skipTriviaBefore(position) === typeArgumentsEnd) {
      position = typeArgumentsStart;
      // They may hold a template, but what precedes them is known to be code.
      setLookBackFloor(textStart);
    }
  }
  if (isVariable(matchBefore(position, 'new URL'))) addCaptured(RecordKind.Url, STRING);
  setLookBackFloor(floor);
  return true;
}

/** Whether angles after a callee are type arguments. */
function takesTypeArguments(): bool {
  doubtLanguage();
  return hasTypes();
}

export function endsArgument(end: i32): bool {
  const next = charAfter(end);
  return next === Char.CloseParen || next === Char.Comma;
}

/** `callee` is the start of one that the record has to name, as only the wrapper can be sure of it. */
export function readCall(
  from: i32,
  kind: RecordKind,
  reader: Reader,
  callee: i32 = NO_MATCH,
): bool {
  let opener = skipTrivia(from);
  if (spells(opener, '?.')) opener = skipTrivia(opener + '?.'.length);
  if (charAt(opener) !== Char.LessThan) return readArgument(opener, kind, reader, callee);
  return !takesTypeArguments() || awaitTypeArguments(opener, kind, reader, callee);
}

function readArgument(from: i32, kind: RecordKind, reader: Reader, callee: i32): bool {
  const first = match(from, '(');
  if (first === NO_MATCH) return true;
  const end = matchLiteral(first);
  if (endsArgument(end)) {
    if (reader !== Reader.Tokenizer && mayBeMethodType(end)) return false;
    nameCallee(addCaptured(kind, STRING), kind, callee);
    if (kind === RecordKind.MetaGlob) readGlobOptions(end);
    return true;
  }
  const next = skipTrivia(skipParentheses(first));
  if (kind === RecordKind.MetaGlob && charAfter(first) === Char.OpenBracket)
    return awaitCollection(next, NO_OWNER, 0, reader);
  // The source may break off in the string, or just after it.
  if (isQuote(charAt(next)) || charAt(next) === Char.Backtick)
    readThrough(end === NO_MATCH ? next : skipTrivia(end));
  if (!wantsComputed() || kind === RecordKind.MetaGlob || !startsArgument(first)) return true;
  if (reader === Reader.Tokenizer) nameCallee(addComputed(kind, first), kind, callee);
  return reader === Reader.Tokenizer;
}

function startsArgument(from: i32): bool {
  const first = charAfter(from);
  return first !== Char.CloseParen && first !== Char.End;
}

/** A name from `calls` has all its parts, and a variable that holds a `require` has one. */
function nameCallee(record: i32, kind: RecordKind, callee: i32): void {
  if (callee === NO_MATCH) return;
  let end = skipName(callee);
  while (kind === RecordKind.Call && matches(matchDot(end), '$0')) end = capturedEnd(0);
  setSecondRange(record, callee, end);
  addFlags(record, Flag.Unverified);
}

/** In Flow, `{ require('a'): B }` is a type. `end` is that of the string. */
export function mayBeMethodType(end: i32): bool {
  if (!isFlow() && !mayBeFlow()) return false;
  return charAfter(end) === Char.Comma || charAfter(match(end, ')')) === Char.Colon;
}

/** The tokenizer has read type arguments at this range, which a phrase may be waiting for. */
export function noteTypeArguments(start: i32, end: i32): void {
  typeArgumentsStart = start;
  typeArgumentsEnd = end;
  if (start === awaitedTypeArguments)
    readArgument(end, awaitedReference, Reader.Tokenizer, awaitedCallee);
}
