// For `Mode.TopLevelAwait` and `Mode.AtLoad`: which frames, and which parts of them, lie within a
// function.

import { tracksFunctions } from '../../mode';
import { OutlineKind } from '../../protocol';
import { Char } from '../../text/chars';
import {
  addMarks,
  FrameKind,
  frameKind,
  hasMark,
  holdsMethodParameters,
  isInFunction,
  isOuterInFunction,
  Mark,
  questions,
  removeMarks,
} from '../../tokens/frames';
import { previousToken, token } from '../../tokens/tokens';
import { outlineTokenAs } from './outlining';

/** How many `?` were open at the outermost arrow whose body has no braces. */
let questionsAtArrow: i32 = 0;

/** For the frame that has just been opened, with parameters or a body. */
export function noteFunctionFrame(): void {
  if (tracksFunctions()) addMarks(Mark.InFunction);
}

/** For the token after `=>`. Returns whether it starts the body of an outermost function. */
export function noteArrow(): bool {
  if (!tracksFunctions() || isInFunction()) return false;
  // In Flow's `match`, the first arrow of a case follows its pattern.
  const endsPattern = frameKind() === FrameKind.Cases && !hasMark(Mark.PastPattern);
  if (token !== Char.OpenBrace) addMarks(endsPattern ? Mark.PastPattern : Mark.InArrow);
  questionsAtArrow = questions();
  return !endsPattern;
}

/** For the colon of a conditional, which ends an arrow in its first branch: `a ? () => b : c`. */
export function noteElseBranch(): void {
  if (tracksFunctions() && questions() <= questionsAtArrow) removeMarks(Mark.InArrow);
}

/** For the `=` of a field of a class. */
export function noteFieldValue(): void {
  if (hasMark(Mark.Static)) return;
  addMarks(Mark.InField);
  outlineTokenAs(OutlineKind.FieldAssignment);
}

/** For an `@`. A parameter's decorator runs when its class is defined, and not with the method. */
export function decoratesOutsideFunction(): bool {
  return holdsMethodParameters() && !isOuterInFunction() && previousToken !== Char.Equals;
}
