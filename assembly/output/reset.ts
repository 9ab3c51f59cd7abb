// Readies the header and the records for a run.

import { INSPECTS } from '../features';
import { inMode, wantsUses } from '../mode';
import { Mode } from '../protocol';
import { resetHeader } from './header';
import { dropRecordsFrom, recordsEnd, resetRecords } from './records';
import { resetUses } from './uses';

/** The first record of the current run. With `Mode.Continue`, others come before it. */
let runRecords: i32 = 0;

/** The records take all memory from `address` on. */
export function resetOutput(ledgerAddress: i32, address: i32): void {
  resetHeader();
  if (wantsUses()) resetUses(ledgerAddress);
  if (INSPECTS && inMode(Mode.Continue)) {
    if (!inMode(Mode.Again)) runRecords = recordsEnd;
    dropRecordsFrom(runRecords);
  } else {
    resetRecords(address);
  }
}
