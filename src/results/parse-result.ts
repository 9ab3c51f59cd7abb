// Builds the records of es-module-lexer 1 and 2.
//
// Until V8 has optimized this, each load and each field that is not a constant costs a call. So a
// record starts with the usual values, and only an unusual one has the rest filled in.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import { decodeName, decodeSpecifier, literalAt, nameAt } from '../sources/values.js';
import type { ExportSpecifier, ImportSpecifier, ParseResult } from '../types/parse.js';
import { readAttributes } from './attributes.js';

/** The values of `d` where there is no parenthesis. */
const enum NoParenthesis {
  Static = -1,
  Meta = -2,
}

export function readParseResult(words: Int32Array, text: string): ParseResult {
  const imports: ImportSpecifier[] = [];
  const exports: ExportSpecifier[] = [];
  const recordsEnd = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < recordsEnd; record += RECORD_WORDS) {
    const kind = words[record];
    const flags = words[record + Field.Flags];
    const start = words[record + Field.Start];
    const end = words[record + Field.End];
    const raw = text.slice(start, end);
    if (kind <= RecordKind.LastImport) {
      const entry: ImportSpecifier = {
        n: raw,
        t: RecordKind.StaticImport as number,
        s: start,
        e: end,
        ss: words[record + Field.StatementStart],
        se: words[record + Field.StatementEnd],
        d: NoParenthesis.Static,
        a: -1,
        at: null,
      };
      if (kind !== RecordKind.StaticImport || flags & (Flag.Encoded | Flag.HasAttributes))
        completeImport(entry, words, record, text);
      imports.push(entry);
    } else if (kind === RecordKind.Export || kind === RecordKind.Reexport) {
      // These records have no way to mark a type, and must not pass one off as a value.
      if (flags & Flag.TypeOnly) continue;
      const name = flags & Flag.Encoded ? decodeName(text, start, end) : raw;
      const entry: ExportSpecifier = {
        n: name,
        s: start,
        e: end,
        ln: undefined,
        ls: -1,
        le: -1,
        ss: words[record + Field.StatementStart],
      };
      const localStart = kind === RecordKind.Export ? words[record + Field.SecondStart] : -1;
      if (localStart >= 0) {
        entry.ls = localStart;
        entry.le = words[record + Field.SecondEnd];
        entry.ln = localStart === start ? name : nameAt(text, localStart, entry.le, flags);
      }
      exports.push(entry);
    }
  }
  return [imports, exports, words[Header.Facade] > 0, words[Header.HasModuleSyntax] > 0];
}

function completeImport(
  entry: ImportSpecifier,
  words: Int32Array,
  record: number,
  text: string,
): void {
  const { s: start, e: end } = entry;
  const flags = words[record + Field.Flags];
  entry.t = words[record];
  entry.d =
    words[record] === RecordKind.ImportMeta
      ? NoParenthesis.Meta
      : words[record + Field.Parenthesis];
  entry.a = words[record + Field.AttributesStart];
  if (flags & Flag.HasAttributes) entry.at = readAttributes(words, record, text);
  if (entry.d !== NoParenthesis.Static)
    entry.n = flags & Flag.Literal ? literalAt(text, start + 1, end - 1, flags) : undefined;
  else if (flags & Flag.Encoded) entry.n = decodeSpecifier(text, start, end);
}
