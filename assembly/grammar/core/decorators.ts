// Decorators. TypeScript allows any expression with no operator, as in `@new A().b`, so the main
// loop reads each in a frame of its own, which leaves the state as the decorator found it.

import { wantsAtLoad, wantsMetadata } from '../../mode';
import { OutlineKind } from '../../protocol';
import { Char } from '../../text/chars';
import { addMarks, FrameKind, frameKind, Mark, pushFrame, removeMarks } from '../../tokens/frames';
import { advanceTo, State, state } from '../../tokens/states';
import { previousToken, token, tokenStart } from '../../tokens/tokens';
import { decoratesOutsideFunction } from './function-scopes';
import { outlineTokenAs } from './outlining';

export function readDecorator(): void {
  if (wantsMetadata()) addMarks(Mark.Decorated);
  const leavesFunction = wantsAtLoad() && decoratesOutsideFunction();
  outlineTokenAs(OutlineKind.Decorator);
  pushFrame(FrameKind.Decorator, state, tokenStart);
  if (leavesFunction) removeMarks(Mark.InFunction);
  advanceTo(State.Operand);
}

/** Whether this token, which follows an operand, is the first of what is decorated. */
export function endsDecorator(): bool {
  if (frameKind() !== FrameKind.Decorator) return false;
  // In `@a [b]() {}` the bracket is a key, and in `@a?.[b]` it is not.
  if (token === Char.OpenBracket) return previousToken !== Char.Dot;
  return (
    token !== Char.Dot &&
    token !== Char.OpenParen &&
    token !== Char.Backtick &&
    token !== Char.Exclamation &&
    token !== Char.LessThan
  );
}
