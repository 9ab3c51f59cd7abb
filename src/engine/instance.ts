// Owns the one lexer and the views of its memory.

import { createLexer } from '#backend';
import { BYTES_PER_UNIT, SPARE_BYTES, TEXT_ADDRESS } from '../../assembly/protocol.js';
import type { Lexer } from './lexer.js';

export interface Instance {
  lexer: Lexer;
  bytes: Uint8Array;
  words: Int32Array;
  pages: number;
}

const PAGE_SIZE = 1 << 16;
/** A Wasm memory never shrinks, so a lexer that has grown past this is let go after its run. */
const MAX_KEPT_BYTES = 64 << 20;

let current: Instance | undefined;

/** Views go stale when the memory grows, so they are made then, and not for each call. */
export function viewMemory(lexer: Lexer): Instance {
  const { buffer } = lexer.memory;
  const instance = {
    lexer,
    bytes: new Uint8Array(buffer),
    words: new Int32Array(buffer),
    pages: buffer.byteLength / PAGE_SIZE,
  };
  current = buffer.byteLength > MAX_KEPT_BYTES ? undefined : instance;
  return instance;
}

/** The lexer, with room for a source of this length. Throws a `RangeError` if memory is short. */
export function instanceFor(length: number): Instance {
  const instance = current ?? viewMemory(createLexer());
  const missing = TEXT_ADDRESS + SPARE_BYTES + length * BYTES_PER_UNIT - instance.pages * PAGE_SIZE;
  if (missing <= 0) return instance;
  instance.lexer.memory.grow(Math.ceil(missing / PAGE_SIZE));
  return viewMemory(instance.lexer);
}

/** The instance after a run that has left its memory with this many pages. */
export function afterRun(instance: Instance, pages: number): Instance {
  return pages === instance.pages ? instance : viewMemory(instance.lexer);
}
