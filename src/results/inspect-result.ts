// Builds the result of `inspect`, from one run or from one for each part of a page.

import { Field, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { literalAt } from '../sources/values.js';
import type { InspectResult, Reference, ReferenceKind, Script } from '../types/inspect.js';
import type { Export, Import } from '../types/scan.js';
import { readCommonjs } from './commonjs.js';
import { readDocComment } from './jsdoc.js';
import { counts, literalOf } from './literals.js';
import { readScanRecords } from './scan-result.js';
import { readTripleSlash } from './triple-slash.js';

/** In the order of `RecordKind`, from `Require` on. */
const REFERENCE_KINDS: ReferenceKind[] = [
  'require',
  'require-resolve',
  'meta-resolve',
  'meta-glob',
  'url',
  'type',
];

export function emptyResult(): InspectResult {
  // Until V8 has optimized this, it would leave a literal within a literal to its runtime.
  const imports: Import[] = [];
  const exports: Export[] = [];
  const references: Reference[] = [];
  const directives: string[] = [];
  const scripts: Script[] = [];
  return {
    imports,
    exports,
    facade: false,
    hasModuleSyntax: false,
    references,
    commonjs: null,
    directives,
    scripts,
  };
}

/** Adds the records of a run to a result. */
export function readInspectRecords(words: Int32Array, text: Text, result: InspectResult): void {
  if (words[Header.HasModuleSyntax]) result.hasModuleSyntax = true;
  if (readScanRecords(words, text, result)) readOtherRecords(words, text, result);
}

function readOtherRecords(words: Int32Array, text: Text, result: InspectResult): void {
  const { references } = result;
  const firstReference = references.length;
  let hasComments = false;
  let hasCommonjs = false;
  const recordsEnd = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < recordsEnd; record += RECORD_WORDS) {
    const kind = words[record];
    if (kind < RecordKind.Require) continue;
    if (kind >= RecordKind.Collection) {
      hasCommonjs = true;
    } else if (kind <= RecordKind.TypeReference) {
      if (kind === RecordKind.MetaGlob && !counts(words, record)) continue;
      const start = words[record + Field.Start] + 1;
      const end = words[record + Field.End] - 1;
      const specifier = literalAt(text, start, end, words[record + Field.Flags]);
      references.push({ kind: REFERENCE_KINDS[kind - RecordKind.Require], specifier, start, end });
    } else if (kind === RecordKind.Directive) {
      result.directives.push(literalOf(words, record, text));
    } else if (kind === RecordKind.TripleSlash) {
      readTripleSlash(text, words[record + Field.Start], words[record + Field.End], references);
    } else {
      readDocComment(text, words[record + Field.Start], words[record + Field.End], references);
      hasComments = true;
    }
  }
  if (hasCommonjs && !result.hasModuleSyntax)
    result.commonjs = readCommonjs(words, text, result.commonjs);
  // The records of JSDoc come last.
  if (hasComments) {
    const added = references
      .splice(firstReference)
      .sort((first, second) => first.start - second.start);
    for (const reference of added) references.push(reference);
  }
}
