// Calls whose argument names a dependency: `require`, and those around `import.meta`.

import { hasTypes, isFlow, mayBeFlow, wantsOnlyDependencies } from '../mode';
import { addFlags, recordsEnd, setSecondRange } from '../output/records';
import { Flag, NO_OWNER, RecordKind } from '../protocol';
import { Char, isQuote, isWordChar } from '../text/chars';
import { lookBackFloor, setLookBackFloor, skipTriviaBefore } from '../text/comment-marks';
import { spells } from '../text/search';
import { charAt, textStart } from '../text/source';
import { skipTrivia } from '../text/spans';
import { doubtLanguage, readThrough } from '../tokens/early-stop';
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
  matchLiteral,
  NO_MATCH,
  STRING,
  skipParentheses,
} from './matching';

/** The latest type arguments that the tokenizer has read in an expression. */
let typeArgumentsStart: i32 = NO_MATCH;
let typeArgumentsEnd: i32 = NO_MATCH;

/** The callee that a reference has to name, since only the wrapper can be sure of it. */
let calleeStart: i32 = NO_MATCH;
let calleeEnd: i32 = NO_MATCH;
/** That of the call whose type arguments are awaited. */
let awaitedCalleeStart: i32 = NO_MATCH;
let awaitedCalleeEnd: i32 = NO_MATCH;

export function resetReferences(): void {
  typeArgumentsEnd = NO_MATCH;
  nameCallee(NO_MATCH, NO_MATCH);
}

/** The caller unsets it again, with NO_MATCH, once it has read the call. */
export function nameCallee(start: i32, end: i32): void {
  calleeStart = start;
  calleeEnd = end;
}

/** `.` or `?.` */
export function matchDot(position: i32): i32 {
  return match(position, '?? .');
}

/** `require('a')` and `require.resolve('a')`, by that name or another. */
export function readRequire(start: i32, end: i32, reader: Reader): bool {
  if (!isVariable(start)) return true;
  const record = recordsEnd;
  if (!readRequireCall(start, end, reader)) return false;
  if (recordsEnd > record && !wantsOnlyDependencies()) readAroundRequire(start, record);
  return true;
}

/** Reads on after an expression at this range whose value is a `require`. */
export function readRequireCall(start: i32, end: i32, reader: Reader): bool {
  const resolve = charAt(end) === Char.OpenParen ? NO_MATCH : match(matchDot(end), 'resolve');
  if (resolve === NO_MATCH) return readCall(end, RecordKind.Require, reader);
  return isConstructed(start) || readCall(resolve, RecordKind.RequireResolve, reader);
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

export function readCall(from: i32, kind: RecordKind, reader: Reader): bool {
  let opener = skipTrivia(from);
  if (spells(opener, '?.')) opener = skipTrivia(opener + '?.'.length);
  if (charAt(opener) !== Char.LessThan) return readArgument(opener, kind, reader);
  awaitedCalleeStart = calleeStart;
  awaitedCalleeEnd = calleeEnd;
  return !takesTypeArguments() || awaitTypeArguments(opener, kind, reader);
}

function readArgument(from: i32, kind: RecordKind, reader: Reader): bool {
  const first = match(from, '(');
  const end = matchLiteral(first);
  if (endsArgument(end)) {
    if (reader !== Reader.Tokenizer && mayBeMethodType(end)) return false;
    const record = addCaptured(kind, STRING);
    if (calleeEnd !== NO_MATCH) {
      setSecondRange(record, calleeStart, calleeEnd);
      addFlags(record, Flag.Unverified);
    }
  } else if (first !== NO_MATCH) {
    const next = skipTrivia(skipParentheses(first));
    if (kind === RecordKind.MetaGlob && charAfter(first) === Char.OpenBracket)
      return awaitCollection(next, NO_OWNER, 0, reader);
    // The source may break off in the string, or just after it.
    if (isQuote(charAt(next)) || charAt(next) === Char.Backtick)
      readThrough(max(next, skipTrivia(max(end, 0))));
  }
  return true;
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
  if (start !== awaitedTypeArguments) return;
  nameCallee(awaitedCalleeStart, awaitedCalleeEnd);
  readArgument(end, awaitedReference, Reader.Tokenizer);
  nameCallee(NO_MATCH, NO_MATCH);
}
