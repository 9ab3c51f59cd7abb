// The assets of a stylesheet, a page or a component.

import { Field, Flag } from '../../assembly/protocol.js';
import { decodeCssEscapes } from '../sources/css-escapes.js';
import { excerptOf, type Text } from '../sources/text.js';
import type { Asset, AssetKind } from '../types/inspect.js';

const NAMES_NO_FILE = /^[\t\n\f\r ]*(?:$|#|data:)/i;

export function addAsset(
  assets: Asset[],
  kind: AssetKind,
  specifier: string,
  start: number,
  end: number,
): void {
  if (!NAMES_NO_FILE.test(specifier)) assets.push({ kind, specifier, start, end });
}

export function addStyleAsset(
  assets: Asset[],
  kind: AssetKind,
  words: Int32Array,
  record: number,
  text: Text,
  isChecked?: boolean,
): void {
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const raw = isChecked ? text.slice(start, end) : excerptOf(text, start, end);
  const isVerbatim = words[record + Field.Flags] & Flag.Verbatim;
  addAsset(assets, kind, isVerbatim ? raw : decodeCssEscapes(raw), start, end);
}
