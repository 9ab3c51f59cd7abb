// Opens a bracket, and hands what it holds to the skimmer.

import { isOutlining } from '../../output/outline';
import { positionInside } from '../../skimmer/catch-up';
import { skimFrom } from '../../skimmer/skim';
import { isClosingBracket } from '../../text/chars';
import { charAt } from '../../text/source';
import { FrameKind, hasSemicolons, pushFrame } from '../../tokens/frames';
import { State, setState } from '../../tokens/states';
import { advance, resumeAt, Token, token, tokenEnd, tokenStart } from '../../tokens/tokens';
import { outlineOpener, skipBodyInOutline } from './outlining';
import { mayRunAtLoad } from './values';

/** Enters the bracket that is the current token, in state `inside`, and skims it if it can. */
export function openBracket(kind: i32, inside: i32, resume: i32): void {
  const isEmpty = isClosingBracket(charAt(tokenEnd));
  if (!enterBracket(kind, inside, resume)) return;
  if (isEmpty || mayRunAtLoad() || !skimFrom(tokenEnd)) readFirstToken(kind);
}

/** The same, for a bracket whose own tokens may matter. */
export function openWatchedBracket(kind: i32, inside: i32, resume: i32): void {
  if (enterBracket(kind, inside, resume)) readFirstToken(kind);
}

/** Returns false if it is too deep. */
function enterBracket(kind: i32, inside: i32, resume: i32): bool {
  if (isOutlining()) outlineOpener(kind, inside);
  pushFrame(kind, resume, tokenStart);
  setState(inside);
  return token !== Token.End;
}

/** Reads on after the opener at the current token, past whatever the skimmer has dealt with. */
export function readFirstToken(kind: i32): void {
  const position = positionInside(tokenStart, hasSemicolons(kind));
  if (position === tokenEnd) advance();
  else resumeAt(position);
}

export function openBlock(resume: i32): void {
  openBracket(FrameKind.Block, State.Statement, resume);
}

export function openGroup(resume: i32): void {
  openBracket(FrameKind.Group, State.Operand, resume);
}

export function openFunctionBody(resume: i32): void {
  const brace = tokenStart;
  openBlock(resume);
  skipBodyInOutline(brace);
}
