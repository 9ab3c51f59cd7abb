// Reads a tag and its attributes. Like a token, the latest tag stays current until the next.

import { addFlags, addRecord, setSecondRange } from '../output/records';
import { Flag, Format, NO_OWNER, RecordKind } from '../protocol';
import { Char, isQuote } from '../text/chars';
import { lengthOf } from '../text/literals';
import { findAny, skipWordChars, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { skipComment } from '../text/spans';
import { skipValueExpression } from './code';
import { format } from './format';
import { endsTagName, isMarkupSpace, skipMarkupSpaces } from './names';

export let isSelfClosing: bool = false;
/** It has Vue's `v-pre` or Astro's `is:raw`. */
export let isVerbatim: bool = false;
/** The start of the value of its `lang`, or -1. */
export let langValue: i32 = -1;

/** Reads the tag whose name starts here, and returns its end. A script's attributes are recorded. */
export function readTag(name: i32, isScript: bool = false): i32 {
  // An expression in an attribute may hold tags, so this one becomes current only at its end.
  let hasVerbatim = false;
  let lang: i32 = -1;
  let position = skipWordChars(name);
  while (!endsTagName(charAt(position))) position++;
  const hasBraces =
    format === Format.Svelte ? !isScript : format === Format.Astro || format === Format.Mdx;
  let lastSlash: i32 = -1;
  while (position < textEnd && charAt(position) !== Char.GreaterThan) {
    const start = position;
    const char = charAt(position++);
    if (char === Char.Slash) {
      lastSlash = start;
      if (format === Format.Svelte) position = max(skipComment(start), position);
    } else if (char === Char.OpenBrace && hasBraces) {
      position = skipValueExpression(start);
    } else if (isMarkupSpace(char)) {
      position = skipMarkupSpaces(position);
    } else {
      position = skipWordChars(position);
      while (!endsTagName(charAt(position)) && charAt(position) !== Char.Equals) position++;
      const nameEnd = position;
      const equals = skipMarkupSpaces(nameEnd);
      const value = charAt(equals) === Char.Equals ? skipMarkupSpaces(equals + 1) : -1;
      position = value < 0 ? equals : skipValue(value, hasBraces);
      if (isAttribute(start, nameEnd, format === Format.Vue ? 'v-pre' : 'is:raw'))
        hasVerbatim = true;
      if (value >= 0 && isAttribute(start, nameEnd, 'lang'))
        lang = value + i32(isQuote(charAt(value)));
      if (isScript) recordAttribute(start, nameEnd, value, position);
    }
  }
  isSelfClosing = lastSlash === position - 1;
  isVerbatim = hasVerbatim;
  langValue = lang;
  return min(position + 1, textEnd);
}

/** Whether the current tag's `lang` is this word. */
export function hasLang(spelling: string): bool {
  return langValue >= 0 && isAttribute(langValue, skipWordChars(langValue), spelling);
}

function isAttribute(start: i32, end: i32, spelling: string): bool {
  return end - start === lengthOf(spelling) && spells(start, spelling);
}

function isComputed(value: i32): bool {
  return (
    format === Format.Astro && (charAt(value) === Char.OpenBrace || charAt(value) === Char.Backtick)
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
  if (first === Char.OpenBrace && hasBraces && format !== Format.Svelte)
    return skipValueExpression(start);
  // Only Svelte has expressions in the midst of a value.
  const brace = hasBraces && format === Format.Svelte ? Char.OpenBrace : Char.End;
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
