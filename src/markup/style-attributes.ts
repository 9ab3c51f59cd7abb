// The URLs of a `style="…"`. Its value is decoded, and then read as a stylesheet of its own.

import { Field, Format, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { Instance } from '../engine/instance.js';
import { addAsset } from '../results/assets.js';
import { decodeCssEscapes } from '../sources/css-escapes.js';
import type { Text } from '../sources/text.js';
import type { Asset } from '../types/inspect.js';
import { type Span, urlsIn } from './attribute-urls.js';
import { split } from './split.js';

export function addStyleAttributeUrls(
  instance: Instance,
  text: Text,
  value: Span,
  assets: Asset[],
): void {
  const urls = urlsIn(text, value, (css) => findStyleUrls(instance, css));
  for (const { specifier, start, end } of urls)
    addAsset(assets, 'style-url', decodeCssEscapes(specifier), start, end);
}

function findStyleUrls(instance: Instance, css: string): Span[] {
  const spans: Span[] = [];
  if (!css.includes('(')) return spans;
  split(instance, css, Format.Css, 0);
  const { words } = instance;
  for (
    let record = words[Header.FirstRecord];
    record < words[Header.RecordsEnd];
    record += RECORD_WORDS
  ) {
    if (words[record] === RecordKind.StyleUrl)
      spans.push({ start: words[record + Field.Start], end: words[record + Field.End] });
  }
  return spans;
}
