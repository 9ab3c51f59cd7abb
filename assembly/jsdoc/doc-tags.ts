// The imports in a tag of a JSDoc comment, by TypeScript's rules for where its type is.

import { escapeFlag } from '../output/import-records';
import { addRecord } from '../output/records';
import { MAX_TYPE_DEPTH, NO_OWNER, RecordKind } from '../protocol';
import { Char, isClosingBracket, isOpeningBracket, isWordChar } from '../text/chars';
import { lengthOf } from '../text/literals';
import { isOneOf, spells } from '../text/search';
import { charAt, charBefore } from '../text/source';
import {
  cursor,
  DocToken,
  docEnd,
  docTokenStart,
  isDocWord,
  moveTo,
  nextDocToken,
  peekDoc,
  skipDocTemplateText,
} from './doc-tokens';

/** Reads on after the name of a tag, which is at this range. */
export function readDocTag(start: i32, end: i32): void {
  if (isTag(start, end, 'typedef') || isTag(start, end, 'returns')) {
    // These are the commonest, with `param` and `type`.
    readBracedType();
  } else if (isTag(start, end, 'import')) {
    readImportTag();
  } else if (isOneOf(start, end, 'param arg argument prop property')) {
    if (!readBracedType()) {
      skipParameterName();
      readBracedType();
    }
  } else if (isOneOf(start, end, 'type this enum extends augments implements')) {
    // These may do without braces.
    readDocType(true);
  } else if (isOneOf(start, end, 'return satisfies throws exception')) {
    readBracedType();
  } else if (isTag(start, end, 'template')) {
    readBracedType();
    readTypeParameters();
  }
}

function isTag(start: i32, end: i32, name: string): bool {
  return end - start === lengthOf(name) && spells(start, name);
}

function addSpecifier(): void {
  addRecord(
    RecordKind.DocReference,
    escapeFlag(docTokenStart, cursor),
    docTokenStart,
    cursor,
    NO_OWNER,
  );
}

/** `@import a, { b } from 'c'`. Prose that mentions the tag has other words, and gives nothing. */
function readImportTag(): void {
  let token = nextDocToken();
  if (token === DocToken.Name) {
    token = nextDocToken();
    if (token === Char.Comma) token = skipImportedNames(nextDocToken());
  } else {
    token = skipImportedNames(token);
  }
  if (token === DocToken.Name && isDocWord('from') && nextDocToken() === DocToken.String)
    addSpecifier();
}

/** Reads `{ a }` or `* as a` from its first token, and returns the token after it. */
function skipImportedNames(first: i32): i32 {
  let token = first;
  if (token === Char.OpenBrace) {
    do token = nextDocToken();
    while (token === DocToken.Name || token === DocToken.String || token === Char.Comma);
    return token === Char.CloseBrace ? nextDocToken() : DocToken.End;
  }
  const isNamespace = token === Char.Star && nextDocToken() === DocToken.Name && isDocWord('as');
  return isNamespace && nextDocToken() === DocToken.Name ? nextDocToken() : DocToken.End;
}

/** Returns false if none comes next. `{@link a}` is none. */
function readBracedType(): bool {
  const isType = peekDoc() === Char.OpenBrace && charAt(cursor + 1) !== Char.At;
  if (isType) readDocType(true);
  return isType;
}

/** `a.b[].c`, or `[a = b]`, whose default is no type. */
function skipParameterName(): void {
  if (peekDoc() === Char.OpenBracket) {
    skipBrackets(false);
    return;
  }
  let end = cursor;
  while (end < docEnd && isInParameterName(charAt(end))) end++;
  moveTo(end);
}

function isInParameterName(char: i32): bool {
  return (
    isWordChar(char) ||
    char === Char.Dot ||
    char === Char.OpenBracket ||
    char === Char.CloseBracket ||
    char === Char.Backtick
  );
}

/** `A, const B, [C = import('d').D]` */
function readTypeParameters(): void {
  while (true) {
    if (peekDoc() === Char.OpenBracket) skipBrackets(true);
    else if (!isWordChar(charAt(cursor)) || nextDocToken() !== DocToken.Name) return;
    else if (isDocWord('const') || isDocWord('in') || isDocWord('out')) continue;
    if (peekDoc() !== Char.Comma) return;
    nextDocToken();
  }
}

/** Reads to the closer of the bracket that comes next. With none, it reads one type. */
function readDocType(isType: bool, isOneGroup: bool = false, level: i32 = 0): void {
  let depth: i32 = 0;
  let previous: i32 = DocToken.End;
  /** How many tokens of `import (` have just gone by. */
  let importTokens: i32 = 0;
  for (
    let token = nextDocToken();
    token !== DocToken.End;
    previous = token, token = nextDocToken()
  ) {
    if (token === DocToken.String && importTokens === 2 && isType) addSpecifier();
    // Each substitution of a template is a group of its own.
    while (token === Char.Backtick && skipDocTemplateText() && level < MAX_TYPE_DEPTH)
      readDocType(isType, true, level + 1);
    if (importTokens === 1 && token === Char.OpenParen) importTokens = 2;
    else importTokens = i32(isDocWord('import') && previous !== Char.Dot);
    if (token === Char.LessThan ? isType : isOpeningBracket(token)) depth++;
    else if (
      isClosingBracket(token) ||
      (isType && token === Char.GreaterThan && charBefore(docTokenStart) !== Char.Equals)
    )
      depth--;
    if (depth <= 0 && (isOneGroup || token === Char.CloseBrace || !typeGoesOn(token))) return;
  }
}

function skipBrackets(isType: bool): void {
  readDocType(isType, true);
}

/** Whether a type with no braces goes on after this token. */
function typeGoesOn(token: i32): bool {
  if (
    token === Char.Bar ||
    token === Char.Ampersand ||
    token === Char.Dot ||
    token === DocToken.Spread
  )
    return true;
  if (
    token === Char.Question ||
    token === Char.Exclamation ||
    isDocWord('typeof') ||
    isDocWord('keyof')
  )
    return true;
  const next = peekDoc();
  if (next === Char.Bar || next === Char.Ampersand || next === Char.Dot) return true;
  return next === Char.OpenParen || next === Char.OpenBracket || next === Char.LessThan;
}
