// What is being lexed: how it gets into the lexer, and the values of its names and strings.

import { Flag, MAX_SOURCE_LENGTH } from '../../assembly/protocol.js';
import type { Instance } from '../engine/instance.js';
import type { Input } from '../engine/run.js';
import { hintFor, type Problem } from '../errors/causes.js';
import type { Place } from '../errors/lines.js';
import { ParseError } from '../errors/parse-error.js';
import { decodeEscapes, NAME_ESCAPE, STRING_ESCAPE } from './escapes.js';

export abstract class Source implements Input {
  /** For errors. */
  readonly name: string;
  readonly length: number;
  /** It is being read as a page or a component, which no hint about other functions would help. */
  isMarkup?: boolean;

  constructor(name: string, length: number) {
    this.name = name;
    this.length = length;
    if (length > MAX_SOURCE_LENGTH) {
      const problem = { cause: `the source is longer than ${MAX_SOURCE_LENGTH} code units` };
      throw new ParseError(problem, name, 0, { line: 1, column: 1 });
    }
  }

  abstract copyInto(instance: Instance): void;
  /** The text of a range that is to be reported. */
  abstract slice(start: number, end: number): string;
  abstract placeOf(offset: number): Place;

  /** The text of a range that is only to be quoted in an error. */
  excerpt(start: number, end: number): string {
    return this.slice(start, end);
  }

  /** A range as one character for each offset, to search in. What is not ASCII may not be itself. */
  unitsAt(start: number, end: number): string {
    return this.slice(start, end);
  }

  /** How many offsets this part of the source takes up. */
  sizeOf(text: string): number {
    return text.length;
  }

  errorAt(offset: number, problem: Problem): ParseError {
    const hint = problem.hint ?? (this.isMarkup ? undefined : hintFor(problem, this.name));
    return new ParseError({ ...problem, hint }, this.name, offset, this.placeOf(offset));
  }

  /** A name that may be a string, quotes included. */
  nameAt(start: number, end: number, flags: number): string {
    const raw = this.slice(start, end);
    if (!(flags & Flag.Encoded)) return raw;
    return raw[0] === '"' || raw[0] === "'"
      ? this.decodeAt(raw.slice(1, -1), start + 1, STRING_ESCAPE, false)
      : this.decodeAt(raw, start, NAME_ESCAPE, false);
  }

  /** The same, or `undefined` for a range that is not in use. */
  optionalNameAt(start: number, end: number, flags: number): string | undefined {
    return start < 0 ? undefined : this.nameAt(start, end, flags);
  }

  /** The inside of a static import's string. */
  specifierAt(start: number, end: number, flags: number): string {
    const raw = this.slice(start, end);
    return flags & Flag.Encoded ? this.decodeAt(raw, start, STRING_ESCAPE, false) : raw;
  }

  /** A string or a template in an expression. In a script, a string may have octal escapes. */
  literalAt(start: number, end: number, flags: number): string {
    const raw = this.slice(start + 1, end - 1);
    return flags & Flag.Encoded
      ? this.decodeAt(raw, start + 1, STRING_ESCAPE, this.slice(start, start + 1) !== '`')
      : raw;
  }

  private decodeAt(raw: string, start: number, escapes: RegExp, allowsOctal: boolean): string {
    const value = decodeEscapes(raw, escapes, allowsOctal);
    if (typeof value === 'string') return value;
    const offset = start + this.sizeOf(raw.slice(0, value));
    throw this.errorAt(offset, { cause: 'invalid escape sequence' });
  }
}
