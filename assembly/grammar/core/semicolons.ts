// Where a statement ends, with a semicolon or without.

import { Char } from '../../text/chars';
import { isReserved, Word } from '../../text/words';
import { endElement, frameKind, hasSemicolons } from '../../tokens/frames';
import { State, state } from '../../tokens/states';
import { eat, startsLine, Token, token } from '../../tokens/tokens';

/** Ends a statement that nothing but its semicolon can continue. */
export function endStatement(): void {
  eat(Char.Semicolon);
  endElement();
}

/** Whether JavaScript has no expression in which this token follows an operand. */
export function cannotFollowOperand(): bool {
  switch (token) {
    case Token.Name:
    case Token.String:
    case Token.Number:
    case Char.OpenBrace:
    case Char.Tilde:
    case Char.At:
      return true;
    // These two can follow one, but only on its own line.
    case Token.Update:
    case Char.Exclamation:
      return true;
    default:
      return isReserved(token) && token !== Word.In && token !== Word.Instanceof;
  }
}

/** Automatic semicolon insertion: a line end comes before a token that cannot continue. */
export function needsSemicolon(): bool {
  if (!hasSemicolons(frameKind()) || !startsLine()) return false;
  if (state === State.Complete) {
    return (
      token !== Char.Comma &&
      token !== Char.Semicolon &&
      token !== Char.Colon &&
      token !== Char.Equals
    );
  }
  if (token === Char.OpenParen || token === Char.OpenBracket || token === Char.Backtick) {
    return state === State.Postfix;
  }
  return cannotFollowOperand();
}
