// Builds the `commonjs` field of `inspect`.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import { excerptOf, type Text } from '../sources/text.js';
import { decodeName, literalAt } from '../sources/values.js';
import type { CommonjsExports } from '../types/inspect.js';
import { withoutRepeats } from './lists.js';
import { counts, literalOf } from './literals.js';

const LEGACY_OCTAL = /^0[0-7]+$/;

/** What a run's CommonJS records give, after what earlier parts of the file gave. */
export function readCommonjs(
  words: Int32Array,
  text: Text,
  earlier: CommonjsExports | null,
): CommonjsExports | null {
  const exports = earlier?.exports ?? [];
  const reexports = earlier?.reexports ?? [];
  let isFound = earlier !== null;
  let holders: Holders | undefined;
  const end = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < end; record += RECORD_WORDS) {
    const kind = words[record];
    if (kind === RecordKind.CommonjsName) {
      if (counts(words, record)) exports.push(keyOf(words, record, text));
    } else if (kind === RecordKind.CommonjsReexport) {
      if (counts(words, record)) reexports.push(literalOf(words, record, text));
    } else if (kind === RecordKind.CommonjsStar) {
      holders ??= { requires: new Map(), end: words[Header.FirstRecord] };
      const specifier = specifierOfStar(words, record, text, holders);
      if (specifier !== undefined) reexports.push(specifier);
    } else if (kind === RecordKind.CommonjsAssignment) {
      isFound = true;
    } else if (kind === RecordKind.Collection && words[record + Field.Flags] & Flag.Whole) {
      // An owner comes before what it owns, so it has been settled by now.
      if (!counts(words, record)) words[record + Field.Flags] = 0;
      // That of `Object.assign(exports, {})` is one of the forms, though it has no name.
      const start = words[record + Field.Start];
      isFound ||= excerptOf(text, start, start + 1) === '{';
    }
  }
  return isFound || exports.length + reexports.length > 0 ? { exports, reexports } : null;
}

/** The field's value, once all parts have been read. */
export function finishCommonjs({ exports, reexports }: CommonjsExports): CommonjsExports {
  return { exports: withoutRepeats(exports), reexports: withoutRepeats(reexports) };
}

/** For each name, the latest `require` that it holds among the records before `end`. */
interface Holders {
  requires: Map<string, number>;
  end: number;
}

function specifierOfStar(
  words: Int32Array,
  star: number,
  text: Text,
  holders: Holders,
): string | undefined {
  for (; holders.end < star; holders.end += RECORD_WORDS) {
    const nameStart = words[holders.end + Field.SecondStart];
    if (words[holders.end] === RecordKind.Require && nameStart >= 0)
      holders.requires.set(
        excerptOf(text, nameStart, words[holders.end + Field.SecondEnd]),
        holders.end,
      );
  }
  const held = holders.requires.get(
    excerptOf(text, words[star + Field.Start], words[star + Field.End]),
  );
  if (held !== undefined) return literalOf(words, held, text);
  const neighbour = words[star + Field.SecondStart];
  return neighbour < 0
    ? undefined
    : literalAt(text, neighbour + 1, words[star + Field.SecondEnd] - 1, Flag.Encoded);
}

/** The property that a name, a string or a number stands for. */
function keyOf(words: Int32Array, record: number, text: Text): string {
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const raw = text.slice(start, end);
  const first = raw[0];
  if (first === "'" || first === '"' || first === '`') return literalOf(words, record, text);
  if (first === '.' || (first >= '0' && first <= '9')) return numberKeyOf(raw.replaceAll('_', ''));
  return words[record + Field.Flags] & Flag.Encoded ? decodeName(text, start, end) : raw;
}

function numberKeyOf(digits: string): string {
  if (/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)n$/i.test(digits))
    return String(BigInt(digits.slice(0, -1)));
  return String(LEGACY_OCTAL.test(digits) ? Number.parseInt(digits, 8) : Number(digits));
}
