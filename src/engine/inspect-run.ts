// A run of `inspect` or `dependencies` over a whole text that is code.

import type { Text } from '../sources/text.js';
import { copyText } from './copy.js';
import { settleDoubts } from './inspect-doubts.js';
import type { Instance } from './instance.js';
import { lexRange } from './run.js';

export function lexCode(instance: Instance, text: Text, mode: number): Int32Array {
  return lexRange(instance, text, copyText(instance, text), mode, 0, text.length, settleDoubts);
}
