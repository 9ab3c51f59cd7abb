// Template literals. Each substitution is a frame.

import { READS_PHRASES } from '../../features';
import { noteSpecifierText } from '../../output/import-records';
import { Failure, OutlineKind } from '../../protocol';
import { positionInside } from '../../skimmer/catch-up';
import { Char } from '../../text/chars';
import { noteOpaqueEnd } from '../../text/comment-marks';
import { charBefore } from '../../text/source';
import { skipTemplateText } from '../../text/spans';
import {
  FrameKind,
  frameRecord,
  frameStart,
  NO_RECORD,
  popFrame,
  pushFrame,
  setFrameRecord,
} from '../../tokens/frames';
import { State, setState } from '../../tokens/states';
import { fail, resumeAt, Token, token, tokenEnd, tokenStart } from '../../tokens/tokens';
import { isSpeculating } from '../types/speculation';
import { outlineRange, outlineTokenAs } from './outlining';

/** Reads from a backtick. `record` is the dynamic import that it may be the specifier of. */
export function openTemplate(record: i32): void {
  readTemplateText(tokenStart, record);
}

/** Reads from the `}` that ends a substitution. */
export function continueTemplate(): void {
  const start = frameStart();
  const record = frameRecord();
  if (!isSpeculating) outlineTokenAs(OutlineKind.Closer);
  popFrame();
  readTemplateText(start, record);
}

function readTemplateText(start: i32, record: i32): void {
  const partStart = tokenEnd;
  const end = skipTemplateText(partStart);
  if (end < 0) {
    fail(Failure.UnterminatedTemplate, start);
    return;
  }
  const isLast = charBefore(end) === Char.Backtick;
  // A try that fails must leave nothing behind, and no phrase looks back into a type.
  if (READS_PHRASES && !isSpeculating && !(isLast && partStart === start + 1)) noteOpaqueEnd(end);
  if (record !== NO_RECORD) noteSpecifierText(record, partStart, end, isLast);
  if (isLast) {
    setState(State.Operator);
    resumeAt(end);
    return;
  }
  if (!isSpeculating) outlineRange(OutlineKind.Substitution, end - 1, end);
  pushFrame(FrameKind.Substitution, State.Operator, start);
  setFrameRecord(record);
  setState(State.Operand);
  // A try at a type must see every token, and may be undone, so it takes no short cuts.
  if (token !== Token.End) resumeAt(isSpeculating ? end : positionInside(end - 1, false));
}
