// Comments that bear on a file's dependencies or its language. The wrapper reads their text.

import { addMode, inMode } from '../mode';
import { escapeFlag } from '../output/import-records';
import { addRecord } from '../output/records';
import { Mode, NO_OWNER, RecordKind } from '../protocol';
import { Char, isWordChar } from '../text/chars';
import { markAfter } from '../text/comment-marks';
import { findText, spells } from '../text/search';
import { charAt, charBefore, textEnd, textStart } from '../text/source';
import { hasLineEnd, skipSpaces, skipTrivia } from '../text/spans';
import { advance, eat, resumeAt, Token, token, tokenEnd, tokenStart } from '../tokens/tokens';
import { endsExpression } from './commonjs';

/** Reads the comments and the directives that come before any other code. */
export function readPrologue(): void {
  // The tokenizer knows every kind of comment, and marks each as it passes.
  resumeAt(textStart);
  const codeStart = tokenStart;
  for (let start = markAfter(textStart); start < codeStart; ) {
    const end = markAfter(start + 1) + 1;
    if (spells(start, '///')) addRecord(RecordKind.TripleSlash, 0, start, end, NO_OWNER);
    start = markAfter(end);
  }
  if (inMode(Mode.MayBeFlow) && hasFlowPragma(codeStart)) addMode(Mode.Flow);
  while (token === Token.String && endsDirective()) {
    addRecord(
      RecordKind.Directive,
      escapeFlag(tokenStart, tokenEnd),
      tokenStart,
      tokenEnd,
      NO_OWNER,
    );
    advance();
    eat(Char.Semicolon);
  }
}

function hasFlowPragma(limit: i32): bool {
  for (let position = textStart; position < limit; position++) {
    position = findText(position, limit, '@flow');
    if (position < limit && !isWordChar(charAt(position + '@flow'.length))) return true;
  }
  return false;
}

/** Whether the string at the current token is a whole statement. */
function endsDirective(): bool {
  const next = skipTrivia(tokenEnd);
  if (charAt(next) === Char.Semicolon || charAt(next) === Char.End) return true;
  return hasLineEnd(tokenEnd, next) && charAt(next) !== Char.Comma && endsExpression(tokenEnd);
}

/** Whether it has `@import` or `import(`, where a line end and a star may come before the `(`. */
function mayImport(start: i32, end: i32): bool {
  for (
    let found = findText(start, end, 'import');
    found < end;
    found = findText(found + 1, end, 'import')
  ) {
    const next = charAt(skipSpaces(found + 'import'.length));
    if (charBefore(found) === Char.At || next === Char.OpenParen || next === Char.Star) return true;
  }
  return false;
}

/** Records each JSDoc comment that may import. It runs last, when all are marked. */
export function recordDocComments(): void {
  for (let start = markAfter(textStart); start < textEnd; ) {
    const end = markAfter(start + 1) + 1;
    if (spells(start, '/**') && mayImport(start, end)) {
      addRecord(RecordKind.DocComment, 0, start, end, NO_OWNER);
    }
    start = markAfter(end);
  }
}
