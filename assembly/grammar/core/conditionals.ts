// The tokens whose meaning comes from the frame, whatever the state: `,` `;` `?` `:` and `=>`.

import { Mode } from '../protocol';
import { inMode } from '../run';
import { Char } from '../text/chars';
import { openBlock } from '../tokenizer/brackets';
import {
  endStatement,
  FrameKind,
  frameKind,
  frameRecord,
  hasMark,
  Mark,
  questions,
  State,
  setQuestions,
  setState,
  state,
} from '../tokenizer/context';
import { advance, previousToken, Token, token } from '../tokenizer/tokens';
import { readImportComma } from './dynamic-imports';
import { advanceTo } from './operands';
import { beginSpeculation, endSpeculation } from './speculation';
import { skipTypeBefore } from './types';

/** Returns false if the token is not one of these. */
export function readSeparator(): bool {
  if (token === Char.Comma) readComma();
  else if (token === Char.Semicolon) endStatement();
  else if (token === Token.Arrow) readArrow();
  else if (state === State.Member) return false;
  else if (token === Char.Question) readQuestion();
  else if (token === Char.Colon) readColon();
  else return false;
  return true;
}

function readComma(): void {
  const kind = frameKind();
  setQuestions(0);
  if (kind === FrameKind.Object || kind === FrameKind.ObjectPattern) advanceTo(State.Member);
  else if (kind === FrameKind.ImportArguments) readImportComma(frameRecord());
  else advanceTo(hasMark(Mark.Declaring) ? State.Binding : State.Operand);
}

function readArrow(): void {
  advanceTo(State.Operand);
  if (token === Char.OpenBrace) openBlock(State.Complete);
}

function readQuestion(): void {
  advance();
  // An optional parameter: `(a?: T, b?) => c`
  if (token === Char.Colon || token === Char.Comma || token === Char.CloseParen) return;
  setQuestions(questions() + 1);
  setState(State.Operand);
}

function readColon(): void {
  const followsParen = previousToken === Char.CloseParen;
  const inCase = hasMark(Mark.InCase);
  advance();
  // In `a ? (b): T => c : d` this colon starts a return type. In `a ? (b) : T => c` it does not,
  // but reading it so only leaves a question open, and outside a `case` no colon comes for it.
  const mayStartReturnType = inCase ? inMode(Mode.TypeScript) : questions() > 0;
  if (followsParen && mayStartReturnType && tryArrowReturnType()) return;
  if (questions() > 0) {
    setQuestions(questions() - 1);
    setState(State.Operand);
  } else if (
    inCase ||
    (frameKind() <= FrameKind.Block && !followsParen && !hasMark(Mark.Declaring))
  ) {
    // A label, a `case` or a `default`.
    setState(State.Statement);
  } else {
    skipTypeBefore(followsParen ? Token.Arrow : Token.None);
    if (state < State.Operator) setState(State.Complete);
  }
}

function tryArrowReturnType(): bool {
  return beginSpeculation() && endSpeculation(skipTypeBefore(Token.Arrow) && token === Token.Arrow);
}
