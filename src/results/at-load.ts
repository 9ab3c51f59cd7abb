// `readsAtLoad` and `hoisted`, for the option `atLoad`.

import { Field, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { nameAt } from '../sources/values.js';
import type { ReadAtLoad } from '../types/inspect.js';
import type { Export, Import } from '../types/scan.js';
import { bindingsOf } from './uses.js';

/** The name of the function in `export default function () {}`. */
const NO_NAME = '';

/** `imports` and `exports` are those of this run. */
export function readAtLoad(
  words: Int32Array,
  text: Text,
  imports: Import[],
  exports: Export[],
  reads: ReadAtLoad[],
): void {
  const nameIn = (record: number, field: Field): string | undefined =>
    nameAt(text, words[record + field], words[record + field + 1], words[record + Field.Flags]);
  // The lexer takes all characters above ASCII for one, so the names as they are written decide.
  let values: Set<string> | undefined;
  const functions = new Set<string | undefined>();
  const recordsEnd = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < recordsEnd; record += RECORD_WORDS) {
    if (words[record] === RecordKind.HoistedFunction) functions.add(nameIn(record, Field.Start));
    if (words[record] !== RecordKind.Read) continue;
    values ??= importedValues(imports);
    const localName = nameIn(record, Field.Start) as string;
    if (!values.has(localName)) continue;
    const member = nameIn(record, Field.SecondStart) ?? null;
    const start = words[record + Field.Start];
    reads.push({ localName, member, start, end: words[record + Field.End] });
  }
  for (const entry of exports)
    if (entry.type === 'direct')
      entry.hoisted = !entry.typeOnly && functions.has(entry.localName ?? NO_NAME);
}

function importedValues(imports: Import[]): Set<string> {
  const names = new Set<string>();
  for (const { typeOnly, localName } of bindingsOf(imports)) if (!typeOnly) names.add(localName);
  return names;
}
