// The options that `inspect` and `dependencies` pass on to the lexer.

import { Mode } from '../../assembly/protocol.js';
import { writeCalls } from '../engine/calls.js';
import type { Instance } from '../engine/instance.js';
import type { InspectOptions } from '../types/inspect.js';

export const NO_CALLS: readonly string[] = [];

/** Returns their `Mode` bits. */
export function applyOptions(instance: Instance, { calls, computed }: InspectOptions): number {
  return (calls === undefined ? 0 : writeCalls(instance, calls)) | (computed ? Mode.Computed : 0);
}
