// `parse`: the records of es-module-lexer 1 and 2.

import {
  Field,
  Flag,
  Header,
  isImportKind,
  RECORD_WORDS,
  RecordKind,
} from '../../assembly/protocol.js';
import { runLexer } from '../engine/run.js';
import { readAttributes } from '../results/attributes.js';
import type { Source } from '../sources/source.js';
import { requireString, StringSource } from '../sources/string-source.js';
import type { ExportSpecifier, ImportSpecifier, ParseResult } from '../types/parse.js';

/** The values of `d` where there is no parenthesis. */
const STATIC = -1;
const META = -2;

/**
 * Finds the imports and exports of a JavaScript module or script. It tolerates TypeScript, and
 * throws on JSX; `scan` reads both.
 *
 * @param name Names the source in errors.
 * @throws {ParseError} If the source cannot be lexed.
 * @example
 * const [imports, exports] = parse(`import a from 'b'; export const c = a;`);
 * imports[0].n; // 'b'
 * exports[0].n; // 'c'
 */
export function parse(source: string, name: string = '@'): ParseResult {
  const text = new StringSource(requireString(source), name);
  const words = runLexer(text, 0);
  const imports: ImportSpecifier[] = [];
  const exports: ExportSpecifier[] = [];
  const end = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < end; record += RECORD_WORDS) {
    const kind = words[record + Field.Kind];
    if (isImportKind(kind)) {
      imports.push(readImport(words, record, text));
    } else if (kind === RecordKind.Export || kind === RecordKind.Reexport) {
      // These records have no way to mark a type, and must not pass one off as a value.
      if (!(words[record + Field.Flags] & Flag.TypeOnly))
        exports.push(readExport(words, record, text));
    }
  }
  return [imports, exports, words[Header.Facade] !== 0, words[Header.HasModuleSyntax] !== 0];
}

function readImport(words: Int32Array, record: number, text: Source): ImportSpecifier {
  const kind = words[record + Field.Kind];
  const flags = words[record + Field.Flags];
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const attributesStart = words[record + Field.AttributesStart];
  const parenthesis = kind === RecordKind.ImportMeta ? META : words[record + Field.Parenthesis];
  let specifier: string | undefined;
  if (parenthesis === STATIC) specifier = text.specifierAt(start, end, flags);
  else if (flags & Flag.Literal) specifier = text.literalAt(start, end, flags);
  return {
    n: specifier,
    t: kind,
    s: start,
    e: end,
    ss: words[record + Field.StatementStart],
    se: words[record + Field.StatementEnd],
    d: parenthesis,
    a: attributesStart,
    at: attributesStart < 0 ? null : readAttributes(words, record, text),
  };
}

function readExport(words: Int32Array, record: number, text: Source): ExportSpecifier {
  const flags = words[record + Field.Flags];
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const isLocal = words[record + Field.Kind] === RecordKind.Export;
  const localStart = isLocal ? words[record + Field.SecondStart] : -1;
  const localEnd = isLocal ? words[record + Field.SecondEnd] : -1;
  const name = text.nameAt(start, end, flags);
  return {
    n: name,
    s: start,
    e: end,
    ln: localStart === start ? name : text.optionalNameAt(localStart, localEnd, flags),
    ls: localStart,
    le: localEnd,
    ss: words[record + Field.StatementStart],
  };
}
