// For `Mode.Uses`: which imported names stand where a value can.
//
// An import may follow the uses of its name. So the readers only set a bit where such a name starts,
// and when the run ends, each is looked up among the bindings.

import { wantsUses } from '../mode';
import { Field, Flag, RECORD_WORDS } from '../protocol';
import { textEnd } from '../text/source';
import {
  bindingAt,
  indexedAs,
  isBinding,
  lookForAllBindings,
  NO_BINDING,
  stopLookingFor,
} from './bindings';
import { bitsAt, clearBitmap, firstWordStart, setBit, WORD_BITS } from './bitmaps';
import { addFlags, field, firstOfRun, recordsEnd } from './records';
import { removeUnusedName } from './unused-names';

let useBits: i32 = 0;

export function resetUses(address: i32): void {
  useBits = address;
  clearBitmap(useBits);
}

/** For the name that starts here. */
export function noteUse(start: i32): void {
  if (!wantsUses()) return;
  setBit(useBits, start);
  removeUnusedName(start);
}

function markUse(start: i32): void {
  const record = bindingAt(start);
  if (record === NO_BINDING || field(record, Field.Flags) & Flag.Used) return;
  addFlags(record, Flag.Used);
  stopLookingFor(record);
}

/** Gives `Flag.Used` to each binding whose name has been noted. */
export function markUsedBindings(): void {
  lookForAllBindings();
  for (let base = firstWordStart(); base < textEnd; base += WORD_BITS)
    for (let bits = bitsAt(useBits, base); bits !== 0; bits &= bits - 1) markUse(base + ctz(bits));
  for (let record = firstOfRun; record < recordsEnd; record += RECORD_WORDS)
    if (isBinding(record)) addFlags(record, field(indexedAs(record), Field.Flags) & Flag.Used);
}
