// The main loop. It hands each token to the reader for the current state, and lets the skimmer
// take over wherever the tokens of the current frame do not matter.

import { Header, Mode } from '../protocol';
import { header, inMode, ruleOutFacade } from '../run';
import { skimFrom } from '../skimmer/skim';
import { continueDecorator } from '../syntax/classes';
import { readBinding } from '../syntax/declarations';
import { closeImportArguments } from '../syntax/dynamic-imports';
import { closeExport } from '../syntax/exported-names';
import { readFunctionTail } from '../syntax/functions';
import { continueJsx } from '../syntax/jsx';
import { readMember } from '../syntax/members';
import { readOperandOrStatement } from '../syntax/operands';
import { needsSemicolon, readOperator } from '../syntax/operators';
import { readPlainImports } from '../syntax/plain-imports';
import { readSeparator } from '../syntax/separators';
import { Char, isClosingBracket } from '../text/chars';
import { Word } from '../text/words';
import { closesFrame, continueTemplate } from './brackets';
import {
  atTopLevel,
  endElement,
  FrameKind,
  failUnexpected,
  frameKind,
  frameRecord,
  hasMark,
  Mark,
  popFrame,
  removeMarks,
  State,
  setQuestions,
  setState,
  state,
} from './context';
import { advance, resumeAt, Token, token, tokenEnd, tokenStart } from './tokens';

export function tokenize(): void {
  resumeAt(0);
  while (true) {
    if (state === State.Statement) beginStatement();
    if (token === Token.End) break;
    if (startsTopLevelImport() && readPlainImports()) continue;
    if (isClosingBracket(token)) closeFrame();
    else if (!(maySkim() && skimFrom(tokenStart))) readToken();
  }
  if (atTopLevel()) closeExport();
  else failUnexpected();
}

function isModuleKeyword(): bool {
  return token === Word.Import || token === Word.Export;
}

function startsTopLevelImport(): bool {
  return (
    token === Word.Import &&
    state === State.Statement &&
    atTopLevel() &&
    !inMode(Mode.TokenizerOnly)
  );
}

function beginStatement(): void {
  if (atTopLevel()) {
    closeExport();
    if (!isModuleKeyword() && token !== Char.Semicolon && token !== Token.End) ruleOutFacade();
  }
  removeMarks(~Mark.InsideAmbient);
  setQuestions(0);
}

function maySkim(): bool {
  if (frameKind() >= FrameKind.ImportArguments) return false;
  if (isModuleKeyword() || token === Char.Semicolon || header(Header.Facade) !== 0) return false;
  if (!hasMark(Mark.Exporting)) return true;
  // An export is followed for as long as it can declare a name, or to its end if that is wanted.
  return !(state < State.Operand || hasMark(Mark.Declaring) || inMode(Mode.Details));
}

function readToken(): void {
  if (state >= State.Operator && needsSemicolon()) endElement();
  else if (readSeparator()) return;
  else if (state <= State.Operand) readOperandOrStatement();
  else if (state === State.Binding) readBinding();
  else if (state === State.Member) readMember();
  else readOperator();
}

function closeFrame(): void {
  const kind = frameKind();
  if (!closesFrame()) {
    failUnexpected();
  } else if (kind === FrameKind.Substitution) {
    continueTemplate();
  } else if (kind === FrameKind.JsxContainer) {
    continueJsx(popFrame(), tokenEnd);
  } else {
    if (kind === FrameKind.ImportArguments) closeImportArguments(frameRecord());
    setState(popFrame());
    advance();
    if (kind === FrameKind.Parameters) readFunctionTail();
    else if (kind === FrameKind.DecoratorArguments) continueDecorator();
  }
}
