// Builds the result of `inspect`, from one run or from one for each part of a page.

import {
  Field,
  Flag,
  Header,
  isCommonjsKind,
  RECORD_WORDS,
  RecordKind,
} from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import type { Asset, InspectResult, Reference, Script } from '../types/inspect.js';
import type { Export, Import } from '../types/scan.js';
import { finishCommonjs, readCommonjs } from './commonjs.js';
import { REFERENCE_KINDS } from './kinds.js';
import { inSourceOrder } from './lists.js';
import { literalOf } from './literals.js';
import { readReference, type WatchedNames } from './references.js';
import { readScanRecords } from './scan-result.js';

export function emptyResult(): InspectResult {
  // Until V8 has optimized this, it would leave a literal within a literal to its runtime.
  const imports: Import[] = [];
  const exports: Export[] = [];
  const references: Reference[] = [];
  const directives: string[] = [];
  const scripts: Script[] = [];
  const assets: Asset[] = [];
  return {
    imports,
    exports,
    facade: false,
    hasModuleSyntax: false,
    references,
    commonjs: null,
    directives,
    scripts,
    assets,
  };
}

/** Adds the records of a run to a result. */
export function readInspectRecords(
  words: Int32Array,
  text: Text,
  names: WatchedNames,
  result: InspectResult,
): void {
  if (words[Header.HasModuleSyntax]) result.hasModuleSyntax = true;
  if (readScanRecords(words, text, result)) readOtherRecords(words, text, names, result);
}

function readOtherRecords(
  words: Int32Array,
  text: Text,
  names: WatchedNames,
  result: InspectResult,
): void {
  const callees = { names };
  let hasCommonjs = false;
  const recordsEnd = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < recordsEnd; record += RECORD_WORDS) {
    const kind: RecordKind = words[record];
    const row = REFERENCE_KINDS[kind];
    if (row) {
      const reference = readReference(words, record, row.kind, text, callees);
      if (!reference) continue;
      if (kind === RecordKind.Require && result.readsAtLoad)
        reference.atLoad = (words[record + Field.Flags] & Flag.AtLoad) !== 0;
      result.references.push(reference);
    } else if (kind === RecordKind.Directive) {
      result.directives.push(literalOf(words, record, text));
    } else if (kind === RecordKind.TopLevelAwait) {
      result.topLevelAwait = true;
    } else if (isCommonjsKind(kind)) {
      hasCommonjs = true;
    }
  }
  if (hasCommonjs && !result.hasModuleSyntax)
    result.commonjs = readCommonjs(words, text, result.commonjs);
}

/** For a result to which all runs have been added. */
export function finishResult(result: InspectResult): InspectResult {
  if (result.references.length > 1) inSourceOrder(result.references);
  if (result.commonjs)
    result.commonjs = result.hasModuleSyntax ? null : finishCommonjs(result.commonjs);
  return result;
}
