// V8's defaults suit long-running programs. On most projects the command ends before optimizing
// pays off, and the optimizer competes with the second thread for a core.

/** These are in Node 18 to 22. Later versions have a quicker tier in between, and need no tuning. */
const TUNED_V8_VERSIONS = [10, 11, 12];
/** The optimizer pays off from this many files in a project, or in one group that is simulated. */
const MIN_OPTIMIZED_FILES = 15_000;
const MIN_OPTIMIZED_GROUP = 500;

const { v8, bun, deno } = process.versions;
const isTuned = !bun && !deno && TUNED_V8_VERSIONS.includes(Number.parseInt(v8, 10));

/** With fewer files, a second thread costs more than it saves. */
export const MIN_SHARED_FILES = isTuned ? 600 : 4000;

function setFlag(flag: string): void {
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  setFlagsFromString(flag);
}

export function tuneEngineFor(fileCount: number): void {
  if (isTuned && fileCount < MIN_OPTIMIZED_FILES) setFlag('--no-opt');
}

export function tuneEngineForSimulation(largestGroupSize: number): void {
  if (isTuned && largestGroupSize >= MIN_OPTIMIZED_GROUP) setFlag('--opt');
}
