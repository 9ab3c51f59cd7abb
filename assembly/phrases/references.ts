// Calls whose argument names a dependency: `require`, and those around `import.meta`.

import { hasTypes } from '../mode';
import { recordsEnd } from '../output/records';
import { RecordKind } from '../protocol';
import { Char, isWordChar } from '../text/chars';
import { skipTriviaBefore } from '../text/comment-marks';
import { spells } from '../text/search';
import { charAt } from '../text/source';
import { skipTrivia } from '../text/spans';
import {
  awaitCollection,
  awaitedReference,
  awaitedTypeArguments,
  awaitTypeArguments,
  Reader,
} from './awaited';
import { readAroundRequire } from './compiler-output';
import {
  addCaptured,
  charAfter,
  either,
  isVariable,
  lastCharBefore,
  match,
  matchBefore,
  NO_MATCH,
  STRING,
} from './matching';

/** The latest type arguments that the tokenizer has read in an expression. */
let typeArgumentsStart: i32 = NO_MATCH;
let typeArgumentsEnd: i32 = NO_MATCH;

export function resetUrls(): void {
  typeArgumentsEnd = NO_MATCH;
}

/** `.` or `?.` */
function matchDot(position: i32): i32 {
  return match(position, '?? .');
}

/** `require('a')` and `require.resolve('a')` */
export function readRequire(start: i32, end: i32, reader: Reader): bool {
  const isCall = charAt(end) === Char.OpenParen;
  const resolve = isCall ? NO_MATCH : match(matchDot(end), 'resolve');
  if (!isVariable(start) || isConstructed(start)) return true;
  if (resolve !== NO_MATCH) return readCall(resolve, RecordKind.RequireResolve, reader);
  const record = recordsEnd;
  if (!readCall(end, RecordKind.Require, reader)) return false;
  if (recordsEnd > record) readAroundRequire(start, record);
  return true;
}

function isConstructed(start: i32): bool {
  return isWordChar(lastCharBefore(start)) && isVariable(matchBefore(start, 'new'));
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
  let calleeEnd = matchBefore(metaStart, "( ' ,");
  if (calleeEnd === NO_MATCH) return true;
  if (hasTypes() && lastCharBefore(calleeEnd) === Char.GreaterThan) {
    if (reader !== Reader.Tokenizer) return false;
    if (skipTriviaBefore(calleeEnd) === typeArgumentsEnd) calleeEnd = typeArgumentsStart;
  }
  if (isVariable(matchBefore(calleeEnd, 'new URL'))) addCaptured(RecordKind.Url, STRING);
  return true;
}

export function endsArgument(end: i32): bool {
  const next = charAfter(end);
  return next === Char.CloseParen || next === Char.Comma;
}

function readCall(calleeEnd: i32, kind: RecordKind, reader: Reader): bool {
  let opener = skipTrivia(calleeEnd);
  if (spells(opener, '?.')) opener = skipTrivia(opener + '?.'.length);
  if (charAt(opener) === Char.LessThan)
    return !hasTypes() || awaitTypeArguments(opener, kind, reader);
  return readArgument(opener, kind, reader);
}

function readArgument(from: i32, kind: RecordKind, reader: Reader): bool {
  if (endsArgument(match(from, "( '"))) {
    addCaptured(kind, STRING);
  } else if (kind === RecordKind.MetaGlob) {
    const listStart = match(from, '( [');
    if (listStart !== NO_MATCH) return awaitCollection(listStart - 1, reader);
  }
  return true;
}

/** The tokenizer has read type arguments at this range, which a phrase may be waiting for. */
export function noteTypeArguments(start: i32, end: i32): void {
  typeArgumentsStart = start;
  typeArgumentsEnd = end;
  if (start === awaitedTypeArguments) readArgument(end, awaitedReference, Reader.Tokenizer);
}
