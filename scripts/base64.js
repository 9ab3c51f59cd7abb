// How a large binary is spelled in its bundle.

/**
 * Base64 spells a byte in three ways, by its place, so a compressor misses most repeats. Widened
 * to twelve bits, each byte is always the same two characters, and the text compresses to a sixth
 * less. `src/engine/widened-base64.ts` undoes that, at a cost to the start.
 *
 * @param {Uint8Array} binary
 */
export function widen(binary) {
  // Bytes go in pairs. A custom section with no name and no content makes an odd length even.
  const bytes = binary.length % 2 === 0 ? binary : [...binary, 0, 1, 0];
  const widened = Buffer.alloc((bytes.length / 2) * 3);
  for (let index = 0; index < bytes.length; index += 2) {
    widened.writeUIntBE((bytes[index] << 12) | bytes[index + 1], (index / 2) * 3, 3);
  }
  return widened;
}
