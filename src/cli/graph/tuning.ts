// V8 is set up for programs that run long. On most projects this one ends before the optimizers have
// paid for themselves, and nearly all that it allocates stays alive.

/** From here on V8 has a quicker tier in between, and does better if it is left alone. */
const FIRST_V8_WITH_MAGLEV = 13;
const MIN_FILES_TO_OPTIMIZE = 15_000;

const FOR_A_SHORT_RUN = [
  '--no-opt',
  // Only the hottest of the lexer's functions are compiled anew, as in later versions.
  '--wasm-tiering-budget=8000000',
  // The young generation grows to its full size in one step, which saves copying the graph.
  '--semi-space-growth-factor=16',
];

export function tuneEngineFor(fileCount: number): void {
  const { v8, bun, deno } = process.versions;
  const isOlderNode = !bun && !deno && Number.parseInt(v8, 10) < FIRST_V8_WITH_MAGLEV;
  if (!isOlderNode || fileCount >= MIN_FILES_TO_OPTIMIZE) return;
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  setFlagsFromString(FOR_A_SHORT_RUN.join(' '));
}
