// What a compiler needs to know to erase an import: `usedAsValue`, and whether it has names at all.

import {
  Field,
  Flag,
  Header,
  isImportKind,
  RECORD_WORDS,
  RecordKind,
} from '../../assembly/protocol.js';
import type { Import, ImportBinding } from '../types/scan.js';

export function bindingsOf(imports: Import[]): ImportBinding[] {
  const bindings: ImportBinding[] = [];
  for (const request of imports)
    if (request.type === 'static') for (const binding of request.bindings) bindings.push(binding);
  return bindings;
}

/** `imports` are those of this run, whose bindings are in the order of their records. */
export function readUses(words: Int32Array, imports: Import[]): void {
  let record = words[Header.FirstRecord];
  for (const binding of bindingsOf(imports)) {
    while (words[record] !== RecordKind.Binding) record += RECORD_WORDS;
    binding.usedAsValue = (words[record + Field.Flags] & Flag.Used) !== 0;
    record += RECORD_WORDS;
  }
}

/** `imports` are those of this run. A compiler may erase `import {} from 'a'`, and never `import 'a'`. */
export function markEmptyLists(words: Int32Array, imports: Import[]): void {
  let record = words[Header.FirstRecord];
  for (const request of imports) {
    while (!isImportKind(words[record])) record += RECORD_WORDS;
    if (request.type === 'static' && words[record + Field.Flags] & Flag.EmptyList)
      request.isEmptyList = true;
    record += RECORD_WORDS;
  }
}

/** For a component, whose markup is not read. */
export function assumeUses(imports: Import[]): void {
  for (const binding of bindingsOf(imports)) binding.usedAsValue = !binding.typeOnly;
}
