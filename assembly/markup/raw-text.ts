// Text in which no tag counts: comments, declarations, and the content of `<script>` and its kin.

import { Char, isAsciiLetter } from '../text/chars';
import { lengthOf } from '../text/literals';
import { findAny, findText, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { hasRule, Rule, skipValueExpression } from './format';
import { matchName, skipMarkupSpaces } from './names';

/** The end of the first such text at or after this position, or that of the whole text. */
export function skipPast(from: i32, literal: string): i32 {
  return min(findText(from, textEnd, literal) + lengthOf(literal), textEnd);
}

/**
 * Skips a comment, a declaration or a stray `<`. Returns `start` itself at a start tag or an end
 * tag. `hasCdata` says whether `<![CDATA[` opens a section here.
 */
export function skipNonTag(start: i32, hasCdata: bool): i32 {
  const next = charAt(start + 1);
  if (isAsciiLetter(next === Char.Slash ? charAt(start + 2) : next)) return start;
  if (spells(start, '<!--')) return skipMarkupComment(start + '<!--'.length);
  if (hasCdata && spells(start, '<![CDATA[')) return skipPast(start, ']]>');
  const isDeclaration = next === Char.Exclamation || next === Char.Question || next === Char.Slash;
  return isDeclaration ? skipPast(start, '>') : start + 1;
}

function skipMarkupComment(from: i32): i32 {
  if (!hasRule(Rule.ShortComments)) return skipPast(from, '-->');
  // The dashes of the opener count, as in `<!-->`.
  for (let end = skipPast(from, '>'); end < textEnd; end = skipPast(end, '>')) {
    if (spells(end - '-->'.length, '-->')) return end;
    const bang = end - '--!>'.length;
    if (hasRule(Rule.BangEndsComments) && bang >= from && spells(bang, '--!>')) return end;
  }
  return textEnd;
}

/** Whether the `<` at this position starts the end tag of the raw text that `name` opened. */
function startsEndTag(start: i32, name: i32): bool {
  const end = charAt(start + 1) === Char.Slash ? matchName(start + 2, name) : -1;
  if (end < 0 || end === textEnd) return false;
  if (hasRule(Rule.ExactEndTags)) return charAt(skipMarkupSpaces(end)) === Char.GreaterThan;
  return !hasRule(Rule.NoSlashInEndTags) || charAt(end) !== Char.Slash;
}

/** The start of the end tag for this name, or `textEnd`. */
export function findEndTag(from: i32, name: i32): i32 {
  let position = findText(from, textEnd, '</');
  while (position < textEnd && !startsEndTag(position, name))
    position = findText(position + 2, textEnd, '</');
  return position;
}

/** The same for a `<textarea>` or a `<title>` of a component, which may hold expressions. */
export function findEndTagPastBraces(from: i32, name: i32): i32 {
  let position = findMarkup(from);
  while (
    position < textEnd &&
    !(charAt(position) === Char.LessThan && startsEndTag(position, name))
  ) {
    position = findMarkup(
      charAt(position) === Char.OpenBrace ? skipValueExpression(position) : position + 1,
    );
  }
  return position;
}

/** The next `<` or `{`, or `textEnd`. */
export function findMarkup(from: i32): i32 {
  return findAny(from, Char.LessThan, Char.OpenBrace, Char.LessThan, Char.OpenBrace);
}

/** By HTML's rule, `<!--` and then `<script` keep the next end tag from ending a script. */
export function findScriptEnd(from: i32, name: i32): i32 {
  let isEscaped = false;
  let isNested = false;
  let position = from;
  for (; position < textEnd; position++) {
    const closer = isEscaped ? Char.GreaterThan : Char.LessThan;
    position = findAny(position, Char.LessThan, closer, Char.LessThan, closer);
    if (charAt(position) !== Char.LessThan) {
      if (spells(position - '--'.length, '-->')) isEscaped = isNested = false;
    } else if (startsEndTag(position, name)) {
      if (!isNested) break;
      isNested = false;
    } else if (spells(position, '<!--')) {
      isEscaped = true;
    } else if (isEscaped && matchName(position + 1, name) >= 0) {
      isNested = true;
    }
  }
  return min(position, textEnd);
}
