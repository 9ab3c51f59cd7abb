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
import { outlineBoundary, outlineCloser, outlineToken } from './grammar/core/outlining';
import { endStatement, needsSemicolon } from './grammar/core/semicolons';
import { continueTemplate } from './grammar/core/templates';
import { mayRunAtLoad, noteGroupEnd } from './grammar/core/values';
import { readBinding } from './grammar/core/variables';
import { continueJsx } from './grammar/jsx/elements';
import { closeImportArguments } from './grammar/modules/dynamic-imports';
import { closeExport } from './grammar/modules/exported-names';
import { readPlainExports } from './grammar/modules/plain-exports';
import { readPlainImports } from './grammar/modules/plain-imports';
import { noteParametersEnd } from './grammar/typescript/metadata';
import { inMode, wantsAtLoad, wantsMetadata, wantsOutline, wantsValues } from './mode';
import { failure, forgetFailure, hasEnded, mayBeFacade, ruleOutFacade } from './output/header';
import { isOutlining } from './output/outline';
import { awaitsBeyond } from './phrases/awaited';
import { readAfterFactory } from './phrases/named';
import { Failure, Mode, OutlineKind } from './protocol';
import { skimFrom } from './skimmer/skim';
import { Char, isClosingBracket } from './text/chars';
import { Word } from './text/words';
import { lastPlace, mayStopAt, setWaitsForTopLevel } from './tokens/early-stop';
import { failUnexpected } from './tokens/expect';
import {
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
import { atTopLevel } from './tokens/stack';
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
  halt,
  previousEnd,
  previousToken,
  Token,
  token,
  tokenEnd,
  tokenStart,
} from './tokens/tokens';

/** Reads from the current token on. */
export function tokenize(): void {
  while (true) {
    if (state === State.Statement) inline.always(beginStatement());
    if (token === Token.End) break;
    if (INSPECTS && tokenStart > lastPlace && mayStopHere(tokenStart)) {
      halt(tokenStart);
      break;
    }
    if (state === State.Statement && inline.always(readPlainStatements())) continue;
    if (isClosingBracket(token)) closeFrame();
    else if (!(inline.always(maySkim()) && skimFrom(tokenStart))) readToken();
  }
  if (INSPECTS && isPastLastDependency()) {
    forgetFailure();
    halt(previousEnd);
  }
  if (atTopLevel()) closeExport();
  else failUnexpected();
}

function mayStopHere(position: i32): bool {
  return mayStopAt(position) && !awaitsBeyond(position);
}

/** The tokenizer is a token ahead, so the text may end or break in one that nothing needs. */
function isPastLastDependency(): bool {
  const isCut = failure === Failure.UnterminatedString || failure === Failure.UnterminatedComment;
  if (hasEnded() && !isCut) return false;
  // A specifier would follow a word, and the tokens have moved on if a reader wanted this one.
  const isWanted =
    previousToken === Token.Name || previousToken === Word.Import || previousToken === Token.End;
  return !(isCut && isWanted) && mayStopHere(previousEnd);
}

function isModuleKeyword(): bool {
  return token === Word.Import || token === Word.Export;
}

/** Returns false, having read nothing, unless a short cut takes the statement. */
function readPlainStatements(): bool {
  if (MIMICS_CJS_LEXER || !isModuleKeyword() || !atTopLevel() || inMode(Mode.TokenizerOnly))
    return false;
  return token === Word.Import ? readPlainImports() : !wantsValues() && readPlainExports();
}

function beginStatement(): void {
  if (atTopLevel()) {
    closeExport();
    if (INSPECTS) setWaitsForTopLevel(false);
    if (!isModuleKeyword() && token !== Char.Semicolon && token !== Token.End) ruleOutFacade();
  }
  removeMarks(~(Mark.InsideAmbient | Mark.Nested | Mark.Unfinished | Mark.InFunction));
  outlineBoundary(OutlineKind.End);
  setQuestions(0);
}

function maySkim(): bool {
  if (needsEveryToken(frameKind()) || (INSPECTS && hasMark(Mark.Collecting))) return false;
  if (isModuleKeyword() || token === Char.Semicolon || mayBeFacade || mayRunAtLoad()) return false;
  if (!hasMark(Mark.Exporting)) return true;
  // An export is followed for as long as it can declare a name, or to its end if that is wanted.
  return !(expectsDeclaration() || hasMark(Mark.Declaring) || inMode(Mode.Details));
}

function readToken(): void {
  if (INSPECTS && hasMark(Mark.Collecting)) collectToken();
  if (followsOperand() && inline.always(endsDecorator())) {
    outlineBoundary(OutlineKind.Closer);
    setState(popFrame());
  } else if (followsOperand() && needsSemicolon()) {
    outlineBoundary(OutlineKind.End);
    endElement();
  } else {
    inline.always(readInState());
  }
}

function readInState(): void {
  if (isOutlining()) outlineToken();
  if (inline.always(isSeparator())) readSeparator();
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
  removeMarks(Mark.InSum | Mark.InCallee);
  if (token === Char.Comma) readComma();
  else if (token === Char.Semicolon) endStatement();
  else if (token === Token.Arrow) readArrow();
  else if (token === Char.Question) readQuestion();
  else readColon();
}

function closeFrame(): void {
  const kind = frameKind();
  if (wantsOutline() && kind !== FrameKind.Substitution) outlineCloser();
  if (!closesFrame()) {
    failUnexpected();
  } else if (kind === FrameKind.Substitution) {
    continueTemplate();
  } else if (kind === FrameKind.JsxContainer) {
    continueJsx(popFrame(), tokenEnd);
  } else {
    if (kind === FrameKind.ImportArguments) closeImportArguments(frameRecord());
    const collection = INSPECTS && hasMark(Mark.Collecting) ? frameRecord() : NO_RECORD;
    if (INSPECTS && hasMark(Mark.MakingRequire)) readAfterFactory(frameRecord(), tokenEnd);
    if (kind === FrameKind.Parameters && wantsMetadata()) noteParametersEnd();
    if (kind === FrameKind.Group && wantsAtLoad()) noteGroupEnd();
    setState(popFrame());
    if (kind === FrameKind.Arguments) advancePastCall();
    else advance();
    if (kind === FrameKind.Parameters) readFunctionTail();
    if (INSPECTS && collection !== NO_RECORD) closeCollection(collection);
  }
}
