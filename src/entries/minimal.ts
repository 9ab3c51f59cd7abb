// `modlex/minimal`, in place of `es-module-lexer/minimal` 3.

import { init as ready } from './index.js';

export type * from '../types/version-3.js';
export type { ExportSpecifier, ImportSpecifier, ImportType, ParseError } from './index.js';
export { parse } from './index.js';

/**
 * Resolves when the lexer is compiled. Every call returns the same promise.
 *
 * @example
 * await init();
 */
export function init(): Promise<void> {
  return ready;
}
