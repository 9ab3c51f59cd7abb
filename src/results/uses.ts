// `usedAsValue`, for the option `uses`.

import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { Import, ImportBinding } from '../types/scan.js';

function bindingsOf(imports: Import[]): ImportBinding[] {
  return imports.flatMap((request) => ('bindings' in request ? request.bindings : []));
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

/** For a component, whose markup is not read. */
export function assumeUses(imports: Import[]): void {
  for (const binding of bindingsOf(imports)) binding.usedAsValue = !binding.typeOnly;
}
