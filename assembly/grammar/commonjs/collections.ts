// An object whose keys are CommonJS exports, the arguments of a call that passes such keys on, or an
// array whose strings are globs or the values of a key. Their values can be any expressions, so the
// main loop reads them, and shows each of their own tokens here.

import { hasEnded } from '../../output/header';
import { escapeFlag } from '../../output/import-records';
import { addFlags, addRecord, field, setField } from '../../output/records';
import { awaitedKey, awaitedOwner, awaitedParentheses, Reader } from '../../phrases/awaited';
import { readKeysOf } from '../../phrases/commonjs';
import { readGlobOptions } from '../../phrases/glob-options';
import { addKeyedLiteral } from '../../phrases/keys';
import {
  addCaptured,
  match,
  matches,
  matchLiteral,
  NO_MATCH,
  STRING,
} from '../../phrases/matching';
import { endsExpression, endsListElement, matchRequire } from '../../phrases/operands';
import { endsArgument } from '../../phrases/references';
import { Field, Flag, RecordKind } from '../../protocol';
import { Char } from '../../text/chars';
import { charAt } from '../../text/source';
import { Word } from '../../text/words';
import {
  addMarks,
  FrameKind,
  frameKind,
  frameRecord,
  frameStart,
  Mark,
  setFrameRecord,
} from '../../tokens/frames';
import { State, state } from '../../tokens/states';
import {
  isAnyWord,
  peekChar,
  previousEnd,
  previousToken,
  startsLine,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { openWatchedBracket } from '../core/brackets';
import { readCast } from '../typescript/casts';

/** Opens the bracket at the current token, which a phrase is waiting for. */
export function openCollection(kind: FrameKind): void {
  const record = addRecord(RecordKind.Collection, 0, tokenStart, tokenEnd, awaitedOwner);
  setField(record, Field.ParenthesisCount, awaitedParentheses);
  setField(record, Field.KeyStart, awaitedKey);
  openWatchedBracket(
    kind,
    kind === FrameKind.Object ? State.Member : State.Operand,
    State.Operator,
  );
  if (hasEnded()) return;
  addMarks(Mark.Collecting | Mark.Unfinished);
  setFrameRecord(record);
}

export function collectToken(): void {
  const kind = frameKind();
  if (kind === FrameKind.Object) {
    if (state === State.Member) collectMember();
  } else if (previousToken !== Char.Comma && previousEnd !== frameStart() + 1) {
    // It is part of an element.
  } else if (kind === FrameKind.Arguments) {
    readKeysOf(tokenStart, frameRecord(), Reader.Tokenizer);
  } else if (endsListElement(matchLiteral(tokenStart))) {
    const key = field(frameRecord(), Field.KeyStart);
    own(key === NO_MATCH ? addCaptured(RecordKind.MetaGlob, STRING) : addKeyedLiteral(key));
  }
}

function collectMember(): void {
  if (token === Token.Spread) {
    if (endsListElement(matchRequire(tokenEnd)))
      own(addCaptured(RecordKind.CommonjsReexport, STRING));
  } else if (isKey() && !setsPrototype()) {
    addRecord(
      RecordKind.CommonjsName,
      escapeFlag(tokenStart, tokenEnd),
      tokenStart,
      tokenEnd,
      frameRecord(),
    );
  }
}

function setsPrototype(): bool {
  return (
    peekChar() === Char.Colon &&
    (matches(tokenStart, '__proto__') || matches(tokenStart, "'__proto__"))
  );
}

function own(record: i32): void {
  setField(record, Field.Owner, frameRecord());
}

/** What follows tells a key from a modifier, such as the `get` of `get a() {}`. */
function isKey(): bool {
  if (!isAnyWord() && token !== Token.String && token !== Token.Number) return false;
  const next = peekChar();
  return (
    next === Char.Colon ||
    next === Char.OpenParen ||
    next === Char.LessThan ||
    endsListElement(tokenEnd)
  );
}

/** Reads on after the closer. */
export function closeCollection(record: i32): void {
  if (charAt(field(record, Field.Start)) === Char.OpenBracket) {
    const isKeyed = field(record, Field.KeyStart) !== NO_MATCH;
    if (isKeyed ? endsListElement(endOfParentheses(record)) : endsArgument(previousEnd))
      addFlags(record, Flag.Whole);
    if (!isKeyed) readGlobOptions(previousEnd);
    return;
  }
  if (field(record, Field.Flags) & Flag.Whole) return;
  // A cast leaves the value as it is.
  while ((word === Word.As || word === Word.Satisfies) && !startsLine()) readCast();
  const end = endOfParentheses(record);
  if (end !== NO_MATCH && endsExpression(end)) addFlags(record, Flag.Whole);
}

/** The end of those around the collection, which has just ended. */
function endOfParentheses(record: i32): i32 {
  let end = previousEnd;
  for (let count = field(record, Field.ParenthesisCount); count > 0; count--) end = match(end, ')');
  return end;
}
