// A run on most projects ends before V8's optimizer has paid for itself, and waits for it to finish.

/** From here on V8 has a quicker tier in between, and does better if it is left alone. */
const FIRST_V8_WITH_MAGLEV = 13;
const MIN_FILES_TO_OPTIMIZE = 15_000;

export function tuneEngineFor(fileCount: number): void {
  if (
    fileCount >= MIN_FILES_TO_OPTIMIZE ||
    !(Number.parseInt(process.versions.v8, 10) < FIRST_V8_WITH_MAGLEV)
  )
    return;
  if (process.versions.bun || process.versions.deno) return;
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  setFlagsFromString('--no-opt');
}
