// The doubts that only `inspect` and `dependencies` have: Flow with no pragma, and an early stop.
// Each function leaves the records of the right reading in the instance, or throws.

import { Mode, Sign } from '../../assembly/protocol.js';
import { leavesJsxOpen, settleJsx } from './jsx-doubts.js';
import { confirmed, type Range, type Reading, readAs } from './readings.js';

export function settleDoubts(range: Range, latest: Reading): void {
  if (latest.signs & Sign.HangsOnFlow) settleLanguage(range, readWithAllSigns(range, latest));
  else if (latest.mode & Mode.StopEarly) settleEarlyStop(range, latest);
  else settleLanguage(range, latest);
}

/** A run for dependencies jumps over some signs of Flow that `inspect` sees, as in `{ type A }`. */
function readWithAllSigns(range: Range, { mode }: Reading): Reading {
  const wholeMode = mode & ~Mode.StopEarly;
  const { signs } = readAs(range, (wholeMode & ~Mode.Dependencies) | Mode.Details);
  const reading = readAs(range, wholeMode);
  return { ...reading, signs: reading.signs | (signs & Sign.Types) };
}

function flowModeFor(mode: number): number {
  return (mode & ~Mode.MayBeFlow) | Mode.Flow | Mode.Jsx;
}

function leavesFlowOpen({ mode, failure, signs }: Reading): boolean {
  if (!(mode & Mode.MayBeFlow) || signs & Sign.FlowPragma) return false;
  return failure > 0 || (signs & Sign.Types) !== 0;
}

/** Reads it as Flow. That counts if it succeeds, and either reading has seen what JavaScript lacks. */
function readsAsFlow(range: Range, { mode, signs }: Reading): boolean {
  const flow = confirmed(range, readAs(range, flowModeFor(mode)));
  return !flow.failure && ((signs | flow.signs) & Sign.Types) !== 0;
}

function settleLanguage(range: Range, latest: Reading): void {
  const { mode, signs } = latest;
  if (signs & Sign.FlowPragma) settleJsx(range, { ...latest, mode: flowModeFor(mode) });
  else if (!leavesFlowOpen(latest)) settleJsx(range, latest);
  else if (!readsAsFlow(range, latest)) settleJsx(range, readAs(range, mode & ~Mode.MayBeFlow));
}

/** What comes after the last dependency can decide the language, so a doubt takes the whole text. */
function settleEarlyStop(range: Range, latest: Reading): void {
  const early = confirmed(range, latest);
  const isPlain = early.signs & Sign.FlowPragma || !(leavesJsxOpen(early) || leavesFlowOpen(early));
  if (!early.failure && isPlain) return;
  try {
    settleLanguage(range, readAs(range, latest.mode & ~Mode.StopEarly));
  } catch (fault) {
    // It may be Flow that is broken only further on.
    if (!leavesFlowOpen(early) || !readsAsFlow(range, early)) throw fault;
  }
}
