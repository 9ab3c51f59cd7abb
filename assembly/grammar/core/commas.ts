// What follows a comma, which only the frame can say.

import { INSPECTS } from '../../features';
import { isFlow } from '../../mode';
import {
  FrameKind,
  frameKind,
  frameRecord,
  hasMark,
  Mark,
  removeMarks,
  setQuestions,
} from '../../tokens/frames';
import { advanceTo, State } from '../../tokens/states';
import { readImportComma } from '../modules/dynamic-imports';

export function readComma(): void {
  const kind = frameKind();
  setQuestions(0);
  if (INSPECTS) removeMarks(Mark.InArrow | Mark.PastPattern);
  // Flow's records have commas where a class has semicolons.
  if (
    kind === FrameKind.Object ||
    kind === FrameKind.ObjectPattern ||
    (isFlow() && kind === FrameKind.ClassBody)
  )
    advanceTo(State.Member);
  else if (kind === FrameKind.ImportArguments) readImportComma(frameRecord());
  else advanceTo(hasMark(Mark.Declaring) ? State.Binding : State.Operand);
}
