// How many brackets the skimmer has open above its floor. The floor is the frame that the skim
// began in, or the innermost template substitution opened since.

import { MAX_DEPTH, SCRATCH_ADDRESS } from '../protocol';

export let depth: i32 = 0;
/** The depth outside each open substitution is kept in the scratch area. */
export let substitutions: i32 = 0;

let beganAtTopLevel: bool = false;

export function resetLevel(atTopLevel: bool): void {
  beganAtTopLevel = atTopLevel;
  depth = 0;
  substitutions = 0;
}

export function setDepth(count: i32): void {
  depth = count;
}

/** Whether the floor is the program, which no closer ends. */
export function floorIsTopLevel(): bool {
  return beganAtTopLevel && substitutions === 0;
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
