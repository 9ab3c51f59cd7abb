// `parse`: the records of es-module-lexer 1 and 2.

import { lexText } from '../engine/run.js';
import { readParseResult } from '../results/parse-result.js';
import { refuseSource } from '../sources/text.js';
import type { ParseResult } from '../types/parse.js';
import { publicError } from './errors.js';

/**
 * Finds the imports and exports of a JavaScript module or script. It tolerates TypeScript, and
 * throws on JSX; `scan` reads both.
 *
 * @param name Names the source in errors.
 * @throws {ParseError} If the source cannot be lexed.
 * @example
 * const [imports, exports] = parse(`import a from 'b'; export const c = a;`);
 * imports[0].n; // 'b'
 * exports[0].n; // 'c'
 */
export function parse(source: string, name: string = '@'): ParseResult {
  if (typeof source !== 'string') refuseSource();
  try {
    return readParseResult(lexText(source, 0), source);
  } catch (error) {
    throw publicError(error, source, name);
  }
}
