// Writes V8's bytecode for the whole of a script beside it, for `src/cli/launch.ts`.

import { readFileSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

/** @param {string} filename */
export function writeBytecode(filename) {
  const source = readFileSync(filename, 'latin1');
  if (/[^\0-\x7f]/.test(source)) throw new Error(`${filename} must be ASCII`);
  // Otherwise a function would be compiled only at its first call.
  setFlagsFromString('--no-lazy');
  const script = new Script(source, { filename });
  setFlagsFromString('--lazy');
  const path = filename.replace(/js$/, `${process.versions.v8}.bytecode`);
  writeFileSync(path, script.createCachedData());
}
