// Builds the result of `modlex/cjs`, by the habits of cjs-module-lexer.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import { decodeEscapes, STRING_ESCAPE } from '../sources/escapes.js';
import type { Source } from '../sources/source.js';
import type { Exports } from '../types/cjs.js';
import { secondTextOf } from './literals.js';

/** Its Wasm build forgets any `var a = require('a')` after this many. */
const MAX_BINDINGS = 255;
const LONE_SURROGATE = /\p{Cs}/u;

export function readFrozenExports(words: Int32Array, text: Source): Exports {
  const names = new Set<string | undefined>();
  const unsafeNames: (string | undefined)[] = [undefined];
  let reexports: (string | undefined)[] = [];
  /** For each name, the first `require` that it holds. Only a star loop needs these. */
  let bindings: Map<string, number> | undefined;
  const end = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < end; record += RECORD_WORDS) {
    const kind = words[record + Field.Kind];
    if (kind === RecordKind.CommonjsName) {
      names.add(frozenValueOf(words, record, text));
    } else if (kind === RecordKind.CommonjsUnsafeName) {
      unsafeNames.push(frozenValueOf(words, record, text));
    } else if (kind === RecordKind.CommonjsAssignment) {
      reexports = [];
    } else if (kind === RecordKind.CommonjsReexport) {
      reexports.push(frozenValueOf(words, record, text));
    } else if (kind === RecordKind.CommonjsStar) {
      bindings ??= indexRequires(words, text);
      const bound = bindings.get(
        text.slice(words[record + Field.Start], words[record + Field.End]),
      );
      if (bound !== undefined && bound < record) reexports.push(frozenValueOf(words, bound, text));
    }
  }
  // A getter that could have side effects takes its name out for the whole file.
  for (const name of unsafeNames) names.delete(name);
  return {
    exports: [...names] as string[],
    // An empty specifier is left out too.
    reexports: reexports.length > 0 ? ([...new Set(reexports)].filter(Boolean) as string[]) : [],
  };
}

function indexRequires(words: Int32Array, text: Source): Map<string, number> {
  const bindings = new Map<string, number>();
  const end = words[Header.RecordsEnd];
  let count = 0;
  for (let record = words[Header.FirstRecord]; record < end; record += RECORD_WORDS) {
    if (words[record + Field.Kind] !== RecordKind.Require || ++count > MAX_BINDINGS) continue;
    const name = secondTextOf(words, record, text);
    if (!bindings.has(name)) bindings.set(name, record);
  }
  return bindings;
}

/** A name as it is written, or a string's value. One that is no valid text is left out. */
function frozenValueOf(words: Int32Array, record: number, text: Source): string | undefined {
  const raw = text.slice(words[record + Field.Start], words[record + Field.End]);
  if (raw[0] !== "'" && raw[0] !== '"') return raw;
  const inside = raw.slice(1, -1);
  const value =
    words[record + Field.Flags] & Flag.Encoded
      ? decodeEscapes(inside, STRING_ESCAPE, true)
      : inside;
  return typeof value === 'string' && !LONE_SURROGATE.test(value) ? value : undefined;
}
