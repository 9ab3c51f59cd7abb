// Decodes a binary that `scripts/base64.js` has widened to twelve bits a byte.

import unwidener from '#unwidener';
import { decodeBase64 } from './base64.js';

interface Unwidener {
  memory: WebAssembly.Memory;
  unwiden(length: number): number;
}

export function decodeBinary(base64: string): Uint8Array<ArrayBuffer> {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(decodeBase64(unwidener)));
  const { memory, unwiden } = exports as unknown as Unwidener;
  const widened = decodeBase64(base64);
  const bytes = new Uint8Array(memory.buffer);
  bytes.set(widened);
  return bytes.subarray(0, unwiden(widened.length));
}
