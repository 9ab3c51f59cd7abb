// Decodes an inlined binary, with as few copies as can be: in a new process each takes fresh memory.

import { bufferMethods } from '../sources/host.js';

export interface InlineBinary {
  /** That of all its base64. */
  length: number;
  /** Its body is a list of short literals, each of which is base64 of its own. */
  pieces(): string[];
}

/**
 * To run the function, V8 would copy its literals twice, which is a tenth of the import. Its text
 * has them already, unless a tool has rewritten it or the engine keeps none.
 */
function piecesOf({ length, pieces }: InlineBinary): string[] {
  const quoted = String(pieces)
    .split('"')
    .filter((_, index) => index % 2);
  return quoted.reduce((sum, piece) => sum + piece.length, 0) === length ? quoted : pieces();
}

export function decodeBase64(binary: InlineBinary): Uint8Array<ArrayBuffer> {
  const room = new Uint8Array(binary.length);
  let length = 0;
  for (const piece of piecesOf(binary)) {
    if (bufferMethods) {
      length += bufferMethods.base64Write.call(room, piece, length, piece.length);
    } else {
      const text = atob(piece);
      for (let index = 0; index < text.length; index++) room[length++] = text.charCodeAt(index);
    }
  }
  return room.subarray(0, length);
}
