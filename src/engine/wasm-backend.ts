// Makes lexers from the inlined Wasm binary.

import base64 from '#binary';
import type { Lexer } from './lexer.js';

let compiled: WebAssembly.Module | undefined;

function decodeBinary(): Uint8Array<ArrayBuffer> {
  if (globalThis.Buffer) return globalThis.Buffer.from(base64, 'base64');
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

function explain(cause: unknown): Error {
  return new Error(
    `modlex cannot compile its WebAssembly here (${cause}). It needs an engine with Wasm SIMD and, ` +
      `under a Content Security Policy, 'wasm-unsafe-eval'. Import 'modlex/js', which needs neither.`,
    { cause },
  );
}

export function createLexer(): Lexer {
  try {
    compiled ??= new WebAssembly.Module(decodeBinary());
    return new WebAssembly.Instance(compiled).exports as unknown as Lexer;
  } catch (cause) {
    throw explain(cause);
  }
}

/** For the main thread of a browser that refuses to compile synchronously. */
export async function createLexerAsync(): Promise<Lexer> {
  try {
    const { module, instance } = await WebAssembly.instantiate(decodeBinary());
    compiled = module;
    return instance.exports as unknown as Lexer;
  } catch (cause) {
    throw explain(cause);
  }
}
