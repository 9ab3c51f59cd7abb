// Builds the result of `modlex/cjs`, by the habits of cjs-module-lexer.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import { decodeEscapes, STRING_ESCAPE } from '../sources/escapes.js';
import type { Exports } from '../types/cjs.js';
import { withoutRepeats } from './lists.js';

/** Its Wasm build forgets any `var a = require('a')` after this many. */
const MAX_BINDINGS = 255;
/** With the `u` flag, this matches no half of a pair. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;

export function readFrozenExports(words: Int32Array, text: string): Exports {
  const exports: string[] = [];
  let unsafeNames: Set<string | undefined> | undefined;
  let reexports: string[] = [];
  /** For each name, the first `require` that it holds. Only a star loop needs these. */
  let bindings: Map<string, number> | undefined;
  const end = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < end; record += RECORD_WORDS) {
    const kind = words[record];
    let required = record;
    if (kind === RecordKind.CommonjsName) {
      const name = frozenValueOf(words, record, text);
      if (name !== undefined) exports.push(name);
    } else if (kind === RecordKind.CommonjsUnsafeName) {
      unsafeNames = (unsafeNames ?? new Set()).add(frozenValueOf(words, record, text));
    } else if (kind === RecordKind.CommonjsAssignment) {
      reexports = [];
    } else if (kind === RecordKind.CommonjsReexport || kind === RecordKind.CommonjsStar) {
      if (kind === RecordKind.CommonjsStar) {
        bindings ??= indexRequires(words, text);
        required =
          bindings.get(text.slice(words[record + Field.Start], words[record + Field.End])) ?? end;
      }
      // An empty specifier is left out too.
      const specifier = required <= record && frozenValueOf(words, required, text);
      if (specifier) reexports.push(specifier);
    }
  }
  // A getter that could have side effects takes its name out for the whole file.
  const safeNames = unsafeNames ? exports.filter((name) => !unsafeNames.has(name)) : exports;
  return { exports: withoutRepeats(safeNames), reexports: withoutRepeats(reexports) };
}

function indexRequires(words: Int32Array, text: string): Map<string, number> {
  const bindings = new Map<string, number>();
  const end = words[Header.RecordsEnd];
  let count = 0;
  for (let record = words[Header.FirstRecord]; record < end; record += RECORD_WORDS) {
    if (words[record + Field.Kind] !== RecordKind.Require || ++count > MAX_BINDINGS) continue;
    const name = text.slice(words[record + Field.SecondStart], words[record + Field.SecondEnd]);
    if (!bindings.has(name)) bindings.set(name, record);
  }
  return bindings;
}

/** A name as it is written, or a string's value. One that is no valid text is left out. */
function frozenValueOf(words: Int32Array, record: number, text: string): string | undefined {
  const raw = text.slice(words[record + Field.Start], words[record + Field.End]);
  if (raw[0] !== "'" && raw[0] !== '"') return raw;
  const inside = raw.slice(1, -1);
  const value =
    words[record + Field.Flags] & Flag.Encoded
      ? decodeEscapes(inside, STRING_ESCAPE, true)
      : inside;
  return typeof value === 'string' && !LONE_SURROGATE.test(value) ? value : undefined;
}
