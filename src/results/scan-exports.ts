// The export records of `scan`.

import { Field, Flag, RecordKind } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { decodeName, nameAt } from '../sources/values.js';
import type { DirectExport, Reexport, ReexportAll } from '../types/scan.js';

export function readDirectExport(
  words: Int32Array,
  record: number,
  flags: number,
  text: Text,
): DirectExport {
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const name = flags & Flag.Encoded ? decodeName(text, start, end) : text.slice(start, end);
  const localStart = words[record + Field.SecondStart];
  const localEnd = words[record + Field.SecondEnd];
  return {
    type: 'direct',
    name,
    localName: localStart === start ? name : nameAt(text, localStart, localEnd, flags),
    start,
    end,
    localStart,
    localEnd,
    exportStart: words[record + Field.StatementStart],
    exportEnd: words[record + Field.StatementEnd],
    typeOnly: (flags & Flag.TypeOnly) !== 0,
  };
}

/** One that is written with `from`. */
export function readReexport(
  words: Int32Array,
  record: number,
  text: Text,
  from: string,
  importIndex: number,
): Reexport | ReexportAll {
  const flags = words[record + Field.Flags];
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  if (words[record] === RecordKind.ReexportAll) {
    return {
      type: 'reexport-all',
      from,
      importIndex,
      start,
      end,
      exportStart: words[record + Field.StatementStart],
      exportEnd: words[record + Field.StatementEnd],
      typeOnly: (flags & Flag.TypeOnly) !== 0,
    };
  }
  const name = flags & Flag.Encoded ? decodeName(text, start, end) : text.slice(start, end);
  const importStart = words[record + Field.SecondStart];
  let importName: string | null = name;
  if (flags & Flag.Default) importName = 'default';
  else if (importStart !== start)
    importName = nameAt(text, importStart, words[record + Field.SecondEnd], flags) ?? null;
  return reexportOf(words, record, name, { record, importName, from, importIndex });
}

/** Where an exported name comes from. The record's second range is the imported name's. */
export interface Origin {
  record: number;
  importName: string | null;
  from: string;
  importIndex: number;
}

export function reexportOf(
  words: Int32Array,
  record: number,
  name: string,
  origin: Origin,
): Reexport {
  return {
    type: 'reexport',
    name,
    importName: origin.importName,
    importNameStart: words[origin.record + Field.SecondStart],
    importNameEnd: words[origin.record + Field.SecondEnd],
    from: origin.from,
    importIndex: origin.importIndex,
    start: words[record + Field.Start],
    end: words[record + Field.End],
    exportStart: words[record + Field.StatementStart],
    exportEnd: words[record + Field.StatementEnd],
    typeOnly: (words[record + Field.Flags] & Flag.TypeOnly) !== 0,
  };
}
