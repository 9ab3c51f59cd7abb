// What only the debug binaries do. They count their work, so that tests can hold the lexer to linear
// time without a clock, and they can run with no filter, so that tests catch one that lags.

import { COUNTS_WORK } from '../features';
import { MAX_RUNS, Mode } from '../protocol';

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

let runs: i32 = 0;
let areFiltersOff: bool = false;

export function countRun(mode: i32): void {
  // A part that shares its names may have been read once for those.
  runs = mode & Mode.Again ? runs + 1 : 1 + i32((mode & Mode.SharedNames) !== 0);
  assert(runs <= MAX_RUNS, 'the plan has too many runs');
}

export function turnFiltersOff(): void {
  areFiltersOff = true;
}

/** Whether a quick test may spare a reader the text in which it would find nothing. */
export function usesFilters(): bool {
  return !(COUNTS_WORK && areFiltersOff);
}
