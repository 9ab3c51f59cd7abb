// Labels, those of `case` and `default` among them, and the statements that jump to them.

import { addMarks, frameKind, hasMark, holdsStatements, Mark } from '../../tokens/frames';
import { advanceTo, State } from '../../tokens/states';
import { advance, isNameOnSameLine } from '../../tokens/tokens';
import { endStatement } from './semicolons';

export function readCase(): void {
  addMarks(Mark.InCase);
  advanceTo(State.Operand);
}

/** Whether a colon that no `?` waits for ends a label, and does not start a type. */
export function endsLabel(followsParentheses: bool): bool {
  if (hasMark(Mark.InCase)) return true;
  return holdsStatements(frameKind()) && !followsParentheses && !hasMark(Mark.Declaring);
}

/** `break a`, `continue`, and `debugger`, which has their shape. */
export function readJump(): void {
  advance();
  if (isNameOnSameLine()) advance();
  endStatement();
}
