// V8's defaults suit long-running programs. On most projects the command ends before optimizing
// pays off, and nearly all that it allocates stays alive.

/**
 * Each flag has the major versions of V8 on which it helps, and the number of files from which it
 * no longer does.
 */
const FLAGS: [flag: string, versions: number[], limit: number][] = [
  // Node 18 to 22. Later versions have a quicker tier in between, and do better if left alone.
  ['--no-opt', [10, 11, 12], 15_000],
  // Only the hottest of the lexer's functions are compiled anew, as in later versions.
  ['--wasm-tiering-budget=8000000', [11], 15_000],
  // The young generation reaches its full size in one step, which a large project has no room for.
  ['--semi-space-growth-factor=16', [11], 4000],
];

const { v8, bun, deno } = process.versions;
const ownFlags =
  bun || deno ? [] : FLAGS.filter(([, versions]) => versions.includes(Number.parseInt(v8, 10)));

/** With fewer files, a second thread costs more than it saves. Optimizers would use its core too. */
export const MIN_SHARED_FILES = ownFlags.length > 0 ? 1000 : 4000;

/** The simulation of a group of this many files has hot loops, for which the optimizer pays off. */
const MIN_OPTIMIZED_GROUP = 500;

function setFlags(flags: string[]): void {
  if (flags.length === 0) return;
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  setFlagsFromString(flags.join(' '));
}

export function tuneEngineFor(fileCount: number): void {
  setFlags(ownFlags.filter(([, , limit]) => fileCount < limit).map(([flag]) => flag));
}

export function tuneEngineForSimulation(largestGroupSize: number): void {
  if (largestGroupSize >= MIN_OPTIMIZED_GROUP && ownFlags.length > 0) setFlags(['--opt']);
}
