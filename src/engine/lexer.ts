/** What `assembly/index.ts` exports, whether it was compiled to Wasm or to JavaScript. */
export interface Lexer {
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  narrowUtf16(start: number, count: number): void;
  isAscii(length: number): number;
  narrowBytes(length: number): number;
  lex(mode: number, length: number, start: number, end: number): number;
  /** Only in the binary of `inspect`. */
  split?(format: number, length: number, start: number): number;
  /** Added by `string-writer`. It takes at most one chunk. */
  writeUtf16?(text: string, address: number): void;
}
