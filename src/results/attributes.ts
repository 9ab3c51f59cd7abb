import { Field, Header, RECORD_WORDS, RecordKind } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { decodeName } from '../sources/values.js';

/** The attributes that follow the static import at `importRecord`, or `null` if it has none. */
export function readAttributes(
  words: Int32Array,
  importRecord: number,
  text: Text,
): [string, string][] | null {
  let attributes: [string, string][] | null = null;
  for (
    let record = importRecord + RECORD_WORDS;
    record < words[Header.RecordsEnd] && words[record + Field.Kind] === RecordKind.Attribute;
    record += RECORD_WORDS
  ) {
    attributes ??= [];
    attributes.push([
      decodeName(text, words[record + Field.Start], words[record + Field.End]),
      decodeName(text, words[record + Field.SecondStart], words[record + Field.SecondEnd]),
    ]);
  }
  return attributes;
}
