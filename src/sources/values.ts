// The values of names and strings. Without `Flag.Encoded`, a value is a plain slice.

import { Flag } from '../../assembly/protocol.js';
import { Fault } from '../errors/fault.js';
import { decodeEscapes, NAME_ESCAPE, STRING_ESCAPE } from './escapes.js';
import { sizeIn, type Text } from './text.js';

function decode(
  text: Text,
  start: number,
  end: number,
  escapes: RegExp,
  allowsOctal: boolean,
): string {
  const raw = text.slice(start, end);
  const value = decodeEscapes(raw, escapes, allowsOctal);
  if (typeof value === 'string') return value;
  throw new Fault(start + sizeIn(text, raw.slice(0, value)), { cause: 'invalid escape sequence' });
}

/** A name that may be a string, quotes included. */
export function decodeName(text: Text, start: number, end: number): string {
  const [first] = text.slice(start, end);
  return first === '"' || first === "'"
    ? decodeSpecifier(text, start + 1, end - 1)
    : decode(text, start, end, NAME_ESCAPE, false);
}

/** The inside of a static import's string. */
export function decodeSpecifier(text: Text, start: number, end: number): string {
  return decode(text, start, end, STRING_ESCAPE, false);
}

/** The inside of a string or a template in an expression. A script's string may have octal escapes. */
export function literalAt(text: Text, start: number, end: number, flags: number): string {
  return flags & Flag.Encoded
    ? decode(text, start, end, STRING_ESCAPE, text.slice(start - 1, start) !== '`')
    : text.slice(start, end);
}

/** A name with these flags, or `undefined` for a range that is not in use. */
export function nameAt(text: Text, start: number, end: number, flags: number): string | undefined {
  if (start < 0) return undefined;
  return flags & Flag.Encoded ? decodeName(text, start, end) : text.slice(start, end);
}
