// Loads `assembly/write-string.wat`, the fast way into Wasm memory for a browser.

import base64 from '#string-writer';
import { CHUNK_LENGTH } from '../../assembly/protocol.js';
import { bufferMethods } from '../sources/host.js';
import { decodeBase64 } from './base64.js';
import type { Lexer } from './lexer.js';

/** TypeScript's library does not have the second parameter yet. */
type ModuleWithBuiltins = new (
  bytes: BufferSource,
  options: { builtins: string[] },
) => WebAssembly.Module;

/** The lexer with `writeUtf16`, if it is needed here and the engine can run it. */
export function withStringWriter(lexer: Lexer): Lexer {
  if (bufferMethods) return lexer;
  try {
    const module = new (WebAssembly.Module as ModuleWithBuiltins)(decodeBase64(base64), {
      builtins: ['js-string'],
    });
    const imports = {
      env: { memory: lexer.memory as WebAssembly.Memory, length: CHUNK_LENGTH },
    };
    return { ...lexer, ...new WebAssembly.Instance(module, imports).exports };
  } catch {
    return lexer;
  }
}
