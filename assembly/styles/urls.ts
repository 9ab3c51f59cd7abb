// The arguments of `url()`, and the other specifiers of a stylesheet.

import { addAsset } from '../output/assets';
import { RecordKind } from '../protocol';
import { Char, isMarkupSpace, isQuote, isWordChar } from '../text/chars';
import { skipWordChars } from '../text/search';
import { charAt, charBefore, textEnd } from '../text/source';
import { hasStyleRule, StyleRule } from './dialects';
import {
  beginValue,
  isInterpolated,
  isNewline,
  skipEscape,
  skipInterpolation,
  startsInterpolation,
  stringEnd,
} from './style-spans';
import {
  moveStyleTo,
  nextStyleStart,
  nextStyleToken,
  skipToNextToken,
  styleEnd,
  styleStart,
} from './style-tokens';

const VARIABLES = StyleRule.SassVariables | StyleRule.LessVariables;

/** Records the string that is the current token, unless it is only part of an expression. */
export function addStyleString(kind: RecordKind): void {
  if (stringEnd < 0 || isInterpolated || !isQuote(charAt(styleStart))) return;
  if (!hasStyleRule(VARIABLES) || charAt(nextStyleStart(false)) !== Char.Plus)
    addAsset(kind, 0, styleStart + 1, stringEnd);
}

function skipStyleSpaces(from: i32): i32 {
  let position = from;
  while (isMarkupSpace(charAt(position))) position++;
  return position;
}

/** Reads on after `url(`. Returns false if what follows is the arguments of a function. */
export function readUrl(kind: RecordKind): bool {
  const start = skipStyleSpaces(styleEnd);
  if (!isQuote(charAt(start)) && readUnquotedUrl(kind, start)) return true;
  // What is no unquoted URL may be a comment, and then a string.
  if (!isQuote(skipToNextToken())) return false;
  nextStyleToken(false);
  // In CSS, modifiers may follow the string.
  if (!hasStyleRule(VARIABLES) || skipToNextToken() === Char.CloseParen) addStyleString(kind);
  return false;
}

/** It is one token, so no comment opens in it. */
function readUnquotedUrl(kind: RecordKind, start: i32): bool {
  if (hasStyleRule(StyleRule.LessVariables) && startsLessVariable(start)) return false;
  beginValue();
  let isBad = false;
  let end = start;
  let position = start;
  while (position < textEnd && charAt(position) !== Char.CloseParen) {
    const char = charAt(position);
    if (isMarkupSpace(char)) {
      position++;
      continue;
    }
    if (breaksUrl(char) || (position > end && !hasStyleRule(StyleRule.LooseQuotes))) {
      if (hasStyleRule(VARIABLES)) return false;
      isBad = true;
    }
    if (char === Char.Backslash) {
      if (isNewline(charAt(position + 1))) isBad = true;
      position = skipEscape(position);
    } else if (startsInterpolation(position)) {
      position = skipInterpolation(position);
    } else {
      position = hasStyleRule(StyleRule.SassVariables) ? position + 1 : skipWordChars(position + 1);
    }
    end = position;
  }
  if (!isBad && !isInterpolated) addAsset(kind, 0, start, end);
  moveStyleTo(min(position + 1, textEnd));
  return true;
}

/** `@a` or `@@a`, but not the alias `@/a`. */
function startsLessVariable(start: i32): bool {
  const next = charAt(start + 1);
  return charAt(start) === Char.At && (isWordChar(next) || next === Char.At || next === Char.Minus);
}

function breaksUrl(char: i32): bool {
  return (
    isQuote(char) ||
    char === Char.OpenParen ||
    (char === Char.Dollar && hasStyleRule(StyleRule.SassVariables))
  );
}

/** Reads an import of indented Sass with no quotes, from the current token. */
export function readBareImport(): void {
  let end = styleStart;
  beginValue();
  for (let position = end; !endsBareImport(position); ) {
    const isSpace = isMarkupSpace(charAt(position));
    position = startsInterpolation(position) ? skipInterpolation(position) : position + 1;
    if (!isSpace) end = position;
  }
  if (!isInterpolated) addAsset(RecordKind.StyleImport, 0, styleStart, end);
  moveStyleTo(max(end, styleStart + 1));
}

function endsBareImport(position: i32): bool {
  const char = charAt(position);
  if (char === Char.Slash)
    return (
      isMarkupSpace(charBefore(position)) &&
      (charAt(position + 1) === Char.Slash || charAt(position + 1) === Char.Star)
    );
  return char === Char.Comma || char === Char.Semicolon || char === Char.End || isNewline(char);
}
