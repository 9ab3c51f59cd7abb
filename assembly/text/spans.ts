// Where comments, literals and names end. The tokenizer and the skimmer share these readers,
// which change nothing, so a look ahead may call them too.
//
// A reader that meets a literal with no end returns the complement (`~`) of the place where it
// gave up, which is negative.

import { Char, isDigit, isLineEnd, isSpace, isWordChar, LOWER_CASE_BIT } from './chars';
import { findAny, findCommentCloser, findLineEnd, findRegexSymbol, skipWordChars } from './search';
import { charAt, charBefore, textEnd } from './source';

/** No comment that starts here or later has an end. Tries at JSX text can meet many such. */
let unclosedFrom: i32 = 0;

export function resetComments(): void {
  unclosedFrom = i32.MAX_VALUE;
}

/** The end of the comment that starts at this slash; `start` itself if none does or it has no end. */
export function skipComment(start: i32): i32 {
  const second = charAt(start + 1);
  if (second === Char.Slash) return inline.always(findLineEnd(start + 2));
  if (second !== Char.Star) return start;
  if (start >= unclosedFrom) return start;
  const closer = inline.always(findCommentCloser(start + 2));
  if (closer < textEnd) return closer + 2;
  unclosedFrom = start;
  return start;
}

export function skipSpaces(from: i32): i32 {
  // Most gaps are one space or none, and take no branch on which.
  let position = from + i32(charAt(from) === Char.Space);
  while (isSpace(charAt(position))) position++;
  return position;
}

/** Skips spaces, line ends and complete comments. */
export function skipTrivia(from: i32): i32 {
  let position = from;
  while (true) {
    position = skipSpaces(position);
    if (charAt(position) !== Char.Slash) return position;
    const end = skipComment(position);
    if (end === position) return position;
    position = end;
  }
}

export function hasLineEnd(from: i32, to: i32): bool {
  for (let position = from; position < to; position++) {
    if (isLineEnd(charAt(position))) return true;
  }
  return false;
}

/** Reads the rest of a string, from just after its opening quote. */
export function skipString(from: i32, quote: i32): i32 {
  // Most escapes are of no interest, so it is the ends that are looked for.
  for (let position = from; position <= textEnd; position++) {
    position = findAny(position, quote, Char.LineFeed, Char.CarriageReturn, quote);
    const char = charAt(position);
    const end =
      position - i32(char === Char.LineFeed && charBefore(position) === Char.CarriageReturn);
    let escapes = end;
    while (charBefore(escapes) === Char.Backslash) escapes--;
    if (((end - escapes) & 1) === 0) return char === quote ? position + 1 : ~end;
  }
  return ~textEnd;
}

/** Reads template text, up to and including the closing backtick or the next `${`. */
export function skipTemplateText(from: i32): i32 {
  let position = from;
  while (true) {
    position = findAny(position, Char.Backtick, Char.Backslash, Char.Dollar, Char.Dollar);
    const char = charAt(position++);
    if (char === Char.Backtick) return position;
    if (char === Char.End) return ~textEnd;
    if (char === Char.Backslash) position++;
    else if (charAt(position) === Char.OpenBrace) return position + 1;
  }
}

/** Reads a regex and its flags, from its opening slash. */
export function skipRegex(start: i32): i32 {
  let inClass = false;
  let position = start;
  while (true) {
    position = inline.always(findRegexSymbol(position + 1));
    let char = charAt(position);
    if (char === Char.Slash && !inClass) return skipWordChars(position + 1);
    if (char === Char.OpenBracket) inClass = true;
    else if (char === Char.CloseBracket) inClass = false;
    else if (char === Char.Backslash) char = charAt(++position);
    if (char === Char.End || isLineEnd(char)) return ~position;
  }
}

/** Reads a name, which may have escapes. */
export function skipName(from: i32): i32 {
  let inBraces = false;
  let position = from;
  for (; ; position++) {
    position = skipWordChars(position);
    const char = charAt(position);
    if (char === Char.Backslash) {
      // \u{1d4d0}
      inBraces = isWordChar(charAt(position + 1)) && charAt(position + 2) === Char.OpenBrace;
      if (inBraces) position += 2;
    } else if (inBraces && char === Char.CloseBrace) {
      inBraces = false;
    } else {
      break;
    }
  }
  return position;
}

function skipDigits(from: i32): i32 {
  let position = from;
  while (isDigit(charAt(position)) || charAt(position) === Char.Underscore) position++;
  return position;
}

/** Reads a number. The dot of `1.` is part of it, and that of `1e+3.` or `0x1.` is not. */
export function skipNumber(start: i32): i32 {
  let position = skipDigits(start);
  if (charAt(position) === Char.Dot) position = skipDigits(position + 1);
  if ((charAt(position) | LOWER_CASE_BIT) === Char.LowerE) {
    const sign = charAt(position + 1);
    if (sign === Char.Plus || sign === Char.Minus) position += 2;
  }
  return skipWordChars(position);
}
