// Svelte's components: the scripts at the top level, and the expressions that name a dependency.

import { signs } from '../output/header';
import { Mode, PartKind, Sign } from '../protocol';
import { findLastPlace, NO_PLACE } from '../skimmer/last-place';
import { Char } from '../text/chars';
import { findLastText, skipWordChars, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { skipComment, skipSpaces } from '../text/spans';
import { addScript, mayHoldStyleAssets, readStyle } from './blocks';
import { enterExpression } from './code';
import { addPart, chooseFormat, Rule, shareNames, valueDepth } from './format';
import { isNamed, isVoid, matchName } from './names';
import { innermostName, keepOpen, openCount, popElement, pushElement } from './open-elements';
import { findEndTag, findEndTagPastBraces, findMarkup, skipNonTag, skipPast } from './raw-text';
import { hasLang, isSelfClosing, readTag } from './tags';

const RULES = Rule.ExactEndTags | Rule.InterpolatedTags | Rule.TagComments | Rule.LegacyVoids;

/** The mode of expressions, which a script with `lang="ts"` makes TypeScript. */
let expressionMode: i32 = 0;

export function splitSvelte(): void {
  chooseFormat(RULES, readSvelteTag, '');
  shareNames(textEnd);
  expressionMode = 0;
  // Scripts mostly come first, so this is looked for only after them.
  let lastOfInterest = textEnd;
  let hasLooked = false;
  let position = findMarkup(0);
  while (position < lastOfInterest) {
    const start = position;
    if (openCount === 0 && charAt(start) === Char.LessThan && isNamed(start + 1, 'script')) {
      position = readScript(start + 1);
    } else if (!hasLooked && !spells(start, '<!--')) {
      hasLooked = true;
      if (!(signs & Sign.MayGiveNames) && !mayHoldStyleAssets(start))
        lastOfInterest = endOfInterest(start);
    } else {
      position = charAt(start) === Char.OpenBrace ? readSvelteTag(start) : readElementTag(start);
    }
    position = findMarkup(position);
  }
}

/** No script and no dependency starts at or after this. */
function endOfInterest(from: i32): i32 {
  const last = max(findLastText(from, '<script'), findLastPlace(from, textEnd));
  // The place of a short watched name lies after it, and so may lie beyond the text.
  return min(last, textEnd - 1) + 1;
}

function readScript(name: i32): i32 {
  const end = readTag(name, true);
  if (hasLang('ts')) expressionMode = Mode.TypeScript;
  return addScript(name, end, findEndTag(end, name));
}

function readElementTag(start: i32): i32 {
  const name = start + 1;
  if (charAt(name) === Char.Exclamation) return skipNonTag(start, false);
  if (charAt(name) === Char.Slash) {
    popElement(name + 1, 0);
    return skipPast(name, '>');
  }
  const end = readTag(name);
  // An element that is left open deeper down is closed with its parent.
  if (openCount === 1 && closesSibling(name, innermostName())) keepOpen(0);
  if (isSelfClosing || isVoid(name)) return end;
  pushElement(name);
  // A deeper one is an element of the page, whose URLs no bundler follows.
  if (openCount === 1 && isNamed(name, 'style')) return readStyle(name, end);
  if (isNamed(name, 'script style')) return findEndTag(end, name);
  return isNamed(name, 'textarea') ? findEndTagPastBraces(end, name) : end;
}

/** Whether this start tag implies the end tag of the open element. */
function closesSibling(name: i32, open: i32): bool {
  const BLOCKS =
    'address article aside blockquote div dl fieldset footer form h1 h2 h3 h4 h5 h6 header hgroup hr main menu nav ol p pre section table ul';
  if (isNamed(open, 'p')) return isNamed(name, BLOCKS);
  if (isNamed(open, 'li optgroup')) return matchName(name, open) >= 0;
  if (isNamed(open, 'dt dd rt rp option')) return isNamed(name, 'dt dd rt rp option optgroup');
  if (isNamed(open, 'td th')) return isNamed(name, 'td th tr');
  if (isNamed(open, 'tr')) return isNamed(name, 'tr tbody');
  return isNamed(open, 'thead tbody tfoot') && isNamed(name, 'tbody tfoot');
}

/** Reads `{a}`, `{#if a}`, `{:else if a}`, `{@html a}` or `{/if}`, and returns its end. */
function readSvelteTag(brace: i32): i32 {
  let start = skipSpaces(brace + 1);
  const sign = charAt(start);
  if (sign === Char.Slash && skipComment(start) === start && valueDepth === 0) {
    while (openCount > 0 && charAt(innermostName()) !== Char.OpenBrace) keepOpen(openCount - 1);
    keepOpen(max(openCount - 1, 0));
    return skipPast(start, '}');
  }
  if (sign === Char.Hash) pushElement(brace);
  if (sign === Char.Hash || sign === Char.Colon || sign === Char.At) {
    const keyword = start + 1;
    start = skipWordChars(keyword);
    if (spells(keyword, 'else')) start = skipWordChars(skipSpaces(start));
  }
  const end = enterExpression(expressionMode, brace, start);
  if (signs & Sign.MayGiveNames || findLastPlace(start, end) !== NO_PLACE)
    addPart(PartKind.Expression, start, end - 1);
  return end;
}
