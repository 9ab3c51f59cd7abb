// Builds the records of es-module-lexer 1 and 2.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import { decodeName, decodeSpecifier, literalAt, nameAt } from '../sources/values.js';
import type { ExportSpecifier, ImportSpecifier, ParseResult } from '../types/parse.js';
import { readAttributes } from './attributes.js';

/** The values of `d` where there is no parenthesis. */
const enum NoParenthesis {
  Static = -1,
  Meta = -2,
}

/** Until V8 has optimized this, each call costs as much as a few fields do, so it makes few. */
export function readParseResult(words: Int32Array, text: string): ParseResult {
  const imports: ImportSpecifier[] = [];
  const exports: ExportSpecifier[] = [];
  const recordsEnd = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < recordsEnd; record += RECORD_WORDS) {
    const kind = words[record];
    const flags = words[record + Field.Flags];
    const start = words[record + Field.Start];
    const end = words[record + Field.End];
    if (kind <= RecordKind.LastImport) {
      const attributesStart = words[record + Field.AttributesStart];
      const parenthesis =
        kind === RecordKind.ImportMeta ? NoParenthesis.Meta : words[record + Field.Parenthesis];
      let specifier: string | undefined;
      if (parenthesis === NoParenthesis.Static)
        specifier =
          flags & Flag.Encoded ? decodeSpecifier(text, start, end) : text.slice(start, end);
      else if (flags & Flag.Literal) specifier = literalAt(text, start + 1, end - 1, flags);
      imports.push({
        n: specifier,
        t: kind,
        s: start,
        e: end,
        ss: words[record + Field.StatementStart],
        se: words[record + Field.StatementEnd],
        d: parenthesis,
        a: attributesStart,
        at: attributesStart < 0 ? null : readAttributes(words, record, text),
      });
    } else if (kind === RecordKind.Export || kind === RecordKind.Reexport) {
      // These records have no way to mark a type, and must not pass one off as a value.
      if (flags & Flag.TypeOnly) continue;
      const name = flags & Flag.Encoded ? decodeName(text, start, end) : text.slice(start, end);
      const localStart = kind === RecordKind.Export ? words[record + Field.SecondStart] : -1;
      const localEnd = localStart < 0 ? -1 : words[record + Field.SecondEnd];
      exports.push({
        n: name,
        s: start,
        e: end,
        ln: localStart === start ? name : nameAt(text, localStart, localEnd, flags),
        ls: localStart,
        le: localEnd,
        ss: words[record + Field.StatementStart],
      });
    }
  }
  return [imports, exports, words[Header.Facade] !== 0, words[Header.HasModuleSyntax] !== 0];
}
