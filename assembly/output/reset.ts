// Readies the header and the records for a run.

import { INSPECTS } from '../features';
import { inMode } from '../mode';
import { Mode } from '../protocol';
import { resetHeader } from './header';
import { dropRecordsFrom, recordsEnd, resetRecords } from './records';

/** The first record of the current run. With `Mode.Continue`, others come before it. */
let runRecords: i32 = 0;

/** The records take all memory from this address on. */
export function resetOutput(address: i32): void {
  resetHeader();
  if (INSPECTS && inMode(Mode.Continue)) {
    if (!inMode(Mode.Again)) runRecords = recordsEnd;
    dropRecordsFrom(runRecords);
  } else {
    resetRecords(address);
  }
}
