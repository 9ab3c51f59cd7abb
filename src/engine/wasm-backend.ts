// Makes lexers from the inlined Wasm binary.

import base64 from '#binary';
import { decodeBase64 } from './base64.js';
import type { Lexer } from './lexer.js';
import { withStringWriter } from './string-writer.js';

let compiled: WebAssembly.Module | undefined;

function explain(cause: unknown): Error {
  return new Error(
    `modlex cannot compile its WebAssembly here (${cause}). It needs Wasm SIMD and, under a ` +
      `Content Security Policy, 'wasm-unsafe-eval'. 'modlex/js' needs neither.`,
    { cause },
  );
}

export function createLexer(): Lexer {
  try {
    compiled ??= new WebAssembly.Module(decodeBase64(base64));
    return withStringWriter(new WebAssembly.Instance(compiled).exports as unknown as Lexer);
  } catch (cause) {
    throw explain(cause);
  }
}

/** For the main thread of a browser that refuses to compile synchronously. */
export async function createLexerAsync(): Promise<Lexer> {
  try {
    const { module, instance } = await WebAssembly.instantiate(decodeBase64(base64));
    compiled = module;
    return withStringWriter(instance.exports as unknown as Lexer);
  } catch (cause) {
    throw explain(cause);
  }
}
