// Tries to read something as a type, and goes back if it is not one.
//
// A failed try reads text that is then read again, so two limits keep the total linear: a try
// gives up beyond MAX_SPECULATION_DEPTH brackets, and failed tries share a budget.

import { Failure, Header } from '../protocol';
import { dropRecordsFrom, recordsEnd } from '../records';
import { header, setHeader } from '../run';
import { textLength } from '../text/source';
import { frame, unwindTo } from '../tokenizer/context';
import { previousEnd, resumeAt, tokenEnd } from '../tokenizer/tokens';

const MAX_SPECULATION_DEPTH = 32;
/** Twice what `a<a<a<…` costs, where the depth limit is reached from every `<`. */
const REREADS_PER_UNIT = 2 * MAX_SPECULATION_DEPTH;

export let isSpeculating: bool = false;

let budget: f64 = 0;
let trialDepth: i32 = 0;
let startPosition: i32 = 0;
let startFrame: i32 = 0;
let startRecord: i32 = 0;

export function resetSpeculation(): void {
  isSpeculating = false;
  budget = f64(textLength) * REREADS_PER_UNIT;
}

/** Returns false if no try may start. Otherwise `endSpeculation` must follow. Tries do not nest. */
export function beginSpeculation(): bool {
  assert(!isSpeculating, 'speculation does not nest');
  if (budget < 0 || header(Header.Failure) !== Failure.None) return false;
  isSpeculating = true;
  startPosition = previousEnd;
  startFrame = frame;
  startRecord = recordsEnd;
  return true;
}

/** Returns false past the depth limit. `leaveTrialGroup` must follow either way. */
export function enterTrialGroup(): bool {
  return ++trialDepth <= MAX_SPECULATION_DEPTH;
}

export function leaveTrialGroup(): void {
  trialDepth--;
}

/** Keeps what was read if the try succeeded, and undoes it otherwise. Returns whether it is kept. */
export function endSpeculation(succeeded: bool): bool {
  isSpeculating = false;
  if (succeeded && header(Header.Failure) === Failure.None) return true;
  budget -= tokenEnd - startPosition;
  // What looked like a broken string or comment may be part of a regex or of JSX text.
  setHeader(Header.Failure, Failure.None);
  unwindTo(startFrame);
  dropRecordsFrom(startRecord);
  resumeAt(startPosition);
  return false;
}
