// A source as its readers see it. A string is its own text, so nothing is made for one.

import { ByteText, isBytes } from './byte-text.js';

/** Both have a `length`, and a `slice` that gives a string. */
export type Text = string | ByteText;

/** The text of a source that may be a string or bytes. */
export function textOf(source: string | Uint8Array): Text {
  if (typeof source === 'string') return source;
  if (isBytes(source)) return new ByteText(source);
  throw new TypeError('The source must be a string, or a Uint8Array of UTF-8');
}

export function refuseSource(): never {
  throw new TypeError(
    'The source must be a string. To lex a buffer, decode it first: new TextDecoder().decode(buffer)',
  );
}

/** A range that is only to be compared or quoted, so that it need not be valid UTF-8. */
export function excerptOf(text: Text, start: number, end: number): string {
  return typeof text === 'string' ? text.slice(start, end) : text.excerpt(start, end);
}

/** How many of the text's offsets this part of it takes up. */
export function sizeIn(text: Text, part: string): number {
  return typeof text === 'string' ? part.length : new TextEncoder().encode(part).length;
}

/** A range with one character for each offset, whose ASCII alone is sure to be right. */
export function unitsOf(text: Text, start: number, end: number): string {
  const excerpt = excerptOf(text, start, end);
  if (typeof text === 'string' || (!/[^\0-\x7f]/.test(excerpt) && excerpt.length === end - start))
    return excerpt;
  return Array.from(text.bytes.subarray(start, end), (byte) => String.fromCharCode(byte)).join('');
}
