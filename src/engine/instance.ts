// Owns the one lexer and the views of its memory.

import { createLexer } from '#backend';
import {
  BYTES_PER_UNIT,
  MAX_SOURCE_LENGTH,
  SPARE_BYTES,
  TEXT_ADDRESS,
} from '../../assembly/protocol.js';
import { Fault } from '../errors/fault.js';
import type { Lexer } from './lexer.js';

export interface Instance {
  readonly lexer: Lexer;
  bytes: Uint8Array;
  words: Int32Array;
  /** The length of the longest source that the memory has room for. */
  capacity: number;
}

const PAGE_SIZE = 1 << 16;
/** A Wasm memory never shrinks, so a lexer that has grown past this is let go after its run. */
const MAX_KEPT_BYTES = 64 << 20;

let current: Instance | undefined;

function viewsOf({ memory: { buffer } }: Lexer): Omit<Instance, 'lexer'> {
  return {
    bytes: new Uint8Array(buffer),
    words: new Int32Array(buffer),
    capacity: Math.floor((buffer.byteLength - TEXT_ADDRESS - SPARE_BYTES) / BYTES_PER_UNIT),
  };
}

export function adoptLexer(lexer: Lexer): Instance {
  current = { lexer, ...viewsOf(lexer) };
  return current;
}

/** Views go stale when the memory grows, so they are made then, and not for each call. */
export function renewViews(instance: Instance): void {
  Object.assign(instance, viewsOf(instance.lexer));
  if (instance.bytes.length > MAX_KEPT_BYTES) current = undefined;
}

/** The lexer, with room for a source of this length. Throws a `RangeError` if memory is short. */
export function instanceFor(length: number): Instance {
  const instance = current ?? adoptLexer(createLexer());
  if (length > instance.capacity) grow(instance, length);
  return instance;
}

function grow(instance: Instance, length: number): void {
  if (length > MAX_SOURCE_LENGTH)
    throw new Fault(0, { cause: `the source is longer than ${MAX_SOURCE_LENGTH} code units` });
  instance.lexer.memory.grow(
    Math.ceil(((length - instance.capacity) * BYTES_PER_UNIT) / PAGE_SIZE),
  );
  renewViews(instance);
}
