// Builds the `commonjs` field of `inspect`.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { Source } from '../sources/source.js';
import type { CommonjsExports } from '../types/inspect.js';
import { counts, literalOf, secondTextOf } from './literals.js';

const NUMBER_START = /^[\d.]/;
const LEGACY_OCTAL = /^0[0-7]+$/;

/** Gathers the CommonJS records of a file, over all of its parts. */
export class CommonjsReader {
  private readonly names = new Set<string>();
  private readonly reexports = new Set<string>();
  /** For each name, the latest `require` that it holds. Only a star loop needs these. */
  private readonly bindings = new Map<string, number>();
  private bindingsEnd = 0;
  private isFound = false;

  read(words: Int32Array, record: number, text: Source): void {
    const kind = words[record + Field.Kind];
    if (kind === RecordKind.CommonjsStar) {
      this.readStar(words, record, text);
    } else if (kind === RecordKind.Collection) {
      // That of `Object.assign(exports, {})` is one of the forms, though it has no name.
      const start = words[record + Field.Start];
      this.isFound ||=
        words[record + Field.Flags] === Flag.Whole && text.unitsAt(start, start + 1) === '{';
    } else if (counts(words, record)) {
      if (kind === RecordKind.CommonjsName) this.names.add(keyOf(words, record, text));
      if (kind === RecordKind.CommonjsReexport) this.reexports.add(literalOf(words, record, text));
      this.isFound = true;
    }
  }

  /** The records of one part say nothing of those of the next. */
  endPart(): void {
    this.bindings.clear();
    this.bindingsEnd = 0;
  }

  result(): CommonjsExports | null {
    return this.isFound ? { exports: [...this.names], reexports: [...this.reexports] } : null;
  }

  private readStar(words: Int32Array, star: number, text: Source): void {
    for (
      let record = this.bindingsEnd || words[Header.FirstRecord];
      record < star;
      record += RECORD_WORDS
    ) {
      if (words[record + Field.Kind] === RecordKind.Require)
        this.bindings.set(secondTextOf(words, record, text), record);
    }
    this.bindingsEnd = star;
    const bound = this.bindings.get(
      text.unitsAt(words[star + Field.Start], words[star + Field.End]),
    );
    const neighbour = words[star + Field.SecondStart];
    if (bound === undefined && neighbour < 0) return;
    this.isFound = true;
    this.reexports.add(
      bound === undefined
        ? text.literalAt(neighbour, words[star + Field.SecondEnd], Flag.Encoded)
        : literalOf(words, bound, text),
    );
  }
}

/** The property that a name, a string or a number stands for. */
function keyOf(words: Int32Array, record: number, text: Source): string {
  const start = words[record + Field.Start];
  const raw = text.slice(start, words[record + Field.End]);
  if (raw[0] === "'" || raw[0] === '"' || raw[0] === '`') return literalOf(words, record, text);
  if (NUMBER_START.test(raw)) return numberKeyOf(raw.replaceAll('_', ''));
  return raw.includes('\\') ? text.nameAt(start, words[record + Field.End], Flag.Encoded) : raw;
}

function numberKeyOf(digits: string): string {
  if (/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)n$/i.test(digits))
    return String(BigInt(digits.slice(0, -1)));
  return String(LEGACY_OCTAL.test(digits) ? Number.parseInt(digits, 8) : Number(digits));
}
