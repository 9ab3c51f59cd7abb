// Flow's `match (a) { … }`. It reads as a call up to its brace, which no call has on its own line.

import { isFlow, mayBeFlow } from '../../mode';
import { noteTypeSyntax } from '../../output/header';
import { Char } from '../../text/chars';
import { failUnexpected } from '../../tokens/expect';
import { addMarks, FrameKind, frameKind, hasMark, Mark, removeMarks } from '../../tokens/frames';
import { State, state } from '../../tokens/states';
import { peekChar, previousToken, startsLine, Token, token } from '../../tokens/tokens';
import { openBracket } from '../core/brackets';

/** For the word `match` where an operand or a statement starts. */
export function noteMatch(): void {
  // In `class A extends match(b) {}`, only Flow's settings tell cases from a class body.
  if (isFlow() && frameKind() === FrameKind.ClassHead && peekChar() === Char.OpenParen)
    failUnexpected();
  else if (state === State.Statement) addMarks(Mark.MatchStatement);
  else removeMarks(Mark.MatchStatement);
}

export function startsCases(): bool {
  return (
    (isFlow() || mayBeFlow()) &&
    token === Char.OpenBrace &&
    previousToken === Token.Call &&
    !startsLine()
  );
}

/** A pattern is read as an operand, and `=>` as that of an arrow function. */
export function openCases(): void {
  noteTypeSyntax();
  openBracket(
    FrameKind.Cases,
    State.Operand,
    hasMark(Mark.MatchStatement) ? State.Statement : State.Operator,
  );
}
