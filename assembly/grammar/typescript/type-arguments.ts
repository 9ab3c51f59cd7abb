// Decides whether a `<` after an operand opens type arguments or compares.

import { Mode } from '../protocol';
import { inMode } from '../run';
import { Char } from '../text/chars';
import { charAt } from '../text/source';
import { Word } from '../text/words';
import { FrameKind, frameKind, hasMark, Mark } from '../tokenizer/context';
import { advance, eat, previousEnd, startsLine, token, tokenEnd, word } from '../tokenizer/tokens';
import { cannotFollowOperand } from './operators';
import { beginSpeculation, endSpeculation } from './speculation';
import { skipType } from './types';

/** Skips the type arguments at the current `<`, if that is what they are. */
export function tryTypeArguments(): bool {
  return beginSpeculation() && endSpeculation(skipTypeArguments());
}

function skipTypeArguments(): bool {
  let hasComma = false;
  advance();
  // A comma may end the list: `async <T,>(x) => x`
  do {
    if (!skipType()) return false;
    if (token === Char.Comma) hasComma = true;
  } while (eat(Char.Comma) && token !== Char.GreaterThan);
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
      // `/=` is no binary operator, so it starts a regex.
      return prefersTypes && (charAt(tokenEnd) !== Char.Equals || startsLine());
  }
  if (prefersTypes && (startsLine() || word === Word.As || word === Word.Satisfies)) return true;
  return token === Word.Export || !(token === Char.OpenBracket || cannotFollowOperand());
}
