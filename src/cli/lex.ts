// Lexes the bytes of one file.

import { isUtf8 } from 'node:buffer';
import { inspectLanguageOf, MARKUP_LANGUAGES } from '../api/inspect-language.js';
import { inspect, ParseError } from '../entries/inspect.js';
import type { Problem } from '../errors/causes.js';
import type { InspectLang, InspectResult, MarkupLang } from '../types/inspect.js';
import { decodeFile, isUtf16, misencodedName } from './encoding.js';
import { FileProblem } from './file-problem.js';
import { withoutQueryMarks } from './inputs.js';

export interface LexedFile {
  text: string;
  result: InspectResult;
}

export function lexFile(
  filename: string,
  bytes: Uint8Array,
  lang: InspectLang | undefined,
): LexedFile {
  const text = decodeFile(bytes);
  const options = { filename: withoutQueryMarks(filename), lang };
  try {
    const result = inspect(text, options);
    // Only the bytes can tell whether a U+FFFD in a name is the file's own.
    if (!isUtf8(bytes) && !isUtf16(bytes)) inspect(bytes, options);
    return { text, result };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error.problem.isMisencoded) throw misencodedName(bytes, error.idx);
    throw new FileProblem(explain(error.problem, filename, lang), text, error.idx);
  }
}

/** The hints of the API name its functions, so these name the command's options instead. */
function explain(
  { cause, hint, looksLikeJsx, failure }: Problem,
  filename: string,
  lang: InspectLang | undefined,
): string {
  const isMarkupFile = MARKUP_LANGUAGES.includes(
    inspectLanguageOf(withoutQueryMarks(filename)) as MarkupLang,
  );
  if (isMarkupFile && lang && !MARKUP_LANGUAGES.includes(lang as MarkupLang)) {
    return `${cause}; to read a whole page or component, leave out --lang`;
  }
  if (looksLikeJsx && !isMarkupFile) {
    return `${cause}; the source looks like JSX, which --lang jsx or --lang tsx can read`;
  }
  return hint && failure === undefined ? `${cause}; ${hint}` : cause;
}
