// What comes before any other code: `/// <reference>` comments, directives, and Flow's pragma.

import { chooseFlow, inMode, mayBeFlow, wantsUses } from '../mode';
import { noteSign, ruleOutFacade } from '../output/header';
import { escapeFlag } from '../output/import-records';
import { addRecord } from '../output/records';
import { noteUse } from '../output/uses';
import { Mode, NO_OWNER, RecordKind, Sign } from '../protocol';
import { Char, isWordChar } from '../text/chars';
import { markAfter } from '../text/comment-marks';
import { findText, isOneOf, spells } from '../text/search';
import { charAt, charBefore, textStart } from '../text/source';
import { hasLineEnd, skipName, skipSpaces, skipTrivia } from '../text/spans';
import { lastPlace } from '../tokens/early-stop';
import { advance, eat, Token, token, tokenEnd, tokenStart } from '../tokens/tokens';
import { endsExpression } from './operands';
import { readTripleSlash } from './triple-slash';

/** Reads from the first token to the first that is no part of a directive. */
export function readPrologue(): void {
  readComments(textStart, true);
  while (token === Token.String && endsDirective()) {
    const end = tokenEnd;
    if (!inMode(Mode.Dependencies | Mode.InMarkup))
      addRecord(RecordKind.Directive, escapeFlag(tokenStart, end), tokenStart, end, NO_OWNER);
    ruleOutFacade();
    advance();
    eat(Char.Semicolon);
    readComments(end, false);
  }
}

/** Reads the comments between this position and the current token, which the tokenizer has marked. */
function readComments(from: i32, areFirst: bool): void {
  if (from === tokenStart) return;
  for (let start = markAfter(from); areFirst && start < tokenStart; ) {
    const end = markAfter(start + 1) + 1;
    if (spells(start, '///')) readTripleSlash(start, end);
    start = markAfter(end);
  }
  if (areFirst && wantsUses() && inMode(Mode.Jsx)) noteJsxPragmas(from, tokenStart);
  // With no dependency from here on, the language does not matter.
  if (mayBeFlow() && tokenStart <= lastPlace && hasFlowPragma(from, tokenStart)) {
    noteSign(Sign.FlowPragma);
    chooseFlow();
  }
}

/** Each element compiles to the names after `@jsx` and `@jsxFrag`. */
function noteJsxPragmas(start: i32, end: i32): void {
  for (let at = findText(start, end, '@jsx'); at < end; at = findText(at + 1, end, '@jsx')) {
    const wordEnd = skipName(at + 1);
    if (isOneOf(at + 1, wordEnd, 'jsx jsxFrag')) noteUse(skipSpaces(wordEnd));
  }
}

function hasFlowPragma(start: i32, end: i32): bool {
  for (
    let word = findText(start, end, 'flow');
    word < end;
    word = findText(word + 1, end, 'flow')
  ) {
    const isPragma =
      charBefore(word) === Char.At || spells(max(word - '@no'.length, start), '@noflow');
    if (isPragma && !isWordChar(charAt(word + 'flow'.length))) return true;
  }
  return false;
}

/** Whether the string at the current token is a whole statement. */
function endsDirective(): bool {
  const next = skipTrivia(tokenEnd);
  if (charAt(next) === Char.Semicolon || charAt(next) === Char.End) return true;
  return hasLineEnd(tokenEnd, next) && charAt(next) !== Char.Comma && endsExpression(tokenEnd);
}
