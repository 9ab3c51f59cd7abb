// Makes lexers from the JavaScript that wasm2js translates the scalar binary into. In `modlex/js`
// this module takes the place of `wasm-backend`.

import instantiate from '#translation';
import type { Lexer } from './lexer.js';

export function createLexer(): Lexer {
  return instantiate();
}

export async function createLexerAsync(): Promise<Lexer> {
  return createLexer();
}
