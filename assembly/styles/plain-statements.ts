// A short cut over the statements of a stylesheet that cannot load anything, which most are.

import { MAX_MARKUP_DEPTH } from '../protocol';
import { Char, isQuote } from '../text/chars';
import { lanesInRange, lanesOf } from '../text/lanes';
import { spells } from '../text/search';
import { charAt, textEnd, vectorAt } from '../text/source';
import { mayEndLoadingFunction, startsNamingStatement } from './may-load';
import {
  skipStyleComment,
  skipStyleSpaces,
  skipStyleString,
  startsInterpolation,
} from './style-spans';

/** How far the latest short cut has looked. */
export let shortCutReach: i32 = 0;

function stopAt(start: i32, reach: i32): i32 {
  shortCutReach = reach;
  return start;
}

/**
 * The start of the first statement from here on that may load something, or is hard to cross, or
 * starts at or past `limit`.
 */
export function skipPlainStatements(from: i32, limit: i32): i32 {
  let start = from;
  /** The start of a statement whose strings are known to name no file. */
  let cleared: i32 = -1;
  let depth: i32 = 0;
  let interpolations: i32 = 0;
  for (let position = from; position < textEnd; position++) {
    position = inline.always(findSymbol(position));
    if (position >= textEnd) break;
    const char = charAt(position);
    if (
      char === Char.OpenBrace &&
      position > from &&
      inline.always(startsInterpolation(position - 1))
    ) {
      if (++interpolations > MAX_MARKUP_DEPTH) return stopAt(start, position);
    } else if (char === Char.CloseBrace && interpolations > 0) {
      interpolations--;
    } else if (char === Char.Semicolon || char === Char.OpenBrace || char === Char.CloseBrace) {
      if (depth !== 0 || interpolations !== 0) return stopAt(start, position);
      // The block of a custom property is part of its value.
      if (char === Char.OpenBrace && spells(skipStyleSpaces(start), '--'))
        return stopAt(start, position);
      start = position + 1;
      if (start >= limit) return stopAt(start, position);
    } else if (char === Char.OpenParen) {
      if (inline.always(mayEndLoadingFunction(position))) return stopAt(start, position);
      depth++;
    } else if (char === Char.CloseParen) {
      if (--depth < 0) return stopAt(start, position);
    } else if (char === Char.Slash) {
      const end = skipStyleComment(position);
      if (end === position) continue;
      start = skipStyleSpaces(start);
      if (start === position) start = end;
      else if (!startsWithVariable(start)) return stopAt(start, end);
      position = end - 1;
    } else if (isQuote(char)) {
      start = skipStyleSpaces(start);
      if (start !== cleared && !startsWithVariable(start) && mayNameFile(start))
        return stopAt(start, position);
      cleared = start;
      position = skipStyleString(position) - 1;
    } else if (char === Char.Backslash || char === Char.Backtick) {
      return stopAt(start, position);
    }
  }
  return stopAt(interpolations === 0 ? textEnd : start, textEnd);
}

/** In other statements, only the reader knows where `//` is no comment. */
function startsWithVariable(start: i32): bool {
  return charAt(start) === Char.Dollar;
}

/** What starts like `<!--` or `-->` may hide the first word. */
function mayNameFile(start: i32): bool {
  return charAt(start) === Char.LessThan || spells(start, '-->') || startsNamingStatement(start);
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
