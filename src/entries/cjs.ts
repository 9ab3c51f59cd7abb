// `modlex/cjs`, in place of cjs-module-lexer 1 and 2.

import { init as ready } from '../api/init.js';

export { initSync } from '../api/init.js';
export { parseCommonjs as parse } from '../api/parse-commonjs.js';
export { ParseError } from '../errors/parse-error.js';
export type { Exports } from '../types/cjs.js';

/**
 * Resolves when the lexer is compiled. It is optional, since the first `parse` compiles it too.
 *
 * @example
 * await init();
 */
export function init(): Promise<void> {
  return ready;
}
