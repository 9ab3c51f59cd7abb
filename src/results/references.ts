// The references of a run, for `inspect` and `dependencies`.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import { decodeEscapes, NAME_ESCAPE, STRING_ESCAPE } from '../sources/escapes.js';
import { excerptOf, type Text } from '../sources/text.js';
import { literalAt } from '../sources/values.js';
import type { InspectOptions, Reference, ReferenceKind } from '../types/inspect.js';
import { CALLEES } from './kinds.js';
import { counts } from './literals.js';

/** What may stand between the names and dots of a callee. */
const TRIVIA = /\/\*[\s\S]*?\*\/|(?:\/\/|<!--|-->|#!).*|[\s?\x85\u200b]/g;

export type WatchedNames = Pick<InspectOptions, 'calls' | 'keys' | 'withGraphDetails'>;

/** The names that a reference with `Flag.Unverified` may have come from. */
export interface Callees {
  names: WatchedNames;
  /** Those that the run has found declared as `createRequire(…)`, once they are needed. */
  requires?: Set<string | number>;
}

/** `undefined` if the record turns out not to count. */
export function readReference(
  words: Int32Array,
  record: number,
  kind: ReferenceKind,
  text: Text,
  callees: Callees,
): Reference | undefined {
  if ((kind === 'meta-glob' || kind === 'key') && !counts(words, record)) return undefined;
  const key = kind === 'key' ? verifiedKey(words, record, text, callees) : '';
  if (key === undefined) return undefined;
  const flags = words[record + Field.Flags];
  const literalKind: RecordKind = words[kind === 'computed' ? record + Field.LiteralKind : record];
  const callee =
    flags & Flag.Unverified ? verifiedCallee(words, record, literalKind, text, callees) : '';
  if (callee === undefined) return undefined;
  if (kind === 'computed') {
    const start = words[record + Field.Start];
    const end = words[record + Field.End];
    const specifier = literalAt(text, start, end, flags);
    return { kind, specifier, start, end, callee: CALLEES[literalKind] ?? callee };
  }
  const start = words[record + Field.Start] + 1;
  const end = words[record + Field.End] - 1;
  const specifier =
    kind === 'jsdoc' ? docSpecifierAt(text, start, end) : literalAt(text, start, end, flags);
  const reference: Reference = { kind, specifier, start, end };
  if (kind === 'call') reference.callee = callee;
  else if (kind === 'key') reference.key = key;
  return reference;
}

/** A comment is no code, so a bad escape in it is no error. */
function docSpecifierAt(text: Text, start: number, end: number): string {
  const raw = text.slice(start, end);
  const value = raw.includes('\\') ? decodeEscapes(raw, STRING_ESCAPE, true) : raw;
  return typeof value === 'string' ? value : raw;
}

function pathAt(text: Text, start: number, end: number): string | number {
  return decodeEscapes(excerptOf(text, start, end).replace(TRIVIA, ''), NAME_ESCAPE, false);
}

/** The lexer takes all characters above ASCII for one, so the name as it is written decides. */
function verifiedCallee(
  words: Int32Array,
  record: number,
  kind: RecordKind,
  text: Text,
  callees: Callees,
): string | undefined {
  const path = pathAt(text, words[record + Field.SecondStart], words[record + Field.SecondEnd]);
  if (kind === RecordKind.Call) return callees.names.calls?.find((name) => name === path);
  callees.requires ??= requireNamesOf(words, text);
  return callees.requires.has(path) ? '' : undefined;
}

function verifiedKey(
  words: Int32Array,
  record: number,
  text: Text,
  { names }: Callees,
): string | undefined {
  const written = excerptOf(
    text,
    words[record + Field.SecondStart],
    words[record + Field.SecondEnd],
  );
  const key = /^['"]/.test(written)
    ? decodeEscapes(written.slice(1, -1), STRING_ESCAPE, true)
    : decodeEscapes(written, NAME_ESCAPE, false);
  return names.keys?.find((name) => name === key);
}

function requireNamesOf(words: Int32Array, text: Text): Set<string | number> {
  const names = new Set<string | number>();
  for (
    let record = words[Header.FirstRecord];
    record < words[Header.RecordsEnd];
    record += RECORD_WORDS
  ) {
    if (words[record] === RecordKind.RequireName)
      names.add(pathAt(text, words[record + Field.Start], words[record + Field.End]));
  }
  return names;
}
