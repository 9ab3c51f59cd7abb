// Tries to read something as a type, and goes back if it is not one.
//
// A failed try reads text that is then read again. To keep the total linear, the `<` that it left
// open are not tried again, and failed tries share a budget. Past that, the source is refused.

import { INSPECTS, READS_PHRASES } from '../../features';
import { hasTypes, inMode, wantsValues } from '../../mode';
import { failure, failureReach, forgetFailure, hasEnded, hasFailed } from '../../output/header';
import { dropRecordsFrom, recordsEnd } from '../../output/records';
import { DEAD_ENDS_ADDRESS, Failure, isLimit, MAX_DEPTH, Mode } from '../../protocol';
import { Char } from '../../text/chars';
import { forgetCommentsFrom } from '../../text/comment-marks';
import { charAt } from '../../text/source';
import { skipTrivia } from '../../text/spans';
import { frameStart, hasMark, Mark, popFrame } from '../../tokens/frames';
import { frame } from '../../tokens/stack';
import { setState, state } from '../../tokens/states';
import { fail, previousEnd, resumeAt, tokenEnd, tokenStart } from '../../tokens/tokens';
import { noteValuesBetween } from '../core/values';

const REREADS_PER_UNIT = 32;
/** A short source may be read again more often, since that takes no time to speak of. */
const FREE_REREADS = 1 << 20;

export let isSpeculating: bool = false;

let budget: f64 = 0;
/** What was left for the current part, which each of its readings may use. */
let partBudget: f64 = 0;
let startPosition: i32 = 0;
let startFrame: i32 = 0;
let startRecord: i32 = 0;
let startState: i32 = 0;
/** Whether the try has only paired some brackets, and so cannot vouch for a type. */
let isUnchecked: bool = false;
/** The size of a stack of the `<` that open no type arguments, with the first in the text on top. */
let deadEnds: i32 = 0;

export function grantBudget(sourceLength: i32): void {
  budget = f64(sourceLength) * REREADS_PER_UNIT + FREE_REREADS;
}

/** The parts of a page share one budget, since one for each would add up to any length of time. */
export function resetSpeculation(sourceLength: i32): void {
  isSpeculating = false;
  deadEnds = 0;
  if (!inMode(Mode.InMarkup)) grantBudget(sourceLength);
  else if (inMode(Mode.Again)) budget = partBudget;
  partBudget = budget;
}

/** Returns false if no try may start. Otherwise `endSpeculation` must follow. Tries do not nest. */
export function beginSpeculation(): bool {
  assert(!isSpeculating, 'speculation does not nest');
  if (budget < 0) fail(Failure.TooAmbiguous, tokenStart);
  // MDX has no types, and a try could run past the blank line that ends its code.
  if (hasEnded() || (INSPECTS && inMode(Mode.ToBlankLine))) return false;
  isSpeculating = true;
  isUnchecked = false;
  startPosition = previousEnd;
  startFrame = frame;
  startRecord = recordsEnd;
  startState = state;
  return true;
}

export function noteUnchecked(): void {
  isUnchecked = true;
}

/** Keeps what was read if the try succeeded, and undoes it otherwise. Returns whether it is kept. */
export function endSpeculation(succeeded: bool): bool {
  isSpeculating = false;
  if (succeeded && isUnchecked) fail(Failure.TypeTooDeep, skipTrivia(startPosition));
  if (isLimit(failure)) return false;
  if (succeeded && !hasFailed()) {
    // In JavaScript, `a < b > (c)` compares.
    if (wantsValues() && !hasTypes()) noteValuesBetween(startPosition, previousEnd);
    return true;
  }
  // A rule may have peeked at the token after the one that stopped it.
  const reach = hasFailed() ? failureReach() : skipTrivia(tokenEnd);
  budget -= reach - startPosition;
  if (READS_PHRASES) forgetCommentsFrom(startPosition);
  // What looked like a broken string or comment may be part of a regex or of JSX text.
  forgetFailure();
  for (; frame > startFrame; popFrame()) {
    // What has failed as type parameters, which declare, may yet be type arguments.
    if (
      charAt(frameStart()) === Char.LessThan &&
      !hasMark(Mark.Declaring) &&
      deadEnds < MAX_DEPTH
    ) {
      store<i32>(++deadEnds << 2, frameStart(), DEAD_ENDS_ADDRESS);
    }
  }
  dropRecordsFrom(startRecord);
  setState(startState);
  resumeAt(startPosition);
  return false;
}

/** Whether an earlier try has failed within the `<` at this position. Ask in rising order. */
export function isDeadEnd(position: i32): bool {
  for (; deadEnds > 0; deadEnds--) {
    const next = load<i32>(deadEnds << 2, DEAD_ENDS_ADDRESS);
    if (next >= position) return next === position;
  }
  return false;
}
