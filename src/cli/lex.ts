// Lexes the bytes of one file.

import { isUtf8 } from 'node:buffer';
import { ParseError, scan } from '../entries/index.js';
import type { Lang, ScanResult } from '../types/scan.js';
import { decodeFile, isUtf16, misencodedName } from './encoding.js';
import { FileProblem } from './file-problem.js';
import { withoutQueryMarks } from './inputs.js';

export interface LexedFile {
  text: string;
  result: ScanResult;
}

export function lexFile(filename: string, bytes: Uint8Array, lang: Lang | undefined): LexedFile {
  const text = decodeFile(bytes);
  const options = { filename: withoutQueryMarks(filename), lang };
  try {
    const result = scan(text, options);
    // Only the bytes can tell whether a U+FFFD in a name is the file's own.
    if (!isUtf8(bytes) && !isUtf16(bytes)) scan(bytes, options);
    return { text, result };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (error.problem.isMisencoded) throw misencodedName(bytes, error.idx);
    const { cause, looksLikeJsx } = error.problem;
    const hint = looksLikeJsx
      ? '; the source looks like JSX, which --lang jsx or --lang tsx can read'
      : '';
    throw new FileProblem(cause + hint, text, error.idx);
  }
}
