// Copies a source into the lexer's memory, where it ends up as one byte for each code unit.

import { CHUNK_LENGTH, TEXT_ADDRESS } from '../../assembly/protocol.js';
import { bufferMethods } from './host.js';
import type { Instance } from './instance.js';

let encoder: TextEncoder | undefined;

/** V8 answers at once for a string that it holds in one byte a character, as most short ones are. */
const NOT_LATIN_1 = /[^\0-\xff]/;

/** A longer string is more likely to be of the other kind, which the test has to read. */
const MAX_TESTED_LENGTH = 8192;

export function copyString({ lexer, bytes }: Instance, source: string): void {
  if (bufferMethods && source.length <= MAX_TESTED_LENGTH && !NOT_LATIN_1.test(source)) {
    bufferMethods.latin1Write.call(bytes, source, TEXT_ADDRESS, source.length);
    if (lexer.isAscii(source.length)) return;
  }
  for (let start = 0; start < source.length; start += CHUNK_LENGTH) {
    const chunk = source.length > CHUNK_LENGTH ? source.slice(start, start + CHUNK_LENGTH) : source;
    const address = TEXT_ADDRESS + start;
    if (bufferMethods) {
      // This is as fast on any text. UTF-8 is many times slower once one character is above U+00FF.
      bufferMethods.ucs2Write.call(bytes, chunk, address, chunk.length * 2);
    } else if (lexer.writeUtf16) {
      lexer.writeUtf16(chunk, address);
    } else {
      // Only ASCII fits in one byte for each unit, and that needs no narrowing.
      encoder ??= new TextEncoder();
      if (
        encoder.encodeInto(chunk, bytes.subarray(address, address + chunk.length)).read ===
        chunk.length
      )
        continue;
      const units = new Uint16Array(bytes.buffer, address);
      for (let index = 0; index < chunk.length; index++) units[index] = chunk.charCodeAt(index);
    }
    lexer.narrowUtf16(start, chunk.length);
  }
}
