// Builds the imports and exports of `scan` and `inspect`, in one walk over the records.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import type { ScanResult } from '../types/scan.js';
import { traceListedExports } from './listed-exports.js';
import { readDirectExport, readReexport } from './scan-exports.js';
import { readBinding, readImportExpression, readStaticImport } from './scan-imports.js';

/** Adds a run's imports and exports to a result. Returns whether the run has other records too. */
export function readScanRecords(words: Int32Array, text: Text, result: ScanResult): boolean {
  const { imports, exports } = result;
  const firstImport = imports.length;
  /** How many bindings or re-exports wait for the import that follows them. */
  let waitingCount = 0;
  let hasBindings = false;
  /** The index in `exports` and the record of each name that may be an imported one. */
  let listed: number[] | undefined;
  let hasOthers = false;
  const recordsEnd = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < recordsEnd; record += RECORD_WORDS) {
    const kind = words[record];
    if (
      kind === RecordKind.Binding ||
      kind === RecordKind.Reexport ||
      kind === RecordKind.ReexportAll
    ) {
      waitingCount++;
    } else if (kind === RecordKind.Export) {
      const flags = words[record + Field.Flags];
      if (flags & Flag.Listed) {
        listed ??= [];
        listed.push(exports.length, record);
      }
      exports.push(readDirectExport(words, record, flags, text));
    } else if (kind > RecordKind.LastImport) {
      hasOthers = true;
    } else if (kind === RecordKind.ImportMeta || words[record + Field.Parenthesis] >= 0) {
      imports.push(readImportExpression(words, record, text));
    } else {
      let waiting = record - waitingCount * RECORD_WORDS;
      const isImport = words[waiting] === RecordKind.Binding;
      // A `push` would reserve room for seventeen.
      const bindings = isImport ? new Array(waitingCount) : [];
      const request = readStaticImport(words, record, kind, text, bindings);
      for (let index = 0; waiting < record; waiting += RECORD_WORDS) {
        if (isImport) bindings[index++] = readBinding(words, waiting, text);
        else exports.push(readReexport(words, waiting, text, request.specifier, imports.length));
      }
      imports.push(request);
      hasBindings ||= isImport;
      waitingCount = 0;
    }
  }
  if (listed && hasBindings) traceListedExports(words, result, firstImport, listed);
  return hasOthers;
}
