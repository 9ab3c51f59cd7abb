// Opens brackets and reads template text: the two ways into a new frame.

import { Failure, Field, Flag, Mode, RecordKind } from '../protocol';
import { addFlags, addRecord, setField } from '../records';
import { inMode } from '../run';
import { positionInside } from '../skimmer/catch-up';
import { skimFrom } from '../skimmer/skim';
import { Char, closerFor, isClosingBracket } from '../text/chars';
import { charAt, charBefore } from '../text/source';
import { skipTemplateText } from '../text/spans';
import {
  FrameKind,
  frameKind,
  frameRecord,
  frameStart,
  NO_RECORD,
  popFrame,
  pushFrame,
  State,
  setFrameRecord,
  setState,
} from './context';
import { advance, fail, resumeAt, Token, token, tokenEnd, tokenStart } from './tokens';

/** Enters the bracket that is the current token, in state `inside`, and skims it if it can. */
export function openBracket(kind: i32, inside: i32, resume: i32): void {
  const isEmpty = isClosingBracket(charAt(tokenEnd));
  if (enterBracket(kind, inside, resume) && (isEmpty || !skimFrom(tokenEnd))) readFirstToken(kind);
}

/** The same, for a bracket whose own tokens may matter. */
export function openWatchedBracket(kind: i32, inside: i32, resume: i32): void {
  if (enterBracket(kind, inside, resume)) readFirstToken(kind);
}

/** Returns false if it is too deep. */
function enterBracket(kind: i32, inside: i32, resume: i32): bool {
  pushFrame(kind, resume, tokenStart);
  setState(inside);
  return token !== Token.End;
}

function readFirstToken(kind: i32): void {
  const position = positionInside(tokenStart, kind <= FrameKind.ClassBody);
  if (position === tokenEnd) advance();
  else resumeAt(position);
}

export function openBlock(resume: i32): void {
  openBracket(FrameKind.Block, State.Statement, resume);
}

export function openGroup(resume: i32): void {
  openBracket(FrameKind.Group, State.Operand, resume);
}

/** Whether the current token closes the innermost frame. */
export function closesFrame(): bool {
  const kind = frameKind();
  if (kind === FrameKind.Substitution) return token === Char.CloseBrace;
  if (kind === FrameKind.Program || kind === FrameKind.ClassHead) return false;
  return token === closerFor(charAt(frameStart()));
}

/** Reads from a backtick. `record` is the dynamic import that it may be the specifier of. */
export function openTemplate(record: i32): void {
  readTemplateText(tokenStart, record);
}

/** Reads from the `}` that ends a substitution. */
export function continueTemplate(): void {
  const start = frameStart();
  const record = frameRecord();
  popFrame();
  readTemplateText(start, record);
}

function readTemplateText(start: i32, record: i32): void {
  const textStart = tokenEnd;
  const end = skipTemplateText(textStart);
  if (end < 0) {
    fail(Failure.UnterminatedTemplate, start);
    return;
  }
  const isLast = charBefore(end) === Char.Backtick;
  if (record !== NO_RECORD) noteSpecifierText(record, textStart, end, isLast);
  if (isLast) {
    setState(State.Operator);
    resumeAt(end);
    return;
  }
  pushFrame(FrameKind.Substitution, State.Operator, start);
  setFrameRecord(record);
  setState(State.Operand);
  if (token !== Token.End) resumeAt(positionInside(end - 1, false));
}

function noteSpecifierText(record: i32, start: i32, end: i32, isLast: bool): void {
  const isWhole = isLast && charBefore(start) === Char.Backtick;
  setField(record, Field.End, end);
  // A template may have CRLF, which reads as LF, so even one with no escape needs decoding.
  addFlags(record, isWhole ? Flag.Literal | Flag.Encoded : Flag.Glob);
  if (!isWhole && inMode(Mode.Details)) {
    addRecord(RecordKind.GlobPart, 0, start, end - (isLast ? 1 : 2), record);
  }
}
