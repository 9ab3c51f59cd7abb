// For `Mode.Uses`, `Mode.AtLoad` and `Mode.Outline`: the names that stand where a value can, and
// when they are read.

import { inMode, wantsAtLoad, wantsValues } from '../../mode';
import { escapeFlag } from '../../output/import-records';
import { isOutlining } from '../../output/outline';
import { cancelReads, noteRead } from '../../output/reads';
import { addRecord } from '../../output/records';
import { noteUse } from '../../output/uses';
import { Mode, NO_OWNER, OutlineKind, RecordKind } from '../../protocol';
import { Char, isQuote, isWordChar } from '../../text/chars';
import { charAt, charBefore } from '../../text/source';
import { skipName, skipString, skipTrivia } from '../../text/spans';
import {
  FrameKind,
  frameKind,
  frameRecord,
  frameStart,
  hasMark,
  isAmbient,
  isInFunction,
  Mark,
  NO_RECORD,
} from '../../tokens/frames';
import { atTopLevel } from '../../tokens/stack';
import { previousEnd, Token, token, tokenEnd, tokenStart } from '../../tokens/tokens';
import { outlineName } from './outlining';

/** Where the latest name or group starts, which are an arrow's parameters if `=>` follows. */
let operandStart: i32 = 0;
/** The latest range whose names have all been noted. */
let notedStart: i32 = 0;
let notedEnd: i32 = 0;

export function resetValues(): void {
  notedStart = -1;
}

function runsAtLoad(): bool {
  return wantsAtLoad() && !isInFunction() && !isAmbient() && !inMode(Mode.RunsLater);
}

/** Whether the rest of the innermost frame may hold something for the outline, or a read at load. */
export function mayRunAtLoad(): bool {
  if (!wantsAtLoad()) return isOutlining();
  // The decorator of a parameter runs with its class.
  return isOutlining() || !hasMark(Mark.InFunction) || frameKind() === FrameKind.Parameters;
}

/** For the name that starts here. */
export function noteValue(start: i32): void {
  if (!wantsValues()) return;
  noteUse(start);
  outlineName(OutlineKind.Value, start);
  operandStart = start;
  if (runsAtLoad()) noteRead(start);
}

/** For text that was read as types, but may stand for values. */
export function noteValuesBetween(start: i32, end: i32): void {
  for (let position = start; position < end; position++) {
    // Ranges may nest, and would otherwise be crossed once for each level.
    if (position === notedStart) position = notedEnd;
    position = skipTrivia(position);
    if (isQuote(charAt(position)))
      position = max(skipString(position + 1, charAt(position)) - 1, position);
    if (position >= end || !(isWordChar(charAt(position)) || charAt(position) === Char.Backslash))
      continue;
    if (charBefore(position) === Char.Dot) noteUse(position);
    else noteValue(position);
    position = max(skipName(position) - 1, position);
  }
  notedStart = start;
  notedEnd = end;
}

/** For the current token, a string or a template, which may be the argument of a `require`. */
export function noteLiteral(): void {
  if (runsAtLoad()) noteRead(tokenStart);
}

/** At the closer of a group. After an `async`, its frame has the end of that word as its record. */
export function noteGroupEnd(): void {
  const isAsync = frameRecord() !== NO_RECORD && charAt(frameStart()) === Char.OpenParen;
  operandStart = isAsync ? frameRecord() - 'async'.length : frameStart();
}

/** For other text that may start the parameters of an arrow. */
export function noteOperandStart(start: i32): void {
  operandStart = start;
}

/** For the token after the `=>` of an outermost function. */
export function cancelParameters(): void {
  cancelReads(operandStart, previousEnd);
}

/** For the current token, which is the name of a function declaration, or stands in its place. */
export function noteHoistedFunction(): void {
  if (!wantsAtLoad() || !atTopLevel() || isAmbient()) return;
  const end = token === Token.Name ? tokenEnd : tokenStart;
  addRecord(
    RecordKind.HoistedFunction,
    token === Token.Name ? escapeFlag(tokenStart, end) : 0,
    tokenStart,
    end,
    NO_OWNER,
  );
}
