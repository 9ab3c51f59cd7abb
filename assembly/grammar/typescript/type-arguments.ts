// Decides whether a `<` after an operand opens type arguments or compares.

import { INSPECTS } from '../../features';
import { inMode, isFlow } from '../../mode';
import { noteTypeArguments } from '../../phrases/references';
import { Mode } from '../../protocol';
import { Char } from '../../text/chars';
import { charAt } from '../../text/source';
import { Word } from '../../text/words';
import { FrameKind, frameKind, hasMark, Mark } from '../../tokens/frames';
import { previousEnd, startsLine, token, tokenEnd, tokenStart, word } from '../../tokens/tokens';
import { cannotFollowOperand } from '../core/semicolons';
import { endCallee, isInCallee } from '../flow/constructions';
import { countTypeArguments, NOT_A_LIST } from '../types/generics';
import { beginSpeculation, endSpeculation, isDeadEnd } from '../types/speculation';

/** Skips the type arguments at the current `<`, if that is what they are. */
export function tryTypeArguments(): bool {
  const start = tokenStart;
  if (isDeadEnd(start) || !beginSpeculation() || !endSpeculation(skipArgumentsOfCall()))
    return false;
  if (INSPECTS) noteTypeArguments(start, previousEnd);
  if (token !== Char.OpenParen) endCallee();
  return true;
}

function skipArgumentsOfCall(): bool {
  const count = countTypeArguments();
  if (count === NOT_A_LIST || charAt(previousEnd) === Char.Equals) return false;
  const hasComma = count > 1;

  // Flow has type arguments only in calls, and after the callee of `new`.
  if (isFlow()) return token === Char.OpenParen || token === Char.Backtick || isInCallee();
  // `let a = b<c, d>` is no JavaScript, and `import(a < b, c > (d))` is.
  if (inMode(Mode.TypeScript) || (hasComma && hasMark(Mark.Declaring)))
    return endsTypeArguments(true);
  return !(hasComma && frameKind() === FrameKind.ImportArguments) && endsTypeArguments(false);
}

/** TypeScript's rule: a call follows, or something that no right operand would start with. */
function endsTypeArguments(prefersTypes: bool): bool {
  switch (token) {
    case Char.OpenParen:
    case Char.Backtick:
      return true;
    case Char.Plus:
    case Char.Minus:
    case Char.LessThan:
    case Char.GreaterThan:
      return false;
    case Char.Slash:
      // `/=` is no binary operator, so it starts a regex.
      return prefersTypes && (charAt(tokenEnd) !== Char.Equals || startsLine());
  }
  if (prefersTypes && (startsLine() || word === Word.As || word === Word.Satisfies)) return true;
  return token === Word.Export || !(token === Char.OpenBracket || cannotFollowOperand());
}
