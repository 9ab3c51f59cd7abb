// Readies the header and the records for a run.

import { INSPECTS } from '../features';
import { inMode, wantsAtLoad, wantsUses } from '../mode';
import { Mode } from '../protocol';
import { resetHeader } from './header';
import { resetOutline } from './outline';
import { resetReads } from './reads';
import { dropRecordsFrom, recordsEnd, resetRecords } from './records';
import { resetUses } from './uses';

/** The first record of the current run. With `Mode.Continue`, others come before it. */
let runRecords: i32 = 0;

/** Any outline, and then the records, take all memory from `address` on. */
export function resetOutput(ledgerAddress: i32, address: i32, length: i32): void {
  resetHeader();
  // Such a run does not skim, so its bitmaps take the place of the ledger.
  if (wantsUses()) resetUses(ledgerAddress);
  if (wantsAtLoad()) resetReads(ledgerAddress + ((address - ledgerAddress) >> 1));
  const recordsAddress = INSPECTS ? resetOutline(address, length) : address;
  if (INSPECTS && inMode(Mode.Continue)) {
    if (!inMode(Mode.Again)) runRecords = recordsEnd;
    dropRecordsFrom(runRecords);
  } else {
    resetRecords(recordsAddress);
  }
}
