// The attributes that load a file, in HTML and in Vue's template.

import { ASSET_ATTRIBUTES, ASSET_ELEMENTS } from '../loads';
import { addAsset } from '../output/assets';
import { recordsEnd, setField } from '../output/records';
import { Field, Flag, RecordKind } from '../protocol';
import { Char, isMarkupSpace, LOWER_CASE_BIT } from '../text/chars';
import { isAmongLetters, lettersAtEnd } from '../text/literals';
import { findText, indexAmong, isOneOf, skipWordCharsBefore } from '../text/search';
import { charAt, charBefore, textEnd } from '../text/source';
import { usesFilters } from '../text/work';
import { caseBit, isNamed } from './names';

/** The first seven are `ASSET_ATTRIBUTES`. */
export const enum Attribute {
  Src = 1,
  Srcset = 2,
  Poster = 4,
  Href = 8,
  XlinkHref = 16,
  ImageSrcset = 32,
  Data = 64,
  /** That of `<link>`, which tells a stylesheet. */
  Rel = 128,
  /** The `src` of Vue's `<style>`. */
  StyleSrc = 256,
}

const LAST_LETTERS = lettersAtEnd(ASSET_ATTRIBUTES, 1);

/** Those that the current tag may yet have. The first of two counts. */
let wanted: i32 = 0;
/** The record of the current tag's `href`, or 0. */
let hrefRecord: i32 = 0;
let isStylesheetLink: bool = false;

/** The `Attribute` bits of the element of this name. */
export function assetAttributesOf(name: i32): i32 {
  if (!isNamed(name, ASSET_ELEMENTS)) return 0;
  if (isNamed(name, 'img source')) return Attribute.Src | Attribute.Srcset;
  if (isNamed(name, 'video')) return Attribute.Src | Attribute.Poster;
  if (isNamed(name, 'link')) return Attribute.Href | Attribute.ImageSrcset | Attribute.Rel;
  if (isNamed(name, 'object')) return Attribute.Data;
  return isNamed(name, 'image use') ? Attribute.Href | Attribute.XlinkHref : Attribute.Src;
}

export function beginAssetTag(attributes: i32): void {
  wanted = attributes;
  hrefRecord = 0;
  isStylesheetLink = false;
}

function attributeNamed(start: i32, end: i32): i32 {
  const index = indexAmong(start, end, ASSET_ATTRIBUTES, caseBit());
  if (index < 0) return isOneOf(start, end, 'rel', caseBit()) ? Attribute.Rel : 0;
  return 1 << index === Attribute.Src ? Attribute.Src | Attribute.StyleSrc : 1 << index;
}

/** For each attribute of such a tag, with its value inside any quotes. */
export function noteAssetAttribute(nameStart: i32, nameEnd: i32, start: i32, end: i32): void {
  const attribute = attributeNamed(nameStart, nameEnd) & wanted;
  wanted ^= attribute;
  const record = recordsEnd;
  if (attribute === Attribute.Rel) isStylesheetLink = listsStylesheet(start, end);
  else if (attribute & (Attribute.Srcset | Attribute.ImageSrcset)) readSrcset(start, end);
  else if (attribute === Attribute.StyleSrc)
    addAsset(RecordKind.StyleImport, Flag.InTag, start, end);
  else if (attribute !== 0) addAsset(RecordKind.AssetAttribute, Flag.InTag, start, end);
  if (attribute === Attribute.Href && recordsEnd > record) hrefRecord = record;
  if (isStylesheetLink && hrefRecord !== 0)
    setField(hrefRecord, Field.Kind, RecordKind.StyleImport);
}

function skipNonSpaces(from: i32, end: i32): i32 {
  let position = from;
  while (position < end && !isMarkupSpace(charAt(position))) position++;
  return position;
}

function listsStylesheet(start: i32, end: i32): bool {
  for (let word = start; word < end; word = skipNonSpaces(word, end) + 1) {
    if (isOneOf(word, skipNonSpaces(word, end), 'stylesheet', LOWER_CASE_BIT)) return true;
  }
  return false;
}

/** By HTML's rule a URL runs to a space, so it may hold commas, and only those at its end are cut. */
function readSrcset(from: i32, end: i32): void {
  for (let position = from; position < end; position++) {
    if (isMarkupSpace(charAt(position)) || charAt(position) === Char.Comma) continue;
    const start = position;
    position = skipNonSpaces(start, end);
    let urlEnd = position;
    while (charBefore(urlEnd) === Char.Comma) urlEnd--;
    addAsset(RecordKind.AssetAttribute, Flag.InTag, start, urlEnd);
    if (urlEnd === position) position = skipDescriptors(position, end);
  }
}

/** Up to the next comma outside parentheses. */
function skipDescriptors(from: i32, end: i32): i32 {
  let inParentheses = false;
  let position = from;
  for (; position < end && (inParentheses || charAt(position) !== Char.Comma); position++) {
    if (charAt(position) === Char.OpenParen) inParentheses = true;
    else if (charAt(position) === Char.CloseParen) inParentheses = false;
  }
  return position;
}

/** Whether any tag from here on could have one of these attributes, in lower case. It looks back from each `=`. */
export function mayHoldAssetAttributes(from: i32): bool {
  if (!usesFilters()) return true;
  for (
    let equals = findText(from, textEnd, '=');
    equals < textEnd;
    equals = findText(equals + 1, textEnd, '=')
  ) {
    let end = equals;
    while (isMarkupSpace(charBefore(end))) end--;
    if (!isAmongLetters(charBefore(end), LAST_LETTERS)) continue;
    let start = skipWordCharsBefore(end);
    // `:src` is bound, but `xlink:href` is not.
    if (charBefore(start) === Char.Colon) start = skipWordCharsBefore(start - 1);
    if (isOneOf(start, end, ASSET_ATTRIBUTES)) return true;
  }
  return false;
}
