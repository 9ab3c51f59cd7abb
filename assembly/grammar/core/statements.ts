// Statements that start with a reserved word.

import { OutlineKind } from '../../protocol';
import { Char } from '../../text/chars';
import { takesHead, Word } from '../../text/words';
import { endElement, FrameKind } from '../../tokens/frames';
import { advanceTo, State, setState } from '../../tokens/states';
import { advance, startsLine, token, tokenStart, word } from '../../tokens/tokens';
import { readExport } from '../modules/exports';
import { readEnum } from '../typescript/declarations';
import { noteAwait } from './awaits';
import { openBracket, openGroup } from './brackets';
import { readCase, readJump } from './labels';
import { outlineTokenAs } from './outlining';
import { beginBindings } from './variables';

/** Returns false for a word that is an operator, such as `typeof`. */
export function readKeywordStatement(): bool {
  switch (token) {
    case Word.Export:
      readExport(tokenStart);
      break;
    case Word.Var:
    case Word.Const:
      advance();
      if (token === Word.Enum) readEnum();
      else beginBindings();
      break;
    case Word.Enum:
      readEnum();
      break;
    case Word.Do:
    case Word.Else:
    case Word.Try:
    case Word.Finally:
      advance();
      endElement();
      break;
    case Word.Case:
    case Word.Default:
      readCase();
      break;
    case Word.Return:
      advance();
      setState(startsLine() ? State.Complete : State.Operand);
      break;
    case Word.Break:
    case Word.Continue:
    case Word.Debugger:
      readJump();
      break;
    default:
      if (!takesHead(token)) return false;
      readHead();
  }
  return true;
}

/** `if (a) /b/` has a regex, because a statement follows the parentheses. */
function readHead(): void {
  const isFor = token === Word.For;
  advanceTo(State.Statement);
  if (word === Word.Await) {
    noteAwait();
    outlineTokenAs(OutlineKind.Await);
    advance();
  }
  if (token !== Char.OpenParen) return;
  if (isFor) openBracket(FrameKind.ForHead, State.Operand, State.Statement);
  else openGroup(State.Statement);
}
