// `parse` of `modlex/cjs`.

import { Failure } from '../../assembly/protocol.js';
import { runLexer } from '../engine/run.js';
import { ParseError } from '../errors/parse-error.js';
import { readFrozenExports } from '../results/cjs-module-lexer.js';
import { requireString, StringSource } from '../sources/string-source.js';
import type { Exports } from '../types/cjs.js';

/**
 * Finds the names and the re-exports that Node would find in a CommonJS module.
 *
 * @param name Names the source in errors.
 * @throws {ParseError} With `loc` beside `idx`. For an ES module, its `code` is
 *   `'ERR_LEXER_ESM_SYNTAX'`.
 * @example
 * parse(`exports.a = 1`).exports; // ['a']
 */
export function parseCommonjs(source: string, name: string = '@'): Exports {
  try {
    const text = new StringSource(requireString(source), name);
    return readFrozenExports(runLexer(text, 0), text);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const isModule = error.problem.failure === Failure.ModuleSyntax;
    throw Object.assign(error, { loc: error.idx }, isModule && { code: 'ERR_LEXER_ESM_SYNTAX' });
  }
}
