// Other names for the exports of a CommonJS module, which count at the top level:
//
//   var api = module.exports;  api.a = 1;          function api() {}  api.a = 1;  module.exports = api;

import { hasModuleSyntax } from '../output/header';
import { Char, isQuote } from '../text/chars';
import { lengthOf } from '../text/literals';
import { findName, findText, skipWordChars, spells, textHas } from '../text/search';
import { charAt, textEnd, textStart } from '../text/source';
import { skipSpaces } from '../text/spans';
import { isBlurred } from '../text/spellings';
import { usesFilters } from '../text/work';
import { atTopLevel } from '../tokens/stack';
import { Reader } from './awaited';
import { follows, matches } from './matching';
import { learnName, Role } from './watched';

/** Each takes a search of the text, so a source with more of them has the rest passed over. */
const MAX_NAMES = 8;

/** A search is as fast as its first and last letters are rare. */
const EXPORTS_TAIL = 'xports';

let nameCount: i32 = 0;

export function resetExportsNames(): void {
  nameCount = 0;
}

/** Whether the reader is outside all brackets, and the phrase that starts here is no arrow's body. */
export function isAtTop(start: i32, reader: Reader): bool {
  if (reader === Reader.Tokenizer ? !atTopLevel() : reader !== Reader.SkimmerAtTop) return false;
  return !follows(start, '= >');
}

/** Takes the variable at this range for the exports. What it is assigned before `link` counts too. */
export function noteExportsName(start: i32, end: i32, link: i32): void {
  if (
    matches(start, 'exports') ||
    matches(start, 'module') ||
    isBlurred(start, end) ||
    ++nameCount > MAX_NAMES
  )
    return;
  if (mayGiveNames(start, end, link)) learnName(Role.Exports, start, end, link);
}

/** Most such variables hold a function and get no property, which is not worth a second run. */
function mayGiveNames(start: i32, end: i32, link: i32): bool {
  if (!usesFilters() || textHas('\\u')) return true;
  for (
    let use = findName(textStart, start, end);
    use < textEnd;
    use = findName(use + end - start, start, end)
  ) {
    const next = skipSpaces(use + end - start);
    const char = charAt(next);
    if (char === Char.Slash || char === Char.OpenBracket) return true;
    if (char === Char.Dot && !spells(next, '.prototype')) {
      const sequel = charAt(skipSpaces(skipWordChars(skipSpaces(next + 1))));
      if (sequel === Char.Equals || sequel === Char.Slash || sequel === Char.Backslash) return true;
    }
    if (char === Char.Equals && use < link && !spells(skipSpaces(next + 1), 'function'))
      return true;
  }
  return false;
}

/** The skimmer passes over strings, so `module['exports']` is found by watching `module`. */
export function learnComputedExports(): void {
  if (hasModuleSyntax()) return;
  for (
    let end = findText(textStart, textEnd, EXPORTS_TAIL);
    end < textEnd;
    end = findText(end, textEnd, EXPORTS_TAIL)
  ) {
    end += lengthOf(EXPORTS_TAIL);
    if (!isQuote(charAt(end)) && charAt(end) !== Char.Backtick) continue;
    const bracket = charAt(skipSpaces(end + 1));
    if (bracket !== Char.CloseBracket && bracket !== Char.Slash) continue;
    if (opensList(end - "['exports".length)) continue;
    const name = findText(textStart, textEnd, 'module');
    if (name < textEnd) learnName(Role.Module, name, name + 'module'.length, 0);
    return;
  }
}

/** Every UMD header has `define(['exports']` or `define('a', ['exports']`, which is no member. */
function opensList(bracket: i32): bool {
  return bracket > 1 && (spells(bracket - 1, '([') || spells(bracket - 2, ', ['));
}
