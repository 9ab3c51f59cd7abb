// Lexes the bytes of one file.

import { isUtf8 } from 'node:buffer';
import { dependencies } from '../../api/dependencies.js';
import { ParseError } from '../../errors/parse-error.js';
import type { Dependency } from '../../types/dependencies.js';
import type { InspectOptions } from '../../types/inspect.js';
import { decodeFile, misencodedName, startsAsUtf8, utf16Of } from './encoding.js';
import { FileProblem } from './file-problem.js';

export type FileOptions = InspectOptions & { filename: string };

/** `read` is `inspect` or `dependencies`. The result's offsets count the code units of the text. */
export function lexFile<Result>(
  read: (source: string | Uint8Array, options: InspectOptions) => Result,
  bytes: Buffer,
  options: FileOptions,
): { text: string; result: Result } {
  const text = decodeFile(bytes);
  try {
    const result = read(text, options);
    // Only the bytes show whether a U+FFFD in a name was written in the file or comes from invalid
    // UTF-8.
    if (!isUtf8(bytes) && !utf16Of(bytes)) read(bytes, options);
    return { text, result };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { cause, hint, failure, isMisencoded } = error.problem;
    if (isMisencoded) throw misencodedName(bytes, error.idx);
    // The hints for a failure name the API's functions, which are no help here.
    const message = hint && failure === undefined ? `${cause}; ${hint}` : cause;
    throw new FileProblem(message, text, error.idx, error.problem);
  }
}

/** Lexes the bytes without decoding them, for a caller that needs no offsets. */
export function dependenciesOfBytes(bytes: Buffer, options: FileOptions): Dependency[] {
  try {
    if (startsAsUtf8(bytes)) return dependencies(bytes, options);
  } catch {
    // Lexing the decoded text below throws the same error, with its line and column.
  }
  return lexFile(dependencies, bytes, options).result;
}
