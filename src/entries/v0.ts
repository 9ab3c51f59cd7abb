// `modlex/v0`, in place of es-module-lexer 0.

import { toVersion0Result } from '../results/version-0.js';
import type { ImportSpecifier, Version0Result } from '../types/version-0.js';
import { parse as parseNow, init as ready } from './index.js';

export type { ImportSpecifier };

let isReady = false;

/**
 * Resolves when the lexer is compiled. Until then, `parse` returns a promise.
 *
 * @example
 * await init;
 */
export const init: Promise<void> = ready.then(() => {
  isReady = true;
});

// A program that only imports modlex must not end with an unhandled rejection.
init.catch(() => {});

function lex(source: string, name?: string): Version0Result {
  return toVersion0Result(parseNow(source, name), source);
}

/**
 * Finds the imports and the exported names. Before `init` resolves, it returns a promise of them.
 *
 * @example
 * await init;
 * const [imports, exportNames, facade] = parse(`export { a } from 'b'`);
 */
export function parse(source: string, name?: string): Version0Result {
  // The type leaves the promise out, as version 0's did, so that its users still compile.
  return isReady ? lex(source, name) : (init.then(() => lex(source, name)) as never);
}

/**
 * Finds the imports and the exported names, without waiting for `init`.
 *
 * @example
 * const [imports, exportNames] = analyze(`export const a = 1`);
 */
export default function analyze(
  source: string,
): [imports: ImportSpecifier[], exportNames: string[]] {
  const [imports, exportNames] = lex(source);
  return [imports, exportNames];
}
