// Arrow functions. Their parameters are read as a group, so this starts at the return type or `=>`.

import { hasTypes, wantsAtLoad } from '../../mode';
import { Char } from '../../text/chars';
import { hasMark, Mark, questions } from '../../tokens/frames';
import { advanceTo, State } from '../../tokens/states';
import { Token, token, tokenStart } from '../../tokens/tokens';
import { skipReturnType } from '../types/function-types';
import { skipTypeParameters } from '../types/generics';
import { beginSpeculation, endSpeculation } from '../types/speculation';
import { TypeContext } from '../types/types';
import { tryTypeArguments } from '../typescript/type-arguments';
import { openFunctionBody } from './brackets';
import { noteArrow, noteFunctionFrame } from './function-scopes';
import { cancelParameters, noteOperandStart } from './values';

export function readArrow(): void {
  advanceTo(State.Operand);
  const isBody = noteArrow();
  if (isBody && wantsAtLoad()) cancelParameters();
  if (token !== Char.OpenBrace) return;
  openFunctionBody(State.Complete);
  if (isBody) noteFunctionFrame();
}

/** Returns whether it was a whole type, and the arrow follows. */
export function skipArrowReturnType(): bool {
  return skipReturnType(TypeContext.BeforeArrow) && token === Token.Arrow;
}

/** Skips a return type after `(…):`, where a `?` or a `case` may also be waiting for that colon. */
export function tryArrowReturnType(): bool {
  // In `a ? (b): T => c : d` the colon starts a return type. In `a ? (b) : T => c` it does not,
  // but reading it so only leaves a question open, and outside a `case` no colon comes for it.
  const isInDoubt = hasMark(Mark.InCase) ? hasTypes() : questions() > 0;
  const start = tokenStart;
  const isType = isInDoubt && beginSpeculation() && endSpeculation(skipArrowReturnType());
  // So the parentheses may well be an operand, and what they read still counts.
  if (isType && wantsAtLoad()) noteOperandStart(start);
  return isType;
}

/** Reads on after `async`, in case `<const T = U,>(a) => b` follows. */
export function tryAsyncTypeParameters(): void {
  if (token !== Char.LessThan || tryTypeArguments() || !hasTypes()) return;
  if (beginSpeculation()) endSpeculation(skipTypeParameters() && token === Char.OpenParen);
}
