// The arguments of `url()`, and the other specifiers of a stylesheet.

import { addAsset } from '../output/assets';
import { Flag, RecordKind } from '../protocol';
import { Char, isMarkupSpace, isNewline, isQuote, isWordChar } from '../text/chars';
import { charAt, textEnd } from '../text/source';
import { hasStyleRule, StyleRule } from './dialects';
import {
  beginValue,
  isInterpolated,
  noteUnclosed,
  skipEscape,
  skipInterpolation,
  skipStyleSpaces,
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

const PREPROCESSED = StyleRule.SassSyntax | StyleRule.LessSyntax;

/** The flags of a path that the compiler loads itself, and does not pass on as CSS. */
export function pathFlags(): i32 {
  return hasStyleRule(StyleRule.VerbatimPaths) ? Flag.Verbatim : 0;
}

/** Records the string that is the current token, unless it is only part of an expression. */
export function addStyleString(kind: RecordKind, flags: i32 = 0): void {
  if (stringEnd < 0 || isInterpolated || !isQuote(charAt(styleStart))) return;
  if (!hasStyleRule(PREPROCESSED) || charAt(nextStyleStart(false)) !== Char.Plus)
    addAsset(kind, flags, styleStart + 1, stringEnd);
}

/** Whether a string comes next, which in Less may have a `~` before it. */
function precedesString(): bool {
  const char = skipToNextToken();
  if (char !== Char.Tilde || !hasStyleRule(StyleRule.LessSyntax)) return isQuote(char);
  return isQuote(charAt(skipStyleSpaces(styleEnd + 1)));
}

/** Reads on after `url(`. Returns false if it leaves the parenthesis open, as that of a function. */
export function readUrl(kind: RecordKind, flags: i32 = 0): bool {
  const start = skipStyleSpaces(styleEnd);
  if (!isQuote(charAt(start)) && readUnquotedUrl(kind, flags, start)) return true;
  // What is no unquoted URL may be a comment, and then a string.
  if (isInterpolated || !precedesString()) return false;
  nextStyleToken(false);
  // In CSS, modifiers may follow the string.
  if (!hasStyleRule(PREPROCESSED) || skipToNextToken() === Char.CloseParen)
    addStyleString(kind, flags);
  return false;
}

/** It is one token, so no comment opens in it. */
function readUnquotedUrl(kind: RecordKind, flags: i32, start: i32): bool {
  if (hasStyleRule(StyleRule.LessSyntax) && startsLessVariable(start)) return false;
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
      // An interpolation may be of any length, so it is not read a second time.
      if (isInterpolated) moveStyleTo(position);
      if (hasStyleRule(PREPROCESSED)) return false;
      isBad = true;
    }
    if (char === Char.Backslash) {
      if (isNewline(charAt(position + 1))) isBad = true;
      position = skipEscape(position);
    } else {
      position = inline.always(startsInterpolation(position))
        ? skipInterpolation(position)
        : position + 1;
    }
    end = position;
  }
  if (!isBad && !isInterpolated) addAsset(kind, flags, start, end);
  moveStyleTo(position < textEnd ? position + 1 : noteUnclosed(styleEnd - 1));
  return true;
}

/** `@a`, `@@a` or `$a`, but not the alias `@/a`. */
function startsLessVariable(start: i32): bool {
  const sign = charAt(start);
  const next = charAt(start + 1);
  if (sign !== Char.At && sign !== Char.Dollar) return false;
  return isWordChar(next) || next === Char.At || next === Char.Minus;
}

function breaksUrl(char: i32): bool {
  return (
    isQuote(char) ||
    char === Char.OpenParen ||
    (char === Char.Dollar && hasStyleRule(StyleRule.SassSyntax))
  );
}

/** Reads an import of indented Sass with no quotes, from the current token. It holds no comment. */
export function readBareImport(): void {
  let end = styleStart;
  beginValue();
  for (let position = end; !endsBareImport(charAt(position)); ) {
    const isSpace = isMarkupSpace(charAt(position));
    position = startsInterpolation(position) ? skipInterpolation(position) : position + 1;
    if (!isSpace) end = position;
  }
  if (!isInterpolated) addAsset(RecordKind.StyleImport, Flag.Verbatim, styleStart, end);
  moveStyleTo(max(end, styleStart + 1));
}

function endsBareImport(char: i32): bool {
  return char === Char.Comma || char === Char.Semicolon || char === Char.End || isNewline(char);
}
