// Reads a tag and its attributes. Like a token, the latest tag stays current until the next.

import { addFlags, addRecord, setSecondRange } from '../output/records';
import { Flag, NO_OWNER, RecordKind } from '../protocol';
import { Char, isMarkupSpace, isQuote } from '../text/chars';
import { lengthOf } from '../text/literals';
import { findAny, isOneOf, skipWordChars, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { skipComment } from '../text/spans';
import { Attribute, addTagAssets, noteAssetAttribute } from './assets';
import { hasRule, Rule, skipValueExpression, verbatimAttribute } from './format';
import { caseBit, endsTagName, skipMarkupSpaces } from './names';

export let isSelfClosing: bool = false;
/** It has the format's `verbatimAttribute`. */
export let isVerbatim: bool = false;
/** The start of the value of its `lang`, or -1. */
export let langValue: i32 = -1;
let langEnd: i32 = -1;

/**
 * Reads the tag whose name starts here, and returns its end. It records a script's attributes, and
 * the assets of those that `assets` has as `Attribute` bits.
 */
export function readTag(name: i32, isScript: bool = false, assets: i32 = 0): i32 {
  let found = assets & Attribute.OfStyle;
  // An expression in an attribute may hold tags, so this one becomes current only at its end.
  let hasVerbatim = false;
  let lang: i32 = -1;
  let langLimit: i32 = -1;
  let position = skipWordChars(name);
  while (!endsTagName(charAt(position))) position++;
  const hasBraces = hasRule(
    isScript ? Rule.BracedValues : Rule.BracedValues | Rule.InterpolatedTags,
  );
  let lastSlash: i32 = -1;
  while (position < textEnd && charAt(position) !== Char.GreaterThan) {
    const start = position;
    const char = charAt(position++);
    if (char === Char.Slash) {
      lastSlash = start;
      position = max(skipTagComment(start), position);
    } else if (char === Char.OpenBrace && hasBraces) {
      position = skipValueExpression(start);
    } else if (isMarkupSpace(char)) {
      position = skipMarkupSpaces(position);
    } else {
      position = skipWordChars(position);
      while (!endsTagName(charAt(position)) && charAt(position) !== Char.Equals) position++;
      const nameEnd = position;
      let equals = skipMarkupSpaces(nameEnd);
      while (charAt(equals) === Char.Slash && skipTagComment(equals) > equals)
        equals = skipMarkupSpaces(skipTagComment(equals));
      const value = charAt(equals) === Char.Equals ? skipMarkupSpaces(equals + 1) : -1;
      position = value < 0 ? equals : skipValue(value, hasBraces);
      if (isAttribute(start, nameEnd, verbatimAttribute)) hasVerbatim = true;
      const margin = value < 0 ? 0 : i32(isQuote(charAt(value)));
      if (
        value >= 0 &&
        nameEnd - start === 'lang'.length &&
        isOneOf(start, nameEnd, 'lang', caseBit())
      ) {
        lang = value + margin;
        langLimit = position - margin;
      }
      // The first of two counts.
      if (assets !== 0)
        found |= noteAssetAttribute(
          assets & ~found,
          start,
          nameEnd,
          value < 0 ? position : value + margin,
          position - margin,
        );
      if (isScript) recordAttribute(start, nameEnd, value, position);
    }
  }
  isSelfClosing = lastSlash === position - 1;
  isVerbatim = hasVerbatim;
  langValue = lang;
  langEnd = langLimit;
  // A tag that never ends is no element.
  if (found !== 0 && position < textEnd) addTagAssets(found);
  return min(position + 1, textEnd);
}

function skipTagComment(slash: i32): i32 {
  const endsTag = hasRule(Rule.SlashesEndTags) && spells(slash, '//>');
  return hasRule(Rule.TagComments) && !endsTag ? skipComment(slash) : slash;
}

/** Whether the current tag's `lang` is one of these words. */
export function hasLang(words: string): bool {
  return (
    langValue >= 0 &&
    (langValue >= langEnd ? lengthOf(words) === 0 : isOneOf(langValue, langEnd, words))
  );
}

function isAttribute(start: i32, end: i32, spelling: string): bool {
  return end - start === lengthOf(spelling) && spells(start, spelling);
}

function isComputed(value: i32): bool {
  return (
    hasRule(Rule.ComputedValues) &&
    (charAt(value) === Char.OpenBrace || charAt(value) === Char.Backtick)
  );
}

function recordAttribute(start: i32, end: i32, value: i32, valueEnd: i32): void {
  const record = addRecord(RecordKind.TagAttribute, 0, start, end, NO_OWNER);
  if (value < 0) return;
  if (isComputed(value)) addFlags(record, Flag.Computed);
  const margin = i32(isQuote(charAt(value)) || isComputed(value));
  setSecondRange(record, value + margin, valueEnd - margin);
}

function skipValue(start: i32, hasBraces: bool): i32 {
  const first = charAt(start);
  if (first === Char.OpenBrace && hasRule(Rule.BracedValues)) return skipValueExpression(start);
  const brace = hasBraces && hasRule(Rule.InterpolatedTags) ? Char.OpenBrace : Char.End;
  const isQuoted = isQuote(first) || isComputed(start);
  let position = start + i32(isQuoted);
  while (position < textEnd) {
    if (isQuoted) position = findAny(position, first, brace, first, brace);
    const char = charAt(position);
    if (char === Char.OpenBrace && char === brace) position = skipValueExpression(position);
    else if (isQuoted) return min(position + 1, textEnd);
    else if (isMarkupSpace(char) || char === Char.GreaterThan) break;
    else if (brace === Char.OpenBrace && spells(position, '/>')) break;
    else position++;
  }
  return position;
}
