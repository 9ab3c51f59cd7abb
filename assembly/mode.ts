// The `Mode` bits of the current run.

import { INSPECTS, MIMICS_CJS_LEXER } from './features';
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
  return inMode(Mode.Jsx) || !(MIMICS_CJS_LEXER || inMode(Mode.TypeScript));
}

export function addMode(bits: i32): void {
  mode |= bits;
}

export function isFlow(): bool {
  return INSPECTS && inMode(Mode.Flow);
}

/** Whether text that could be a type or an expression is known to be a type. */
export function hasTypes(): bool {
  return inMode(Mode.TypeScript | Mode.Flow);
}
