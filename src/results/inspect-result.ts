// Builds the result of `inspect`, from one run or from one for each part of a page.

import { Field, Header, isScanKind, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { Source } from '../sources/source.js';
import type { InspectResult, Reference, ReferenceKind, Script } from '../types/inspect.js';
import type { ScanResult } from '../types/scan.js';
import { CommonjsReader } from './commonjs.js';
import { readDocComment } from './jsdoc.js';
import { counts, literalOf } from './literals.js';
import { readTripleSlash } from './triple-slash.js';

const REFERENCE_KINDS: Partial<Record<RecordKind, ReferenceKind>> = {
  [RecordKind.Require]: 'require',
  [RecordKind.RequireResolve]: 'require-resolve',
  [RecordKind.MetaResolve]: 'meta-resolve',
  [RecordKind.MetaGlob]: 'meta-glob',
  [RecordKind.Url]: 'url',
  [RecordKind.TypeReference]: 'type',
};

export class InspectReader {
  readonly references: Reference[] = [];
  readonly directives: string[] = [];
  private commonjs: CommonjsReader | undefined;

  constructor(private readonly text: Source) {}

  /** Takes in what a run has recorded beyond its imports and exports. */
  read(words: Int32Array): void {
    const { references, text } = this;
    const firstReference = references.length;
    let hasComments = false;
    const end = words[Header.RecordsEnd];
    for (let record = words[Header.FirstRecord]; record < end; record += RECORD_WORDS) {
      const kind: RecordKind = words[record + Field.Kind];
      if (isScanKind(kind)) continue;
      const start = words[record + Field.Start];
      const recordEnd = words[record + Field.End];
      const referenceKind = REFERENCE_KINDS[kind];
      if (referenceKind) {
        if (kind === RecordKind.MetaGlob && !counts(words, record)) continue;
        const specifier = literalOf(words, record, text);
        references.push({ kind: referenceKind, specifier, start: start + 1, end: recordEnd - 1 });
      } else if (kind === RecordKind.Directive) {
        this.directives.push(literalOf(words, record, text));
      } else if (kind === RecordKind.TripleSlash) {
        readTripleSlash(text, start, recordEnd, references);
      } else if (kind === RecordKind.DocComment) {
        readDocComment(text, start, recordEnd, references);
        hasComments = true;
      } else if (!words[Header.HasModuleSyntax]) {
        this.commonjs ??= new CommonjsReader();
        this.commonjs.read(words, record, text);
      }
    }
    this.commonjs?.endPart();
    // The records of JSDoc come last.
    if (hasComments) {
      const added = references
        .splice(firstReference)
        .sort((first, second) => first.start - second.start);
      for (const reference of added) references.push(reference);
    }
  }

  resultWith(
    { imports, exports, facade, hasModuleSyntax }: ScanResult,
    scripts: Script[],
  ): InspectResult {
    const { references, directives } = this;
    const commonjs = hasModuleSyntax ? null : (this.commonjs?.result() ?? null);
    return { imports, exports, facade, hasModuleSyntax, references, commonjs, directives, scripts };
  }
}
