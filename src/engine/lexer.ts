import type { Encoding, Format } from '../../assembly/protocol.js';

/** What `assembly/index.ts` exports, whether it was compiled to Wasm or to JavaScript. */
export interface Lexer {
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  narrowUtf16(start: number, count: number): void;
  lex(encoding: Encoding, mode: number, length: number, start: number, end: number): number;
  /** Only in the binary of `inspect`. */
  split(encoding: Encoding, mode: number, length: number, start: number, format: Format): number;
  /** Added by `string-writer`. It takes at most one chunk. */
  writeUtf16?(text: string, address: number): void;
}
