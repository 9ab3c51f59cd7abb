// `a ? b : c`, and the choice between that colon, a label's and a type annotation's.

import { wantsMetadata } from '../../mode';
import { OutlineKind } from '../../protocol';
import { Char } from '../../text/chars';
import { questions, setQuestions } from '../../tokens/frames';
import { followsOperand, State, setState } from '../../tokens/states';
import { advance, previousToken, token, tokenStart } from '../../tokens/tokens';
import { skipType } from '../types/types';
import { noteParameterType } from '../typescript/metadata';
import { skipArrowReturnType, tryArrowReturnType } from './arrows';
import { noteElseBranch } from './function-scopes';
import { endsLabel } from './labels';
import { outlineBoundary } from './outlining';

export function readQuestion(): void {
  advance();
  // An optional parameter: `(a?: T, b?) => c`
  if (token === Char.Colon || token === Char.Comma || token === Char.CloseParen) return;
  outlineBoundary(OutlineKind.Question);
  setQuestions(questions() + 1);
  setState(State.Operand);
}

export function readColon(): void {
  const followsParentheses = previousToken === Char.CloseParen;
  advance();
  if (followsParentheses && tryArrowReturnType()) return;
  if (questions() > 0) {
    noteElseBranch();
    outlineBoundary(OutlineKind.Colon);
    setQuestions(questions() - 1);
    setState(State.Operand);
  } else if (endsLabel(followsParentheses)) {
    setState(State.Statement);
  } else {
    if (followsParentheses) skipArrowReturnType();
    else readAnnotation();
    if (!followsOperand()) setState(State.Complete);
  }
}

function readAnnotation(): void {
  const start = tokenStart;
  skipType();
  if (wantsMetadata()) noteParameterType(start);
}
