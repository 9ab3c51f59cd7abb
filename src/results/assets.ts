// The assets of a stylesheet, a page or a component.

import { Field, Flag } from '../../assembly/protocol.js';
import { decodeCssEscapes } from '../sources/css-escapes.js';
import { decodeEntities } from '../sources/entities.js';
import { excerptOf, type Text } from '../sources/text.js';
import type { Asset, AssetKind } from '../types/inspect.js';

const NAMES_NO_FILE = /^[\t\n\f\r ]*(?:$|#|data:)/i;

/** `undefined` for one that names no file. */
export function readAsset(
  words: Int32Array,
  record: number,
  kind: AssetKind,
  text: Text,
  isChecked?: boolean,
): Asset | undefined {
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const raw = isChecked ? text.slice(start, end) : excerptOf(text, start, end);
  const specifier =
    words[record + Field.Flags] & Flag.InTag
      ? decodeEntities(raw.replace(/\r\n?/g, '\n'))
      : decodeCssEscapes(raw);
  if (NAMES_NO_FILE.test(specifier)) return undefined;
  return { kind, specifier, start, end };
}
