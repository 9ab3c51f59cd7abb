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

/** Whether it is read as JavaScript for now, and would be read as Flow at a sign of that. */
export function mayBeFlow(): bool {
  return INSPECTS && inMode(Mode.MayBeFlow);
}

export function chooseFlow(): void {
  mode = (mode | Mode.Flow | Mode.Jsx) & ~Mode.MayBeFlow;
}

export function wantsOnlyDependencies(): bool {
  return INSPECTS && inMode(Mode.Dependencies);
}

/** Whether text that could be a type or an expression is known to be a type. */
export function hasTypes(): bool {
  return inMode(Mode.TypeScript | Mode.Flow);
}

export function wantsComputed(): bool {
  return INSPECTS && inMode(Mode.Computed);
}

export function wantsUses(): bool {
  return INSPECTS && inMode(Mode.Uses);
}

export function wantsTopLevelAwait(): bool {
  return INSPECTS && inMode(Mode.TopLevelAwait);
}

export function wantsKeys(): bool {
  return INSPECTS && inMode(Mode.Keys);
}

export function wantsMetadata(): bool {
  return INSPECTS && inMode(Mode.Metadata);
}

export function wantsAtLoad(): bool {
  return INSPECTS && inMode(Mode.AtLoad);
}

export function wantsOutline(): bool {
  return INSPECTS && inMode(Mode.Outline);
}

/** Whether the run notes the names that stand where a value can. */
export function wantsValues(): bool {
  return INSPECTS && inMode(Mode.Uses | Mode.AtLoad | Mode.Outline);
}

export function tracksFunctions(): bool {
  return INSPECTS && inMode(Mode.TopLevelAwait | Mode.AtLoad);
}
