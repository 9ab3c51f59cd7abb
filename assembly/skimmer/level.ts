// Where the skim began, and how many brackets it has open above its floor. The floor is the frame
// that it began in, or the innermost template substitution opened since.

import { MAX_DEPTH, SCRATCH_ADDRESS } from '../protocol';
import { atTopLevel } from '../tokens/frames';

/** Where the latest skim began. The ledger knows nothing of what lies before. */
export let horizon: i32 = 0;
export let depth: i32 = 0;
/** The depth outside each open substitution is kept in the scratch area. */
export let substitutions: i32 = 0;

export function resetLevel(start: i32): void {
  horizon = start;
  depth = 0;
  substitutions = 0;
}

export function setDepth(count: i32): void {
  depth = count;
}

/** Whether the floor is the program, which no closer ends. */
export function floorIsTopLevel(): bool {
  return atTopLevel() && substitutions === 0;
}

/** Returns false if substitutions are nested too deeply. */
export function enterSubstitution(): bool {
  if (substitutions >= MAX_DEPTH) return false;
  store<i32>(substitutions++ << 2, depth, SCRATCH_ADDRESS);
  depth = 0;
  return true;
}

export function leaveSubstitution(): void {
  depth = load<i32>(--substitutions << 2, SCRATCH_ADDRESS);
}
