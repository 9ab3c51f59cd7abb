// `a as T` and `a satisfies T`.

import { isFlow } from '../../mode';
import { Char, isWordChar } from '../../text/chars';
import { charAt } from '../../text/source';
import { hasLineEnd, skipRegex, skipTrivia } from '../../text/spans';
import { isReserved } from '../../text/words';
import { addMarks, FrameKind, frameKind, hasMark, Mark, removeMarks } from '../../tokens/frames';
import { State, setState } from '../../tokens/states';
import { advance, startsLine, token, tokenStart } from '../../tokens/tokens';
import { skipTypeIn, TypeContext } from '../types/types';

/** Reads from the keyword. */
export function readCast(): void {
  advance();
  // In a pattern of `match`, `as a` names the value, and the arrow is that of the case.
  skipTypeIn(
    isFlow() && frameKind() === FrameKind.Cases ? TypeContext.BeforeArrow : TypeContext.Plain,
  );
  setState(endsBeforeRegex() ? State.Complete : State.Postfix);
}

/**
 * No division can follow the cast of `a + b`, since it would bind to `b` once the type is erased.
 * So a slash on the next line starts a statement. TypeScript 5 divides, which is taken where what
 * follows could be no regex.
 */
function endsBeforeRegex(): bool {
  if (token !== Char.Slash || !hasMark(Mark.InSum) || !startsLine()) return false;
  const end = skipRegex(tokenStart);
  if (end < 0) return false;
  const next = skipTrivia(end);
  return !isWordChar(charAt(next)) || hasLineEnd(end, next);
}

/** Keeps the marks true of the operand that this binary operator leads to. */
export function noteBinaryOperator(): void {
  if (isFlow()) removeMarks(Mark.InCallee);
  const char = charAt(tokenStart);
  const isRelation = char === Char.LessThan || char === Char.GreaterThan || isReserved(token);
  if (isRelation || char === Char.Plus || char === Char.Minus) addMarks(Mark.InSum);
  else if (char !== Char.Star && char !== Char.Slash && char !== Char.Percent)
    removeMarks(Mark.InSum);
}
