// The `Mode` bits of the current run.

import { Mode } from './protocol';

let mode: i32 = 0;

export function setMode(runMode: i32): void {
  mode = runMode;
}

/** Whether any of these bits is set. */
export function inMode(bits: i32): bool {
  return (mode & bits) !== 0;
}

/** Whether a `<` can start an element. In plain JavaScript one is looked for, so as to refuse it. */
export function mayHoldElements(): bool {
  return inMode(Mode.Jsx) || !inMode(Mode.TypeScript);
}
