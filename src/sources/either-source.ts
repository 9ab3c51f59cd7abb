import { ByteSource, isBytes } from './byte-source.js';
import type { Source } from './source.js';
import { StringSource } from './string-source.js';

/** The source of a function that takes both strings and bytes. */
export function sourceOf(source: string | Uint8Array, name: string): Source {
  if (typeof source === 'string') return new StringSource(source, name);
  if (isBytes(source)) return new ByteSource(source, name);
  throw new TypeError('The source must be a string, or a Uint8Array of UTF-8');
}
