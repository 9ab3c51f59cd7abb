// The main loop. It hands each token to the reader for the current state, and lets the skimmer
// take over wherever the tokens of the current frame do not matter.

import { INSPECTS, MIMICS_CJS_LEXER } from './features';
import { closeCollection, collectToken } from './grammar/commonjs/collections';
import { readArrow } from './grammar/core/arrows';
import { readComma } from './grammar/core/commas';
import { readColon, readQuestion } from './grammar/core/conditionals';
import { endsDecorator } from './grammar/core/decorators';
import { readOperandOrStatement } from './grammar/core/expressions';
import { readFunctionTail } from './grammar/core/functions';
import { readMember } from './grammar/core/members';
import { readOperator } from './grammar/core/operators';
import { endStatement, needsSemicolon } from './grammar/core/semicolons';
import { continueTemplate } from './grammar/core/templates';
import { readBinding } from './grammar/core/variables';
import { continueJsx } from './grammar/jsx/elements';
import { closeImportArguments } from './grammar/modules/dynamic-imports';
import { closeExport } from './grammar/modules/exported-names';
import { readPlainExports } from './grammar/modules/plain-exports';
import { readPlainImports } from './grammar/modules/plain-imports';
import { inMode } from './mode';
import { mayBeFacade, ruleOutFacade } from './output/header';
import { Mode } from './protocol';
import { skimFrom } from './skimmer/skim';
import { Char, isClosingBracket } from './text/chars';
import { Word } from './text/words';
import { failUnexpected } from './tokens/expect';
import {
  atTopLevel,
  closesFrame,
  endElement,
  FrameKind,
  frameKind,
  frameRecord,
  hasMark,
  Mark,
  NO_RECORD,
  needsEveryToken,
  popFrame,
  removeMarks,
  setQuestions,
} from './tokens/frames';
import {
  expectsDeclaration,
  expectsOperand,
  followsOperand,
  State,
  setState,
  state,
} from './tokens/states';
import {
  advance,
  advancePastCall,
  resumeAt,
  Token,
  token,
  tokenEnd,
  tokenStart,
} from './tokens/tokens';

export function tokenizeFrom(start: i32): void {
  resumeAt(start);
  while (true) {
    if (state === State.Statement) inline.always(beginStatement());
    if (token === Token.End) break;
    if (state === State.Statement && inline.always(readPlainStatements())) continue;
    if (isClosingBracket(token)) closeFrame();
    else if (!(inline.always(maySkim()) && skimFrom(tokenStart))) readToken();
  }
  if (atTopLevel()) closeExport();
  else failUnexpected();
}

function isModuleKeyword(): bool {
  return token === Word.Import || token === Word.Export;
}

/** Returns false, having read nothing, unless a short cut takes the statement. */
function readPlainStatements(): bool {
  if (MIMICS_CJS_LEXER || !isModuleKeyword() || !atTopLevel() || inMode(Mode.TokenizerOnly))
    return false;
  return token === Word.Import ? readPlainImports() : readPlainExports();
}

function beginStatement(): void {
  if (atTopLevel()) {
    closeExport();
    if (!isModuleKeyword() && token !== Char.Semicolon && token !== Token.End) ruleOutFacade();
  }
  removeMarks(~(Mark.InsideAmbient | Mark.Nested));
  setQuestions(0);
}

function maySkim(): bool {
  if (needsEveryToken(frameKind()) || (INSPECTS && hasMark(Mark.Collecting))) return false;
  if (isModuleKeyword() || token === Char.Semicolon || mayBeFacade) return false;
  if (!hasMark(Mark.Exporting)) return true;
  // An export is followed for as long as it can declare a name, or to its end if that is wanted.
  return !(expectsDeclaration() || hasMark(Mark.Declaring) || inMode(Mode.Details));
}

function readToken(): void {
  if (INSPECTS && hasMark(Mark.Collecting)) collectToken();
  if (followsOperand() && inline.always(endsDecorator())) setState(popFrame());
  else if (followsOperand() && needsSemicolon()) endElement();
  else if (inline.always(isSeparator())) readSeparator();
  else if (state === State.Member) readMember();
  else if (expectsOperand()) readOperandOrStatement();
  else if (state === State.Binding) readBinding();
  else readOperator();
}

/** Whether the token's meaning comes from the frame, whatever the state. */
function isSeparator(): bool {
  if (token === Char.Question || token === Char.Colon) return state !== State.Member;
  return token === Char.Comma || token === Char.Semicolon || token === Token.Arrow;
}

function readSeparator(): void {
  removeMarks(Mark.InSum);
  if (token === Char.Comma) readComma();
  else if (token === Char.Semicolon) endStatement();
  else if (token === Token.Arrow) readArrow();
  else if (token === Char.Question) readQuestion();
  else readColon();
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
    const collection = INSPECTS && hasMark(Mark.Collecting) ? frameRecord() : NO_RECORD;
    setState(popFrame());
    if (kind === FrameKind.Arguments) advancePastCall();
    else advance();
    if (kind === FrameKind.Parameters) readFunctionTail();
    if (INSPECTS && collection !== NO_RECORD) closeCollection(collection);
  }
}
