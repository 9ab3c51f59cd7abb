// The values of the records that phrases make.

import { Field, Flag, NO_OWNER } from '../../assembly/protocol.js';
import type { Source } from '../sources/source.js';

/** The value of the string or template that is a record's first range. */
export function literalOf(words: Int32Array, record: number, text: Source): string {
  return text.literalAt(
    words[record + Field.Start],
    words[record + Field.End],
    words[record + Field.Flags],
  );
}

/** Whether a record has no owner, or one that is all of its value. */
export function counts(words: Int32Array, record: number): boolean {
  const owner = words[record + Field.Owner];
  return owner === NO_OWNER || (words[owner + Field.Flags] & Flag.Whole) !== 0;
}

/** The name that a `require` is assigned to, or `''`. Names here are only compared. */
export function secondTextOf(words: Int32Array, record: number, text: Source): string {
  const start = words[record + Field.SecondStart];
  return start < 0 ? '' : text.unitsAt(start, words[record + Field.SecondEnd]);
}
