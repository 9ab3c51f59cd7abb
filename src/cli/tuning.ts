// V8 is set up for programs that run long. On most projects this one ends before the optimizers have
// paid for themselves, and nearly all that it allocates stays alive.

/** From here on V8 has a quicker tier in between, and does better if it is left alone. */
const FIRST_V8_WITH_MAGLEV = 13;

/** Each with the number of files from which it no longer pays. */
const FLAGS: [flag: string, limit: number][] = [
  ['--no-opt', 15_000],
  // Only the hottest of the lexer's functions are compiled anew, as in later versions.
  ['--wasm-tiering-budget=8000000', 15_000],
  // The young generation reaches its full size in one step, which a large project has no room for.
  ['--semi-space-growth-factor=16', 4000],
];

const { v8, bun, deno } = process.versions;
const isTuned = !bun && !deno && Number.parseInt(v8, 10) < FIRST_V8_WITH_MAGLEV;

/** With fewer files, a second thread costs more than it saves. Optimizers would use its core too. */
export const MIN_SHARED_FILES = isTuned ? 600 : 4000;

export function tuneEngineFor(fileCount: number): void {
  const flags = FLAGS.filter(([, limit]) => fileCount < limit).map(([flag]) => flag);
  if (!isTuned || flags.length === 0) return;
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  setFlagsFromString(flags.join(' '));
}
