// `modlex/v0`, in place of es-module-lexer 0.

import {
  type ImportSpecifier as CurrentImport,
  parse as parseNow,
  init as ready,
} from './index.js';

/**
 * An import as es-module-lexer 0.9.3 reports it.
 *
 * @example
 * parse(`import a from 'b'`)[0][0]; // { n: 'b', s: 15, e: 16, ss: 0, se: 17, d: -1, a: -1 }
 */
export interface ImportSpecifier {
  /** The decoded specifier, if it is a string. A template does not count. */
  n: string | undefined;
  /** Start of the text inside the quotes; for a dynamic import, just after the `(`. */
  s: number;
  /** End of that text; for a dynamic import, the comma after a string, or else the `)`. */
  e: number;
  /** Start of the `import` or `export` keyword. */
  ss: number;
  /** End of the statement; for a dynamic import, the offset of the `)`. */
  se: number;
  /** Start of a dynamic import; -1 for a static one and -2 for `import.meta`. */
  d: number;
  /** Start of the attributes, or of the argument after a string; -1 if there is none. */
  a: number;
}

/** One space or comment. */
const TRIVIA = /\s|\/\/.*|\/\*[\s\S]*?\*\//y;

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

function skipTrivia(source: string, from: number): number {
  let position = from;
  for (TRIVIA.lastIndex = from; TRIVIA.test(source); ) position = TRIVIA.lastIndex;
  return position;
}

function toVersion0({ n, s, e, ss, se, d, a }: CurrentImport, source: string): ImportSpecifier {
  if (d < 0) return { n, s, e, ss, se, d, a };
  const closer = se - 1;
  return n === undefined || source[s] === '`'
    ? { n: undefined, s: d + 1, e: closer, ss, se: closer, d: ss, a: -1 }
    : { n, s: d + 1, e: skipTrivia(source, e), ss, se: closer, d: ss, a };
}

function lex(source: string, name?: string): ReturnType<typeof parse> {
  const [imports, exports, facade] = parseNow(source, name);
  return [imports.map((record) => toVersion0(record, source)), exports.map(({ n }) => n), facade];
}

/**
 * Finds the imports and the exported names. Before `init` resolves, it returns a promise of them.
 *
 * @example
 * await init;
 * const [imports, exportNames, facade] = parse(`export { a } from 'b'`);
 */
export function parse(
  source: string,
  name?: string,
): [imports: ImportSpecifier[], exportNames: string[], facade: boolean] {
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
