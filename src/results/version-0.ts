// Turns the result of `parse` into that of es-module-lexer 0.

import type { ImportSpecifier as CurrentImport, ParseResult } from '../types/parse.js';
import type { ImportSpecifier, Version0Result } from '../types/version-0.js';

/** One space or comment. */
const TRIVIA = /\s|\/\/.*|\/\*[\s\S]*?\*\//y;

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

export function toVersion0Result(
  [imports, exports, facade]: ParseResult,
  source: string,
): Version0Result {
  return [imports.map((record) => toVersion0(record, source)), exports.map(({ n }) => n), facade];
}
