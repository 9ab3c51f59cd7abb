// A file's source. Every offset within the graph counts the bytes of this form.

import type { InspectOptions } from '../../../types/inspect.js';
import { decodeFile, startsAsUtf8 } from '../../files/encoding.js';
import { type FileOptions, lexFile } from '../../files/lex.js';

/** A file's bytes in UTF-8, whatever its own encoding. */
export function asUtf8(bytes: Buffer): Buffer {
  return startsAsUtf8(bytes) ? bytes : Buffer.from(decodeFile(bytes));
}

/** `lex` is `inspect` or `dependencies`. A failure is a `FileProblem`. */
export function lexSource<Result>(
  lex: (source: string | Uint8Array, options: InspectOptions) => Result,
  source: Buffer,
  options: FileOptions,
): Result {
  try {
    return lex(source, options);
  } catch (error) {
    // The decoded text gives the same fault, with its place.
    lexFile(lex, source, options);
    throw error;
  }
}
