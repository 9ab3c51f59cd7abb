// Reads the records of a split: the parts that are code, and the assets.

import {
  Field,
  Flag,
  Header,
  PartKind,
  RECORD_WORDS,
  RecordKind,
} from '../../assembly/protocol.js';
import { Fault } from '../errors/fault.js';
import { addAsset, addStyleAsset } from '../results/assets.js';
import { ASSET_KINDS } from '../results/kinds.js';
import { decodeEntities } from '../sources/entities.js';
import { excerptOf, sizeIn, type Text } from '../sources/text.js';
import type { Asset, Reference } from '../types/inspect.js';
import { findSrcsetUrls, findWholeUrl, type Span, urlsIn } from './attribute-urls.js';
import type { FormatRules, Part } from './formats.js';

/** The attributes that may name a script's file. In SVG, the first that is there counts. */
const SOURCE_NAMES = ['href', 'xlink:href', 'src'];

/** The value of each. It is `null` if there is none, or it is computed. */
type Sources = Record<string, Span | null>;

/** Adds the assets to one list, and the values of `style` attributes to another. */
export function readParts(
  words: Int32Array,
  text: Text,
  rules: FormatRules,
  assets: Asset[],
  styleAttributes: Span[],
): Part[] {
  const parts: Part[] = [];
  let attributes: Part['attributes'] = {};
  let sources: Sources | undefined;
  const recordsEnd = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < recordsEnd; record += RECORD_WORDS) {
    const kind: RecordKind = words[record];
    const flags = words[record + Field.Flags];
    const start = words[record + Field.Start];
    const end = words[record + Field.End];
    const assetKind = ASSET_KINDS[kind];
    if (kind === RecordKind.Part) {
      const source = sources && sourceOf(flags, sources, attributes, text, rules);
      parts.push({ kind: flags, start, end, attributes, source });
      attributes = {};
      sources = undefined;
    } else if (kind === RecordKind.TagAttribute) {
      let name = excerptOf(text, start, end);
      if (rules.normalizesAttributes)
        name = name.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
      // The first of two counts. A `__proto__` is lost, since setting it to a string does nothing.
      if (Object.hasOwn(attributes, name)) continue;
      const valueStart = words[record + Field.SecondStart];
      const valueEnd = words[record + Field.SecondEnd];
      const isComputed = (flags & Flag.Computed) !== 0;
      const raw = valueStart < 0 ? '' : excerptOf(text, valueStart, valueEnd);
      const written = rules.normalizesAttributes ? raw.replace(/\r\n?/g, '\n') : raw;
      attributes[name] = isComputed ? written : decodeEntities(written);
      if (SOURCE_NAMES.includes(name))
        sources = {
          ...sources,
          [name]: raw && !isComputed ? { start: valueStart, end: valueEnd } : null,
        };
    } else if (kind === RecordKind.StyleAttribute) {
      styleAttributes.push({ start, end });
    } else if (assetKind && flags & Flag.InTag) {
      const find = kind === RecordKind.Srcset ? findSrcsetUrls : findWholeUrl;
      for (const url of urlsIn(text, { start, end }, find))
        addAsset(assets, assetKind, url.specifier, url.start, url.end);
    } else if (assetKind) {
      addStyleAsset(assets, assetKind, words, record, text, rules.checksAssets);
    }
  }
  return parts;
}

function sourceOf(
  kind: PartKind,
  sources: Sources,
  attributes: Part['attributes'],
  text: Text,
  { hasUrlAttributes }: FormatRules,
): Part['source'] {
  const name = kind === PartKind.SvgScript ? SOURCE_NAMES.find((one) => one in sources) : 'src';
  const span = sources[name ?? 'src'];
  if (!span) return span;
  const [url] = hasUrlAttributes
    ? urlsIn(text, span, findWholeUrl)
    : [{ specifier: attributes.src, ...span }];
  return url ? { kind: 'script', ...url } : null;
}

/** Other attributes keep what cannot be decoded, but for a script's name that would be a guess. */
export function checkedSource(source: Reference, text: Text): Reference {
  const { start, end } = source;
  const raw = text.slice(start, end);
  decodeEntities(raw, (index) => {
    const problem = { cause: 'unknown character reference', hint: 'write the character itself' };
    throw new Fault(start + sizeIn(text, raw.slice(0, index)), problem);
  });
  return source;
}
