// Copies a source into the lexer's memory.

import { CHUNK_LENGTH, Encoding, TEXT_ADDRESS } from '../../assembly/protocol.js';
import { bufferMethods } from '../sources/host.js';
import type { Text } from '../sources/text.js';
import type { Instance } from './instance.js';

let encoder: TextEncoder | undefined;

/** V8 answers at once for a string that it holds in one byte a character, as most short ones are. */
const NOT_LATIN_1 = /[^\0-\xff]/;

/** A longer string is more likely to be of the other kind, which the test has to read. */
const MAX_TESTED_LENGTH = 32_768;

/** Returns the form that the text has there. */
export function copyText(instance: Instance, text: Text): Encoding {
  const { length } = text;
  if (typeof text !== 'string') {
    // An empty view may be that of a detached buffer, which cannot be copied from.
    if (length > 0) instance.bytes.set(text.bytes, TEXT_ADDRESS);
    return Encoding.Utf8;
  }
  if (bufferMethods && length <= MAX_TESTED_LENGTH && !NOT_LATIN_1.test(text)) {
    bufferMethods.latin1Write.call(instance.bytes, text, TEXT_ADDRESS, length);
    return Encoding.Latin1;
  }
  if (length <= CHUNK_LENGTH) return copyChunk(instance, text, TEXT_ADDRESS);
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    const chunk = text.slice(start, start + CHUNK_LENGTH);
    if (copyChunk(instance, chunk, TEXT_ADDRESS + start) === Encoding.Utf16)
      instance.lexer.narrowUtf16(start, chunk.length);
  }
  return Encoding.Narrowed;
}

function copyChunk({ lexer, bytes }: Instance, chunk: string, address: number): Encoding {
  if (bufferMethods) {
    // This is as fast on any text. UTF-8 is many times slower once one character is above U+00FF.
    bufferMethods.ucs2Write.call(bytes, chunk, address, chunk.length * 2);
  } else if (lexer.writeUtf16) {
    lexer.writeUtf16(chunk, address);
  } else {
    // Only ASCII fits in one byte for each unit, and that needs no narrowing.
    encoder ??= new TextEncoder();
    const { read } = encoder.encodeInto(chunk, bytes.subarray(address, address + chunk.length));
    if (read === chunk.length) return Encoding.Narrowed;
    const units = new Uint16Array(bytes.buffer, address);
    for (let index = 0; index < chunk.length; index++) units[index] = chunk.charCodeAt(index);
  }
  return Encoding.Utf16;
}
