// For `Mode.TopLevelAwait`: which frames, and which parts of them, lie within a function.

import { wantsTopLevelAwait } from '../../mode';
import { addRecord } from '../../output/records';
import { NO_OWNER, RecordKind } from '../../protocol';
import { Char } from '../../text/chars';
import {
  addMarks,
  FrameKind,
  frameKind,
  hasMark,
  Mark,
  questions,
  removeMarks,
} from '../../tokens/frames';
import { token, tokenEnd, tokenStart } from '../../tokens/tokens';

/** How many `?` were open at the outermost arrow whose body has no braces. */
let questionsAtArrow: i32 = 0;

/** For the current token, an `await`. */
export function noteAwait(): void {
  if (wantsTopLevelAwait() && !hasMark(Mark.InFunction | Mark.InArrow))
    addRecord(RecordKind.TopLevelAwait, 0, tokenStart, tokenEnd, NO_OWNER);
}

/** For the frame that has just been opened, with parameters or a body. */
export function noteFunctionFrame(): void {
  if (wantsTopLevelAwait()) addMarks(Mark.InFunction);
}

/** For the token after `=>`. Returns whether it starts a function's body. */
export function noteArrow(): bool {
  if (!wantsTopLevelAwait() || hasMark(Mark.InFunction | Mark.InArrow)) return false;
  // In Flow's `match`, the first arrow of a case follows its pattern.
  const endsPattern = frameKind() === FrameKind.Cases && !hasMark(Mark.PastPattern);
  if (token !== Char.OpenBrace) addMarks(endsPattern ? Mark.PastPattern : Mark.InArrow);
  questionsAtArrow = questions();
  return !endsPattern;
}

/** For the colon of a conditional, which ends an arrow in its first branch: `a ? () => b : c`. */
export function noteElseBranch(): void {
  if (wantsTopLevelAwait() && questions() <= questionsAtArrow) removeMarks(Mark.InArrow);
}
