// Traces each name of an `export { a }` to the import that binds it, which may come later.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { DirectExport, Import, ScanResult, StaticImport } from '../types/scan.js';
import { type Origin, reexportOf } from './scan-exports.js';

/** To hash a name takes far longer than to compare it, so only more names than this get an index. */
const MAX_SEARCHES = 8;

/**
 * @param firstImport The index of the run's first import.
 * @param listed For each name, its index in `exports` and then its record.
 */
export function traceListedExports(
  words: Int32Array,
  { imports, exports }: ScanResult,
  firstImport: number,
  listed: number[],
): void {
  const origins = listed.length > 2 * MAX_SEARCHES ? new Map<string, Origin>() : undefined;
  if (origins) findOrigin(words, imports, firstImport, undefined, origins);
  for (let index = 0; index < listed.length; index += 2) {
    const { name, localName } = exports[listed[index]] as DirectExport;
    const origin = origins
      ? origins.get(localName as string)
      : findOrigin(words, imports, firstImport, localName);
    if (!origin) continue;
    const record = listed[index + 1];
    // As in es-module-lexer, only an export that is marked `type` is traced to a type import.
    if (!(words[origin.record + Field.Flags] & ~words[record + Field.Flags] & Flag.TypeOnly))
      exports[listed[index]] = reexportOf(words, record, name, origin);
  }
}

/** The binding of this local name. With no name, it adds each binding to `origins`. */
function findOrigin(
  words: Int32Array,
  imports: Import[],
  firstImport: number,
  name: string | undefined,
  origins?: Map<string, Origin>,
): Origin | undefined {
  let importIndex = firstImport;
  let bindingIndex = 0;
  for (
    let record = words[Header.FirstRecord];
    importIndex < imports.length;
    record += RECORD_WORDS
  ) {
    const kind = words[record];
    if (kind <= RecordKind.LastImport) {
      importIndex++;
      bindingIndex = 0;
    } else if (kind === RecordKind.Binding) {
      const request = imports[importIndex] as StaticImport;
      const binding = request.bindings[bindingIndex++];
      // As in es-module-lexer, an `import a = require()` is no origin.
      if ((!origins && binding.localName !== name) || words[record + Field.Flags] & Flag.Required)
        continue;
      const origin = {
        record,
        importName: binding.importName,
        from: request.specifier,
        importIndex,
      };
      if (!origins) return origin;
      origins.set(binding.localName, origin);
    }
  }
}
