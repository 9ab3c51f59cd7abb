import type { Problem } from './causes.js';
import type { Place } from './lines.js';

/** Each entry is bundled with a class of its own, so a registered symbol tells their errors. */
const BRAND = Symbol.for('modlex.ParseError');

/**
 * Thrown for a source that cannot be lexed. Catch it; its constructor is not part of the API.
 *
 * @example
 * try {
 *   parse('let a;\n}', 'app.js');
 * } catch (error) {
 *   if (!(error instanceof ParseError)) throw error;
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

  /**
   * The parts of the message, for the command to word in its own way.
   *
   * @internal
   */
  declare readonly problem: Problem;

  /** @internal */
  constructor(problem: Problem, sourceName: string, idx: number, { line, column }: Place) {
    const { cause, hint } = problem;
    super(`Parse error ${sourceName}:${line}:${column}: ${cause}${hint ? `; ${hint}` : ''}`);
    Object.assign(this, { name: 'ParseError', idx, line, column });
    Object.defineProperty(this, 'problem', { value: problem });
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this, and keeps the usual test.
    if (this !== ParseError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
