// The attributes that load a file, in HTML and in Vue's template.

import { addAsset } from '../output/assets';
import { recordsEnd, setField } from '../output/records';
import { Field, Flag, RecordKind } from '../protocol';
import { Char, isMarkupSpace, LOWER_CASE_BIT } from '../text/chars';
import { lengthOf } from '../text/literals';
import { findText, isOneOf, spells } from '../text/search';
import { charAt, charBefore, textEnd } from '../text/source';
import { caseBit, isNamed, skipMarkupSpaces } from './names';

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

/** Those that the current tag may yet have. The first of two counts. */
let wanted: i32 = 0;
/** The record of the current tag's `href`, or 0. */
let hrefRecord: i32 = 0;
let isStylesheetLink: bool = false;

/** The `Attribute` bits of the element of this name. */
export function assetAttributesOf(name: i32): i32 {
  if (!isNamed(name, 'img source video audio embed input track link object image use')) return 0;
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
  const fold = caseBit();
  if (isOneOf(start, end, 'src', fold)) return Attribute.Src | Attribute.StyleSrc;
  if (isOneOf(start, end, 'srcset', fold)) return Attribute.Srcset;
  if (isOneOf(start, end, 'poster', fold)) return Attribute.Poster;
  if (isOneOf(start, end, 'href', fold)) return Attribute.Href;
  if (isOneOf(start, end, 'xlink:href', fold)) return Attribute.XlinkHref;
  if (isOneOf(start, end, 'imagesrcset', fold)) return Attribute.ImageSrcset;
  if (isOneOf(start, end, 'data', fold)) return Attribute.Data;
  return isOneOf(start, end, 'rel', fold) ? Attribute.Rel : 0;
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

/** Whether any tag from here on could have one of these attributes, in lower case. */
export function mayHoldAssetAttributes(from: i32): bool {
  return (
    hasAttribute(from, 'src') ||
    hasAttribute(from, 'href') ||
    hasAttribute(from, 'poster') ||
    hasAttribute(from, 'data')
  );
}

function hasAttribute(from: i32, part: string): bool {
  for (
    let start = findText(from, textEnd, part);
    start < textEnd;
    start = findText(start + 1, textEnd, part)
  ) {
    // `:src` is bound, but `xlink:href` is not.
    const isBound = charBefore(start) === Char.Colon && isMarkupSpace(charBefore(start - 1));
    if (
      !isBound &&
      charAt(
        skipMarkupSpaces(start + lengthOf(part) + (spells(start, 'srcset') ? 'set'.length : 0)),
      ) === Char.Equals
    )
      return true;
  }
  return false;
}
