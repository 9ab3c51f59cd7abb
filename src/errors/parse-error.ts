import { placeFinder } from './lines.js';

/**
 * Thrown for a source that cannot be lexed. Catch it; its constructor is not part of the API.
 *
 * @example
 * try {
 *   parse('let a;\n}', 'app.js');
 * } catch (error) {
 *   error instanceof ParseError; // true
 *   error.message; // 'Parse error app.js:2:1: unexpected "}"'
 * }
 */
export class ParseError extends Error {
  /** The offset at which lexing could not go on, or at which what is left open was opened. */
  declare readonly idx: number;
  /** The line of `idx`, from 1. */
  declare readonly line: number;
  /** The column of `idx`, from 1, in UTF-16 code units. */
  declare readonly column: number;

  /** @internal */
  constructor(cause: string, sourceName: string, source: string, idx: number) {
    const { line, column } = placeFinder(source)(idx);
    super(`Parse error ${sourceName}:${line}:${column}: ${cause}`);
    Object.assign(this, { name: 'ParseError', idx, line, column });
  }
}
