// A `<` where an operand belongs: an element, the type parameters of an arrow, or a cast.

import { INSPECTS } from '../../features';
import { hasTypes, inMode, isFlow, mayBeFlow } from '../../mode';
import { noteSign, noteTypeSyntax } from '../../output/header';
import { Mode, Sign } from '../../protocol';
import { Char } from '../../text/chars';
import { textEnd } from '../../text/source';
import { Word } from '../../text/words';
import { readThrough } from '../../tokens/early-stop';
import { State, setState } from '../../tokens/states';
import { advance, eat, rewindTo, Token, token, tokenStart } from '../../tokens/tokens';
import { startsFlowArrow } from '../flow/generic-arrows';
import { skipTypeArguments, skipTypeParameters } from '../types/generics';
import { beginSpeculation, endSpeculation } from '../types/speculation';
import { openElement } from './elements';

export function readAngleOperand(): void {
  const isArrow = isFlow() ? startsFlowArrow() : startsTypeParameters();
  if (isArrow || (mayBeFlow() && startsFlowArrow())) noteTypeSyntax();
  setState(State.Operand);
  if (!isArrow) noteSign(Sign.Element);
  if (inMode(Mode.Jsx) && !(isArrow && hasTypes())) {
    if (token !== Token.End) openElement(tokenStart);
    return;
  }
  // Only the rest of the text can tell whether this is JSX that was not asked for.
  if (INSPECTS && !isArrow && !hasTypes()) readThrough(textEnd);
  // Without TypeScript to go by, it may yet be an element, which is then passed over as code.
  if (hasTypes()) skipAngles(isArrow);
  else if (!(beginSpeculation() && endSpeculation(skipAngles(isArrow)))) advance();
}

function skipAngles(isArrow: bool): bool {
  return isArrow ? skipTypeParameters() : skipTypeArguments();
}

/** TypeScript's rule for the `<` at the current token: `<T,`, `<T =` or `<T extends U`. */
function startsTypeParameters(): bool {
  const start = tokenStart;
  advance();
  const isConst = eat(Word.Const);
  let isArrow = false;
  if (eat(Token.Name)) {
    // Before `=`, `>` or `/`, the word `extends` is an attribute.
    isArrow = eat(Word.Extends)
      ? token !== Char.Equals && token !== Char.GreaterThan && token !== Char.Slash
      : token === Char.Comma || token === Char.Equals || (isConst && !inMode(Mode.Jsx));
  }
  rewindTo(start);
  return isArrow;
}
