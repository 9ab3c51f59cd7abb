// Turns what the wrapper throws within itself into the error that the caller gets.

import { hintFor } from '../errors/causes.js';
import { Fault } from '../errors/fault.js';
import { type Place, placeFinder } from '../errors/lines.js';
import { ParseError } from '../errors/parse-error.js';
import { decodeBytes } from '../sources/byte-text.js';

/** `isCode` is false for a page or a stylesheet, which no hint about other functions would help. */
export function publicError(
  error: unknown,
  source: string | Uint8Array,
  name: string,
  isCode: boolean = true,
): unknown {
  if (!(error instanceof Fault)) return error;
  const { offset, problem } = error;
  const hint = problem.hint ?? (isCode ? hintFor(problem, name) : undefined);
  return new ParseError({ ...problem, hint }, name, offset, placeOf(source, offset));
}

function placeOf(source: string | Uint8Array, offset: number): Place {
  // The character at the offset may be the second of CRLF, so it is taken too.
  if (typeof source === 'string') return placeFinder(source.slice(0, offset + 1))(offset);
  const before = decodeBytes(source, 0, offset);
  return placeFinder(before + decodeBytes(source, offset, offset + 1))(before.length);
}
