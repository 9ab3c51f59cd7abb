// Builds the export records of `scan`, and traces each listed name to the import that binds it.

import {
  Field,
  Flag,
  Header,
  isExportKind,
  isImportKind,
  RECORD_WORDS,
  RecordKind,
} from '../../assembly/protocol.js';
import type { Source } from '../sources/source.js';
import type { Export, Import, Reexport, ReexportAll, StaticImport } from '../types/scan.js';

const MAX_SEARCHES = 8;

/** Where an exported name comes from. The record's second range is the imported name's. */
interface Origin {
  record: number;
  importIndex: number;
  importName: string | null;
}

export function readExports(words: Int32Array, text: Source, imports: Import[]): Export[] {
  const exports: Export[] = [];
  let listedCount = 0;
  let origins: Map<string, Origin> | undefined;
  // A re-export's record comes before that of its import, so this is the index of that import.
  let importIndex = 0;
  const end = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < end; record += RECORD_WORDS) {
    const kind = words[record + Field.Kind];
    if (isImportKind(kind)) importIndex++;
    if (!isExportKind(kind)) continue;
    if (kind === RecordKind.ReexportAll) {
      exports.push(readReexportAll(words, record, imports, importIndex));
      continue;
    }

    const flags = words[record + Field.Flags];
    const start = words[record + Field.Start];
    const name = text.nameAt(start, words[record + Field.End], flags);
    const localStart = words[record + Field.SecondStart];
    const localEnd = words[record + Field.SecondEnd];
    const localName =
      localStart === start ? name : text.optionalNameAt(localStart, localEnd, flags);

    let origin: Origin | undefined;
    if (kind === RecordKind.Reexport) {
      origin = {
        record,
        importIndex,
        importName: flags & Flag.Default ? 'default' : (localName ?? null),
      };
    } else if (flags & Flag.Listed) {
      // To hash a name takes far longer than to compare it, so only a long list gets an index.
      if (++listedCount === MAX_SEARCHES) origins = indexBindings(words, imports);
      origin = origins
        ? origins.get(localName as string)
        : findOrigin(words, imports, localName as string);
      // As in es-module-lexer, only an export that is marked `type` is traced to a type import.
      if (origin && words[origin.record + Field.Flags] & ~flags & Flag.TypeOnly) origin = undefined;
    }
    exports.push(
      origin
        ? readReexport(words, record, name, imports, origin)
        : {
            type: 'direct',
            name,
            localName,
            start,
            end: words[record + Field.End],
            localStart,
            localEnd,
            exportStart: words[record + Field.StatementStart],
            exportEnd: words[record + Field.StatementEnd],
            typeOnly: (flags & Flag.TypeOnly) !== 0,
          },
    );
  }
  return exports;
}

function indexBindings(words: Int32Array, imports: Import[]): Map<string, Origin> {
  const origins = new Map<string, Origin>();
  findOrigin(words, imports, undefined, origins);
  return origins;
}

/** The binding of this local name. With no name, it adds each binding to `origins`. */
function findOrigin(
  words: Int32Array,
  imports: Import[],
  name: string | undefined,
  origins?: Map<string, Origin>,
): Origin | undefined {
  let importIndex = 0;
  let bindingIndex = 0;
  for (
    let record = words[Header.FirstRecord];
    importIndex < imports.length;
    record += RECORD_WORDS
  ) {
    const kind = words[record + Field.Kind];
    if (isImportKind(kind)) {
      importIndex++;
      bindingIndex = 0;
    } else if (kind === RecordKind.Binding) {
      const { localName, importName } = (imports[importIndex] as StaticImport).bindings[
        bindingIndex++
      ];
      // As in es-module-lexer, an `import a = require()` is no origin.
      if (words[record + Field.Flags] & Flag.Required) continue;
      if (localName === name) return { record, importIndex, importName };
      origins?.set(localName, { record, importIndex, importName });
    }
  }
}

function readReexport(
  words: Int32Array,
  record: number,
  name: string,
  imports: Import[],
  origin: Origin,
): Reexport {
  return {
    type: 'reexport',
    name,
    importName: origin.importName,
    importNameStart: words[origin.record + Field.SecondStart],
    importNameEnd: words[origin.record + Field.SecondEnd],
    from: imports[origin.importIndex].specifier as string,
    importIndex: origin.importIndex,
    start: words[record + Field.Start],
    end: words[record + Field.End],
    exportStart: words[record + Field.StatementStart],
    exportEnd: words[record + Field.StatementEnd],
    typeOnly: (words[record + Field.Flags] & Flag.TypeOnly) !== 0,
  };
}

function readReexportAll(
  words: Int32Array,
  record: number,
  imports: Import[],
  importIndex: number,
): ReexportAll {
  return {
    type: 'reexport-all',
    from: imports[importIndex].specifier as string,
    importIndex,
    start: words[record + Field.Start],
    end: words[record + Field.End],
    exportStart: words[record + Field.StatementStart],
    exportEnd: words[record + Field.StatementEnd],
    typeOnly: (words[record + Field.Flags] & Flag.TypeOnly) !== 0,
  };
}
