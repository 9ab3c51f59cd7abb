// Members of classes, objects, object patterns and enums. No word is a keyword in a key, so
// modifiers and keys need not be told apart: what follows them decides.

import { INSPECTS } from '../../features';
import { inMode, wantsKeys, wantsMetadata } from '../../mode';
import { isOutlining } from '../../output/outline';
import { readKeyPhrase } from '../../phrases/keys';
import { Mode } from '../../protocol';
import { Char } from '../../text/chars';
import { FrameKind, frameKind, hasMark, Mark, removeMarks } from '../../tokens/frames';
import { advanceTo, State, setState } from '../../tokens/states';
import { advance, peekChar, Token, token, tokenEnd, tokenStart } from '../../tokens/tokens';
import { skipType } from '../types/types';
import { noteFieldType } from '../typescript/metadata';
import { openBlock, openGroup } from './brackets';
import { readDecorator } from './decorators';
import { noteFieldValue } from './function-scopes';
import { readSignature } from './functions';
import { noteMemberToken } from './member-heads';
import { noteValue } from './values';

export function readMember(): void {
  const inPattern = frameKind() === FrameKind.ObjectPattern;
  const followsMembers =
    INSPECTS &&
    frameKind() === FrameKind.ClassBody &&
    (inMode(Mode.Metadata | Mode.AtLoad) || isOutlining());
  if (followsMembers) noteMemberToken();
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
      // A function in the value is no part of the decorated signature.
      if (followsMembers) removeMarks(Mark.Decorated);
      if (followsMembers) noteFieldValue();
      advanceTo(State.Operand);
      break;
    case Char.Colon:
    case Token.Spread:
      if (frameKind() === FrameKind.ClassBody) {
        advance();
        const start = tokenStart;
        skipType();
        if (wantsMetadata()) noteFieldType(start);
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
      if (
        INSPECTS &&
        inMode(Mode.Uses | Mode.AtLoad | Mode.Outline | Mode.Keys) &&
        frameKind() === FrameKind.Object
      )
        noteKey();
      if (inPattern && token === Token.Name && peekChar() !== Char.Colon) setState(State.Binding);
      else advance();
  }
}

/** For a token that may be the key of an object. */
function noteKey(): void {
  if (hasMark(Mark.InEnum)) return;
  const next = peekChar();
  if (next === Char.Comma || next === Char.CloseBrace || next === Char.Equals)
    noteValue(tokenStart);
  else if (next === Char.Colon && wantsKeys()) readKeyPhrase(tokenStart, tokenEnd);
}
