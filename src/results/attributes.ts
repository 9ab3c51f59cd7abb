import { Field, Flag, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { Source } from '../sources/source.js';

/** The attributes that follow the static import at `importRecord`, or `null` if it has none. */
export function readAttributes(
  words: Int32Array,
  importRecord: number,
  source: Source,
): [string, string][] | null {
  let attributes: [string, string][] | null = null;
  for (
    let record = importRecord + RECORD_WORDS;
    record < words[Header.RecordsEnd] && words[record + Field.Kind] === RecordKind.Attribute;
    record += RECORD_WORDS
  ) {
    attributes ??= [];
    attributes.push([
      source.nameAt(words[record + Field.Start], words[record + Field.End], Flag.Encoded),
      source.nameAt(
        words[record + Field.SecondStart],
        words[record + Field.SecondEnd],
        Flag.Encoded,
      ),
    ]);
  }
  return attributes;
}
