// Decides whether a `<` after an operand opens type arguments or compares.

import { Mode } from '../protocol';
import { inMode } from '../run';
import { Char } from '../text/chars';
import { charAt } from '../text/source';
import { Word } from '../text/words';
import { FrameKind, frameKind, hasMark, Mark } from '../tokenizer/context';
import { advance, eat, previousEnd, startsLine, token, word } from '../tokenizer/tokens';
import { cannotFollowOperand } from './operators';
import { beginSpeculation, endSpeculation } from './speculation';
import { skipType, TypePlace } from './types';

/** Skips the type arguments at the current `<`, if that is what they are. */
export function tryTypeArguments(): bool {
  return beginSpeculation() && endSpeculation(skipTypeArguments());
}

function skipTypeArguments(): bool {
  let hasComma = false;
  advance();
  while (skipType(TypePlace.Annotation) && eat(Char.Comma)) {
    hasComma = true;
    // `async <T,>(x) => x`
    if (token === Char.GreaterThan) break;
  }
  if (!eat(Char.GreaterThan) || charAt(previousEnd) === Char.Equals) return false;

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
      return prefersTypes;
  }
  if (prefersTypes && (startsLine() || word === Word.As || word === Word.Satisfies)) return true;
  return token === Word.Export || !(token === Char.OpenBracket || cannotFollowOperand());
}
