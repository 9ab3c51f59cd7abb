// `es-module-lexer/js` 0, whose `parse` needs no WebAssembly and never returns a promise.

import { parse as parseNow } from '../entries/index.js';
import { toVersion0Result } from '../results/version-0.js';
import type { Version0Result } from '../types/version-0.js';

export { init } from '../entries/index.js';

export function parse(source: string, name?: string): Version0Result {
  return toVersion0Result(parseNow(source, name), source);
}
