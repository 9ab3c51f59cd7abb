// What the debug binaries count, so that tests can hold the lexer to linear time without a clock.

import { COUNTS_WORK } from '../features';

/** Reads of the text and of the ledger, ever. */
export let reads: f64 = 0;
/** How often a certain type has not matched the grammar, ever. No valid source does that. */
export let recoveries: i32 = 0;

export function countRead(): void {
  if (COUNTS_WORK) reads++;
}

export function noteRecovery(): void {
  recoveries++;
}
