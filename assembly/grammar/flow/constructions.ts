// Flow has type arguments with no call after them only in `new A<B>`. So each frame counts the `new`
// whose callee has not ended: in `new new A()<B>`, the parentheses end the first of two.

import { isFlow } from '../../mode';
import { Char } from '../../text/chars';
import { failUnexpected } from '../../tokens/expect';
import { callees, hasMark, Mark, setCallees } from '../../tokens/frames';
import { advanceTo, State } from '../../tokens/states';
import { token } from '../../tokens/tokens';

export function readNew(): void {
  advanceTo(State.Operand);
  // The dot is that of `new.target`.
  if (!isFlow() || token === Char.Dot) return;
  if (callees() === i32(u16.MAX_VALUE)) failUnexpected();
  else setCallees(callees() + 1);
}

export function isInCallee(): bool {
  return isFlow() && hasMark(Mark.InCallee);
}

/** At arguments, or at type arguments that have none after them. */
export function endCallee(): void {
  if (isInCallee()) setCallees(callees() - 1);
}
