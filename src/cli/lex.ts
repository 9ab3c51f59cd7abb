// Lexes the bytes of one file.

import { isUtf8 } from 'node:buffer';
import { LANGUAGES, languageOfFile } from '../api/inspect-language.js';
import { dependencies, ParseError } from '../entries/inspect.js';
import type { Problem } from '../errors/causes.js';
import type { Dependency } from '../types/dependencies.js';
import type { InspectLang, InspectOptions } from '../types/inspect.js';
import { decodeFile, isUtf16, misencodedName, startsAsUtf8 } from './encoding.js';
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
    // Only the bytes can tell whether a U+FFFD in a name is the file's own.
    if (!isUtf8(bytes) && !isUtf16(bytes)) read(bytes, options);
    return { text, result };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error.problem.isMisencoded) throw misencodedName(bytes, error.idx);
    throw new FileProblem(explain(error.problem, options.filename, options.lang), text, error.idx);
  }
}

/** For a caller that needs no offsets, most files need no decoding. */
export function dependenciesOfBytes(bytes: Buffer, options: FileOptions): Dependency[] {
  try {
    if (startsAsUtf8(bytes)) return dependencies(bytes, options);
  } catch {
    // The text gives the same fault, with its place.
  }
  return lexFile(dependencies, bytes, options).result;
}

/** The hints of the API name its functions, so these name the command's options instead. */
function explain(
  { cause, hint, looksLikeJsx, failure }: Problem,
  filename: string,
  lang: InspectLang | undefined,
): string {
  const isMarkupFile = languageOfFile(filename)?.format !== undefined;
  if (isMarkupFile && lang && LANGUAGES[lang].format === undefined) {
    return `${cause}; to read a whole page or component, leave out --lang`;
  }
  if (looksLikeJsx && !isMarkupFile) {
    return `${cause}; the source looks like JSX, which --lang jsx or --lang tsx can read`;
  }
  return hint && failure === undefined ? `${cause}; ${hint}` : cause;
}
