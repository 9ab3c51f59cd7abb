// Members of classes, objects, object patterns and enums. No word is a keyword in a key, so
// modifiers and keys need not be told apart: what follows them decides.

import { Char } from '../text/chars';
import { openBlock, openGroup } from '../tokenizer/brackets';
import { FrameKind, frameKind, State, setState } from '../tokenizer/context';
import { advance, peekChar, Token, token } from '../tokenizer/tokens';
import { readDecorator } from './classes';
import { readSignature } from './functions';
import { advanceTo } from './operands';
import { skipType } from './types';

export function readMember(): void {
  const inPattern = frameKind() === FrameKind.ObjectPattern;
  switch (token) {
    case Char.OpenBracket:
      openGroup(State.Member);
      break;
    case Char.OpenParen:
    case Char.LessThan:
      readSignature(State.Member);
      break;
    case Char.OpenBrace:
      // `static {}`
      openBlock(State.Member);
      break;
    case Char.At:
      readDecorator();
      break;
    case Char.Equals:
      advanceTo(State.Operand);
      break;
    case Char.Colon:
    case Token.Spread:
      if (frameKind() === FrameKind.ClassBody) {
        advance();
        skipType();
      } else {
        advanceTo(inPattern ? State.Binding : State.Operand);
      }
      break;
    case Char.Backtick:
    case Char.Slash:
      // No key starts so. Reading it as an operand keeps its text from being taken for code.
      setState(State.Operand);
      break;
    default:
      if (inPattern && token === Token.Name && peekChar() !== Char.Colon) setState(State.Binding);
      else advance();
  }
}
