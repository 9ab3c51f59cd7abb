// Readies the header and the records for a run.

import { INSPECTS } from '../features';
import { inMode, wantsAtLoad, wantsUses } from '../mode';
import { Mode } from '../protocol';
import { bitmapSize } from './bitmaps';
import { resetHeader } from './header';
import { resetOutline } from './outline';
import { resetReads } from './reads';
import { continueRecords, resetRecords } from './records';
import { resetUnusedNames } from './unused-names';
import { resetUses } from './uses';

/** The two bitmaps, any outline, and then the records, take all memory from `address` on. */
export function resetOutput(address: i32, length: i32): void {
  resetHeader();
  if (INSPECTS) resetUnusedNames();
  const size = bitmapSize(length);
  if (wantsUses()) resetUses(address);
  if (wantsAtLoad()) resetReads(address + size);
  const recordsAddress = INSPECTS ? resetOutline(address + 2 * size, length) : address;
  if (INSPECTS && inMode(Mode.Continue)) continueRecords(inMode(Mode.Again));
  else resetRecords(recordsAddress);
}
