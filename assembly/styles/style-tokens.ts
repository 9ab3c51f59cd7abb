// Cuts a stylesheet into tokens, one at a time.

import {
  Char,
  hexValue,
  inLowerCase,
  isMarkupSpace,
  isNewline,
  isQuote,
  isWordChar,
} from '../text/chars';
import { lengthOf, literalCharAt, wordEndIn } from '../text/literals';
import { skipWordChars } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { hasStyleRule, StyleRule } from './dialects';
import {
  beginValue,
  skipEscape,
  skipHexDigits,
  skipIndentedComment,
  skipInterpolation,
  skipStyleComment,
  skipStyleString,
  startsInterpolation,
} from './style-spans';

/** The kind of any other token is its one character. */
export const enum StyleToken {
  End = 0x100,
  /** With any `.`, `#`, `$` or `@` in it, so that `.url(` and `a.url(` are no `url(`. */
  Name,
  /** A name and the parenthesis that follows it at once. */
  Function,
  String,
  /** The `#{` of Sass, where it starts a token. Within a name, it is part of that. */
  Interpolation,
  /** Only in indented Sass. */
  LineEnd,
}

export let styleStart: i32 = 0;
export let styleEnd: i32 = 0;

export function moveStyleTo(position: i32): void {
  styleEnd = position;
}

/** Above ASCII, even what JavaScript takes for a space is part of a name. */
function isInName(char: i32): bool {
  return (
    isWordChar(char) ||
    char === Char.Minus ||
    char === Char.Dot ||
    char === Char.Hash ||
    char === Char.At ||
    char === Char.VerticalTab ||
    char === Char.LineSeparator
  );
}

function skipStyleName(from: i32): i32 {
  let position = from;
  while (true) {
    position = inline.always(skipWordChars(position));
    const char = charAt(position);
    if (char === Char.Backslash) position = skipEscape(position);
    // The `$` of Less's `${a}` has passed as part of a word.
    else if (char === Char.OpenBrace && position > from && startsInterpolation(position - 1))
      position = skipInterpolation(position - 1);
    else if (!inline.always(isInName(char))) return position;
    else position = startsInterpolation(position) ? skipInterpolation(position) : position + 1;
  }
}

/** The start of the next token. In indented Sass, that may be a line end. */
export function nextStyleStart(startsStatement: bool): i32 {
  const isIndented = hasStyleRule(StyleRule.Indented);
  let position = styleEnd;
  while (true) {
    const char = charAt(position);
    if (inline.always(isMarkupSpace(char))) {
      if (isIndented && !startsStatement && isNewline(char)) return position;
      position++;
    } else if (char !== Char.Slash) {
      return position;
    } else {
      const second = charAt(position + 1);
      const isBlock =
        isIndented && startsStatement && (second === Char.Slash || second === Char.Star);
      const end = isBlock ? skipIndentedComment(position) : skipStyleComment(position);
      if (end === position) return position;
      position = end;
    }
  }
}

/** Where a statement cannot end, even indented Sass goes on in the next line. Returns a character. */
export function skipToNextToken(): i32 {
  styleEnd = nextStyleStart(false);
  while (isNewline(charAt(styleEnd))) {
    styleEnd++;
    styleEnd = nextStyleStart(false);
  }
  return charAt(styleEnd);
}

export function nextStyleToken(startsStatement: bool): i32 {
  const start = inline.always(nextStyleStart(startsStatement));
  const char = charAt(start);
  styleStart = start;
  styleEnd = min(start + 1, textEnd);
  beginValue();
  if (char === Char.Hash && startsInterpolation(start)) {
    styleEnd++;
    return StyleToken.Interpolation;
  }
  if (char === Char.Tilde && hasStyleRule(StyleRule.LessSyntax) && isQuote(skipToNextToken()))
    return nextStyleToken(false);
  if (inline.always(isInName(char)) || char === Char.Backslash) {
    styleEnd = skipStyleName(start);
    if (charAt(styleEnd) !== Char.OpenParen || char === Char.At) return StyleToken.Name;
    styleEnd++;
    return StyleToken.Function;
  }
  if (isQuote(char) || (char === Char.Backtick && hasStyleRule(StyleRule.LooseQuotes))) {
    styleEnd = skipStyleString(start);
    return StyleToken.String;
  }
  if (char === Char.End) return StyleToken.End;
  return isNewline(char) ? StyleToken.LineEnd : char;
}

/** Whether the current token is one of these words, in any letter case and with any escapes. */
export function isStyleWord(words: string): bool {
  for (let word: i32 = 0; word < lengthOf(words); word = wordEndIn(words, word) + 1) {
    const first = inLowerCase(charAt(styleStart));
    if (first !== literalCharAt(words, word) && first !== Char.Backslash) continue;
    if (spellsWord(words, word)) return true;
  }
  return false;
}

function spellsWord(words: string, word: i32): bool {
  let position = styleStart;
  for (
    let index = word;
    index < lengthOf(words) && literalCharAt(words, index) !== Char.Space;
    index++
  ) {
    let char = charAt(position);
    if (char === Char.Backslash) {
      const digitsEnd = skipHexDigits(position);
      char = digitsEnd > position + 1 ? 0 : charAt(position + 1);
      for (let digit = position + 1; digit < digitsEnd; digit++)
        char = (char << 4) | hexValue(charAt(digit));
      position = skipEscape(position);
    } else {
      position++;
    }
    if (position > styleEnd || inLowerCase(char) !== literalCharAt(words, index)) return false;
  }
  return position === styleEnd;
}
