// The values of the records that phrases make.

import { Field, Flag, NO_OWNER } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { literalAt } from '../sources/values.js';

/** The value of the string or template that is a record's first range. */
export function literalOf(words: Int32Array, record: number, text: Text): string {
  return literalAt(
    text,
    words[record + Field.Start] + 1,
    words[record + Field.End] - 1,
    words[record + Field.Flags],
  );
}

/** Whether a record has no owner, or one that is all of its value. */
export function counts(words: Int32Array, record: number): boolean {
  const owner = words[record + Field.Owner];
  return owner === NO_OWNER || (words[owner + Field.Flags] & Flag.Whole) !== 0;
}
