// The phrases around a watched name, and `createRequire(…)`, which gives one. The skimmer only
// finds where such a phrase may be, and the tokenizer reads it.

import { addRecord } from '../output/records';
import { NO_OWNER, RecordKind, WATCHED_ADDRESS } from '../protocol';
import { Char } from '../text/chars';
import { skipName, skipTrivia } from '../text/spans';
import { hasSpelling, isBlurred } from '../text/spellings';
import { awaitFactory, Reader } from './awaited';
import { readAfterExports, readExportsName } from './commonjs';
import {
  charAfter,
  either,
  follows,
  isVariable,
  match,
  matchBefore,
  matches,
  NO_MATCH,
} from './matching';
import { endsExpression } from './operands';
import { matchDot, readCall, readRequire, readRequireCall } from './references';
import {
  ENTRY_SIZE,
  Entry,
  entryField,
  findEntry,
  learnName,
  NO_ENTRY,
  Role,
  watchedEnd,
} from './watched';

/** No path before `createRequire` has more dots. */
const MAX_PATH_LENGTH = 8;

/** Whether the name at this range is a watched one, in a place where that may count. */
export function mayStartNamedPhrase(start: i32, end: i32, reader: Reader): bool {
  for (
    let entry = firstEntry(start, end);
    entry !== NO_ENTRY;
    entry = nextEntry(entry, start, end)
  ) {
    const role = entryField(entry, Entry.Role);
    if (role === Role.Require) return true;
    if (role === Role.Call && matchPath(end, entry) !== NO_MATCH) return true;
    if (role === Role.Exports && reader === Reader.SkimmerAtTop) return true;
    if (role === Role.Module && charAfter(end) === Char.OpenBracket) return true;
  }
  return false;
}

/** Reads around the name at this range, if it is a watched one. */
export function readNamedPhrase(start: i32, end: i32): void {
  for (
    let entry = firstEntry(start, end);
    entry !== NO_ENTRY && isVariable(start);
    entry = nextEntry(entry, start, end)
  ) {
    const role = entryField(entry, Entry.Role);
    if (role === Role.Call) readNamedCall(start, matchPath(end, entry));
    else if (role === Role.Require) readRequireName(start, end);
    else if (role === Role.Exports) readExportsName(start, end, entryField(entry, Entry.Link));
    else if (role === Role.Module && matches(end, "[ 'exports ]"))
      readAfterExports(start, match(end, "[ 'exports ]"), false, Reader.Tokenizer);
  }
}

function firstEntry(start: i32, end: i32): i32 {
  return findEntry(WATCHED_ADDRESS, watchedEnd, start, end);
}

function nextEntry(entry: i32, start: i32, end: i32): i32 {
  return findEntry(entry + ENTRY_SIZE, watchedEnd, start, end);
}

/** Matches the rest of an entry's dotted name, after its first part. */
function matchPath(headEnd: i32, entry: i32): i32 {
  const spellingEnd = entryField(entry, Entry.End);
  let position = headEnd;
  for (let dot = entryField(entry, Entry.HeadEnd); dot < spellingEnd; ) {
    const part = ++dot;
    while (dot < spellingEnd && load<u8>(dot) !== Char.Dot) dot++;
    position = matchDot(position);
    if (position === NO_MATCH) break;
    const start = skipTrivia(position);
    position = skipName(start);
    if (!hasSpelling(start, position, part, dot)) return NO_MATCH;
  }
  return position;
}

function readNamedCall(start: i32, end: i32): void {
  if (end !== NO_MATCH) readCall(end, RecordKind.Call, Reader.Tokenizer, start);
}

function readRequireName(start: i32, end: i32): void {
  if (isBlurred(start, end)) readRequireCall(start, end, Reader.Tokenizer, start);
  else readRequire(start, end, Reader.Tokenizer);
}

/** The `(` of a call of the `createRequire` that ends here. A compiler writes `(0, a.createRequire)(`. */
export function factoryOpenerAfter(end: i32): i32 {
  const inside = match(end, ')? (');
  return inside === NO_MATCH ? inside : inside - 1;
}

export function readCreateRequire(start: i32, end: i32): void {
  let callee = start;
  for (let count: i32 = 0; count < MAX_PATH_LENGTH && follows(callee, '.'); count++) {
    const object = either(
      matchBefore(callee, "require ( ' ) ."),
      matchBefore(callee, "( await import ( ' ) ) ."),
    );
    callee = either(object, matchBefore(callee, '$0 .'));
  }
  if (charAfter(end) === Char.CloseParen) {
    callee = matchBefore(callee, '( 0 ,');
    if (callee === NO_MATCH) return;
  }
  awaitFactory(factoryOpenerAfter(end), callee);
}

/** Reads on after the `)` of a `createRequire(…)`, which this name may be declared as. */
export function readAfterFactory(name: i32, end: i32): void {
  readRequireCall(NO_MATCH, end, Reader.Tokenizer);
  if (name === NO_MATCH || matches(name, 'require')) return;
  if (!endsExpression(end) && !matches(end, 'as') && !matches(end, 'satisfies')) return;
  const nameEnd = skipName(name);
  learnName(Role.Require, name, nameEnd, 0);
  if (isBlurred(name, nameEnd)) addRecord(RecordKind.RequireName, 0, name, nameEnd, NO_OWNER);
}
