// The attributes that load a file, in HTML and in Vue's template.

import { ASSET_ATTRIBUTES, ASSET_ELEMENTS } from '../loads';
import { addRecord } from '../output/records';
import { Flag, NO_OWNER, RecordKind } from '../protocol';
import { Char, isMarkupSpace, LOWER_CASE_BIT } from '../text/chars';
import { isAmongLetters, lettersAt } from '../text/literals';
import { findText, indexAmong, isOneOf, skipWordCharsBefore } from '../text/search';
import { charAt, charBefore, textEnd } from '../text/source';
import { usesFilters } from '../text/work';
import { caseBit, isNamed, skipMarkupSpaces } from './names';

/** A bit for each of `ASSET_ATTRIBUTES`, and then for each of `QUALIFIERS`. */
export const enum Attribute {
  Src = 1,
  Srcset = 2,
  Poster = 4,
  Href = 8,
  XlinkHref = 16,
  ImageSrcset = 32,
  Data = 64,
  Content = 128,
  Style = 256,
  Rel = 512,
  Name = 1024,
  Property = 2048,
  /** No attribute: the `src` is that of Vue's `<style>`. */
  OfStyle = 4096,
}

/** These say whether another attribute of their tag loads a file. */
const QUALIFIERS = 'rel name property';

const LAST_LETTERS = lettersAt(ASSET_ATTRIBUTES, -1);

/** The start and the end of each attribute's value in the current tag, by the index of its bit. */
const VALUES = memory.data(ctz(Attribute.OfStyle) << 3, 4);

/** The `Attribute` bits of the element of this name, in both HTML and Vue. */
export function assetAttributesOf(name: i32): i32 {
  if (!isNamed(name, ASSET_ELEMENTS) || isNamed(name, 'meta')) return 0;
  if (isNamed(name, 'img source')) return Attribute.Src | Attribute.Srcset;
  if (isNamed(name, 'video')) return Attribute.Src | Attribute.Poster;
  if (isNamed(name, 'link')) return Attribute.Href | Attribute.ImageSrcset | Attribute.Rel;
  if (isNamed(name, 'object')) return Attribute.Data;
  return isNamed(name, 'image use') ? Attribute.Href | Attribute.XlinkHref : Attribute.Src;
}

export function htmlAttributesOf(name: i32): i32 {
  const ofMeta = Attribute.Content | Attribute.Name | Attribute.Property;
  return Attribute.Style | (isNamed(name, 'meta') ? ofMeta : assetAttributesOf(name));
}

function attributeNamed(start: i32, end: i32): i32 {
  const index = indexAmong(start, end, ASSET_ATTRIBUTES, caseBit());
  if (index >= 0) return 1 << index;
  const qualifier = indexAmong(start, end, QUALIFIERS, caseBit());
  return qualifier < 0 ? 0 : Attribute.Rel << qualifier;
}

function valueStart(attribute: i32): i32 {
  return load<i32>(ctz(attribute) << 3, VALUES);
}

function valueEnd(attribute: i32): i32 {
  return load<i32>(ctz(attribute) << 3, VALUES + 4);
}

/** Keeps the value, inside any quotes, of an attribute that is wanted. Returns its bit, or 0. */
export function noteAssetAttribute(
  wanted: i32,
  nameStart: i32,
  nameEnd: i32,
  start: i32,
  end: i32,
): i32 {
  if (wanted === Attribute.Style && nameEnd - nameStart !== 'style'.length) return 0;
  const attribute = attributeNamed(nameStart, nameEnd) & wanted;
  if (attribute !== 0) {
    store<i32>(ctz(attribute) << 3, start, VALUES);
    store<i32>(ctz(attribute) << 3, end, VALUES + 4);
  }
  return attribute;
}

/** Records what the attributes that a tag has turned out to have load. The wrapper sorts them. */
export function addTagAssets(found: i32): void {
  let loading = found & (Attribute.Rel - 1);
  if (found & Attribute.Rel && linksNoFile()) loading &= Attribute.Style;
  if (!namesMedia(found)) loading &= ~Attribute.Content;
  const isStylesheet =
    found & Attribute.OfStyle || (found & Attribute.Rel && countRelations('stylesheet') > 0);
  for (; loading !== 0; loading &= loading - 1) {
    const attribute = loading & -loading;
    let kind = isStylesheet ? RecordKind.StyleImport : RecordKind.AssetAttribute;
    if (attribute & (Attribute.Srcset | Attribute.ImageSrcset)) kind = RecordKind.Srcset;
    else if (attribute === Attribute.Style) kind = RecordKind.StyleAttribute;
    addRecord(kind, Flag.InTag, valueStart(attribute), valueEnd(attribute), NO_OWNER);
  }
}

/** How many words of the `rel` are among these, or with `areAmong` false, are not. */
function countRelations(words: string, areAmong: bool = true): i32 {
  let count: i32 = 0;
  const end = valueEnd(Attribute.Rel);
  for (let position = valueStart(Attribute.Rel); position < end; position++) {
    const word = position;
    while (position < end && !isMarkupSpace(charAt(position))) position++;
    if (position > word && isOneOf(word, position, words, LOWER_CASE_BIT) === areAmong) count++;
  }
  return count;
}

function linksNoFile(): bool {
  const PAGES = 'canonical preconnect dns-prefetch next prev author me help license';
  return countRelations(PAGES) > 0 && countRelations(PAGES, false) === 0;
}

function hasValue(found: i32, attribute: i32, words: string): bool {
  if (!(found & attribute)) return false;
  const start = skipMarkupSpaces(valueStart(attribute));
  let end = valueEnd(attribute);
  while (end > start && isMarkupSpace(charBefore(end))) end--;
  return isOneOf(start, end, words, LOWER_CASE_BIT);
}

/** Whether it is one of the `<meta>` elements whose `content` Vite takes for a file. */
function namesMedia(found: i32): bool {
  const PROPERTIES =
    'og:image og:image:url og:image:secure_url og:audio og:audio:secure_url og:video og:video:secure_url';
  const NAMES =
    'twitter:image msapplication-config msapplication-tileimage msapplication-square70x70logo msapplication-square150x150logo msapplication-wide310x150logo msapplication-square310x310logo';
  return hasValue(found, Attribute.Property, PROPERTIES) || hasValue(found, Attribute.Name, NAMES);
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
