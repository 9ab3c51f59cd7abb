// Reads the records of a split: the parts that are code, and the assets.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import { Fault } from '../errors/fault.js';
import { readAsset } from '../results/assets.js';
import { ASSET_KINDS } from '../results/kinds.js';
import { decodeEntities } from '../sources/entities.js';
import { excerptOf, sizeIn, type Text } from '../sources/text.js';
import type { Asset, Reference } from '../types/inspect.js';
import type { FormatRules, Part } from './formats.js';

/** Adds the assets to a list. */
export function readParts(
  words: Int32Array,
  text: Text,
  { normalizesAttributes: normalizes, checksAssets }: FormatRules,
  assets: Asset[],
): Part[] {
  const parts: Part[] = [];
  let attributes: Part['attributes'] = {};
  let source: Part['source'];
  const recordsEnd = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < recordsEnd; record += RECORD_WORDS) {
    const kind: RecordKind = words[record];
    const flags = words[record + Field.Flags];
    const start = words[record + Field.Start];
    const end = words[record + Field.End];
    if (kind === RecordKind.Part) {
      parts.push({ kind: flags, start, end, attributes, source });
      attributes = {};
      source = undefined;
    } else if (kind === RecordKind.TagAttribute) {
      let name = excerptOf(text, start, end);
      if (normalizes) name = name.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
      // The first of two counts. A `__proto__` is lost, since setting it to a string does nothing.
      if (Object.hasOwn(attributes, name)) continue;
      const valueStart = words[record + Field.SecondStart];
      const valueEnd = words[record + Field.SecondEnd];
      const isComputed = (flags & Flag.Computed) !== 0;
      const raw = valueStart < 0 ? '' : excerptOf(text, valueStart, valueEnd);
      const written = normalizes ? raw.replace(/\r\n?/g, '\n') : raw;
      attributes[name] = isComputed ? written : decodeEntities(written);
      if (name !== 'src') continue;
      source =
        raw && !isComputed
          ? { kind: 'script', specifier: attributes.src, start: valueStart, end: valueEnd }
          : null;
    } else {
      const assetKind = ASSET_KINDS[kind];
      const asset = assetKind && readAsset(words, record, assetKind, text, checksAssets);
      if (asset) assets.push(asset);
    }
  }
  return parts;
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
