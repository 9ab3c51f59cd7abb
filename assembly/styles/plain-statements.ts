// A short cut over the statements of a stylesheet that cannot load anything, which most are.

import { Char, isQuote } from '../text/chars';
import { lanesInRange, lanesOf } from '../text/lanes';
import { charAt, textEnd, vectorAt } from '../text/source';
import { mayEndLoadingFunction } from './may-load';
import { skipInterpolation, skipStyleComment, startsInterpolation } from './style-spans';

/**
 * The start of the first statement from here on that has a string, an escape, or a
 * function whose name ends as one that loads does.
 */
export function skipPlainStatements(from: i32): i32 {
  let start = from;
  let depth: i32 = 0;
  for (let position = from; position < textEnd; position++) {
    position = inline.always(findSymbol(position));
    if (position >= textEnd) break;
    const char = charAt(position);
    if (char === Char.OpenBrace && position > from && startsInterpolation(position - 1)) {
      position = skipInterpolation(position - 1) - 1;
    } else if (char === Char.Semicolon || char === Char.OpenBrace || char === Char.CloseBrace) {
      if (depth !== 0) return start;
      start = position + 1;
    } else if (char === Char.OpenParen) {
      if (mayEndLoadingFunction(position)) return start;
      depth++;
    } else if (char === Char.CloseParen) {
      if (--depth < 0) return start;
    } else if (char === Char.Slash) {
      position = max(position, skipStyleComment(position) - 1);
    } else if (isQuote(char) || char === Char.Backslash || char === Char.Backtick) {
      return start;
    }
  }
  return textEnd;
}

/** It may also stop at a character that does not matter. */
function findSymbol(from: i32): i32 {
  let position = from;
  for (; ASC_FEATURE_SIMD && position < textEnd; position += 16) {
    const chars = vectorAt(position);
    const brackets = v128.or(
      inline.always(lanesInRange(chars, Char.SingleQuote, "'()".length)),
      inline.always(lanesInRange(chars, Char.OpenBrace, '{|}'.length)),
    );
    const quotes = v128.or(lanesOf(chars, Char.DoubleQuote), lanesOf(chars, Char.Backtick));
    const slashes = v128.or(lanesOf(chars, Char.Slash), lanesOf(chars, Char.Backslash));
    const found = i8x16.bitmask(
      v128.or(v128.or(brackets, quotes), v128.or(slashes, lanesOf(chars, Char.Semicolon))),
    );
    if (found !== 0) return position + ctz(found);
  }
  return position;
}
