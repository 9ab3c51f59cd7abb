// An object whose keys are CommonJS exports, or an array whose strings are globs. Their values can
// be any expressions, so the main loop reads them, and shows each of their own tokens here.

import { hasFailed } from '../../output/header';
import { escapeFlag } from '../../output/import-records';
import { addFlags, addRecord, field, setField } from '../../output/records';
import { awaitCollection, Reader } from '../../phrases/awaited';
import { endsExpression, matchRequire, objectAfter } from '../../phrases/commonjs';
import {
  addCaptured,
  charAfter,
  lastCharBefore,
  match,
  NO_MATCH,
  STRING,
  stepBack,
} from '../../phrases/matching';
import { endsArgument } from '../../phrases/references';
import { Field, Flag, NO_OWNER, RecordKind } from '../../protocol';
import { Char, isClosingBracket } from '../../text/chars';
import { charAt } from '../../text/source';
import { skipTrivia } from '../../text/spans';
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
export function openCollection(): void {
  const record = addRecord(RecordKind.Collection, 0, tokenStart, tokenEnd, NO_OWNER);
  if (token === Char.OpenBrace) openWatchedBracket(FrameKind.Object, State.Member, State.Operator);
  else openWatchedBracket(FrameKind.Group, State.Operand, State.Operator);
  if (hasFailed()) return;
  addMarks(Mark.Collecting);
  setFrameRecord(record);
}

export function collectToken(): void {
  if (frameKind() !== FrameKind.Object) {
    const startsElement = previousToken === Char.Comma || previousEnd === frameStart() + 1;
    if (startsElement && endsListElement(match(tokenStart, "'")))
      own(addCaptured(RecordKind.MetaGlob, STRING));
  } else if (state !== State.Member) {
    // It is part of a value.
  } else if (token === Token.Spread) {
    if (endsListElement(matchRequire(tokenEnd)))
      own(addCaptured(RecordKind.CommonjsReexport, STRING));
  } else if (isKey()) {
    own(
      addRecord(
        RecordKind.CommonjsName,
        escapeFlag(tokenStart, tokenEnd),
        tokenStart,
        tokenEnd,
        NO_OWNER,
      ),
    );
  }
}

function own(record: i32): void {
  setField(record, Field.Owner, frameRecord());
}

function endsListElement(end: i32): bool {
  const next = charAfter(end);
  return next === Char.Comma || isClosingBracket(next);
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
  let start = field(record, Field.Start);
  if (charAt(start) === Char.OpenBracket) {
    if (endsArgument(previousEnd)) addFlags(record, Flag.Whole);
    return;
  }
  // A cast leaves the value as it is.
  while ((word === Word.As || word === Word.Satisfies) && !startsLine()) readCast();
  let end = previousEnd;
  for (; lastCharBefore(start) === Char.OpenParen && end !== NO_MATCH; start = stepBack(start)) {
    end = match(end, ')');
  }
  if (end === NO_MATCH || !endsExpression(end)) return;
  addFlags(record, Flag.Whole);
  // `Object.assign(exports, { a }, { b })`
  if (lastCharBefore(start) === Char.Comma && charAfter(end) === Char.Comma) {
    awaitCollection(objectAfter(skipTrivia(end) + 1), Reader.Tokenizer);
  }
}
