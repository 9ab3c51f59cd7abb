// Turns a result for a string into the one for its UTF-8.

const OFFSET_KEY = /^(start|end)$|(Start|End)$/;

/** For each offset in the text, the one in its bytes. */
function byteOffsetsOf(text) {
  const offsets = new Int32Array(text.length + 1);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    // Each half of a surrogate pair stands for two of its four bytes.
    const size = unit < 0x80 ? 1 : unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 2 : 3;
    offsets[index + 1] = offsets[index] + size;
  }
  return offsets;
}

/** A copy of a result with each offset passed through `move`. */
export function moveOffsets(value, move) {
  if (Array.isArray(value)) return value.map((element) => moveOffsets(element, move));
  if (typeof value !== 'object' || value === null) return value;
  const moved = {};
  for (const [key, field] of Object.entries(value)) {
    const isOffset = typeof field === 'number' && field >= 0 && OFFSET_KEY.test(key);
    moved[key] = isOffset ? move(field) : moveOffsets(field, move);
  }
  return moved;
}

export function inBytes(result, text) {
  if (Buffer.byteLength(text) === text.length) return result;
  const offsets = byteOffsetsOf(text);
  return moveOffsets(result, (offset) => offsets[offset]);
}

/** The bytes as a view at an odd offset, between bytes that would change the result if read. */
export function oddView(bytes) {
  const offset = 1 + 2 * (bytes.length % 8);
  const room = new Uint8Array(offset + bytes.length + 8).fill('`'.charCodeAt(0));
  room.set(bytes, offset);
  return room.subarray(offset, offset + bytes.length);
}
