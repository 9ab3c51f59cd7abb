// Statements that start with a reserved word.

import { Char } from '../text/chars';
import { takesHead, Word } from '../text/words';
import { openBracket, openGroup } from '../tokenizer/brackets';
import {
  addMarks,
  endElement,
  endStatement,
  FrameKind,
  Mark,
  State,
  setState,
} from '../tokenizer/context';
import { advance, isNameOnSameLine, startsLine, token, word } from '../tokenizer/tokens';
import { beginBindings, readEnum } from './declarations';
import { readExport } from './exports';
import { advanceTo } from './operands';

/** Returns false for a word that is an operator, such as `typeof`. */
export function readKeywordStatement(): bool {
  switch (token) {
    case Word.Export:
      readExport();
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
      addMarks(Mark.InCase);
      advanceTo(State.Operand);
      break;
    case Word.Return:
      advance();
      setState(startsLine() ? State.Complete : State.Operand);
      break;
    case Word.Break:
    case Word.Continue:
    case Word.Debugger:
      advance();
      if (isNameOnSameLine()) advance();
      endStatement();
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
  if (word === Word.Await) advance();
  if (token !== Char.OpenParen) return;
  if (isFor) openBracket(FrameKind.ForHead, State.Operand, State.Statement);
  else openGroup(State.Statement);
}
