// `parse` of `modlex/cjs`.

import { Failure } from '../../assembly/protocol.js';
import { lexText } from '../engine/run.js';
import { ParseError } from '../errors/parse-error.js';
import { readFrozenExports } from '../results/cjs-module-lexer.js';
import { refuseSource } from '../sources/text.js';
import type { Exports } from '../types/cjs.js';
import { publicError } from './errors.js';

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
  if (typeof source !== 'string') refuseSource();
  try {
    return readFrozenExports(lexText(source, 0), source);
  } catch (fault) {
    const error = publicError(fault, source, name);
    if (!(error instanceof ParseError)) throw error;
    const isModule = error.problem.failure === Failure.ModuleSyntax;
    throw Object.assign(error, { loc: error.idx }, isModule && { code: 'ERR_LEXER_ESM_SYNTAX' });
  }
}
