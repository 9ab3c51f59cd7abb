// The options that `inspect` and `dependencies` pass on to the lexer.

import { Mode } from '../../assembly/protocol.js';
import type { Instance } from '../engine/instance.js';
import { writeNames } from '../engine/names.js';
import type { InspectOptions } from '../types/inspect.js';

/** Returns their `Mode` bits. */
export function applyOptions(instance: Instance, options: InspectOptions): number {
  const { calls, keys, computed } = options;
  const watches = calls !== undefined || keys !== undefined;
  return (watches ? writeNames(instance, calls, keys) : 0) | (computed ? Mode.Computed : 0);
}
