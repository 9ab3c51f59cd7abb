// Lexes the bytes of one file.

import { ParseError, scan } from '../entries/index.js';
import type { Lang, ScanResult } from '../types/scan.js';
import { decodeFile } from './encoding.js';
import { FileProblem } from './file-problem.js';
import { withoutQueryMarks } from './inputs.js';

export interface LexedFile {
  text: string;
  result: ScanResult;
}

export function lexFile(filename: string, bytes: Uint8Array, lang: Lang | undefined): LexedFile {
  const text = decodeFile(bytes);
  try {
    return { text, result: scan(text, { filename: withoutQueryMarks(filename), lang }) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { cause, looksLikeJsx } = error.problem;
    const hint = looksLikeJsx
      ? '; the source looks like JSX, which --lang jsx or --lang tsx can read'
      : '';
    throw new FileProblem(cause + hint, text, error.idx);
  }
}
