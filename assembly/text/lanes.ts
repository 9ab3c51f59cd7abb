// Tests of 16 characters at once.

const SIGN_BIT = 0x80;
const SPLATS = memory.data(256 * 16, 16);

if (ASC_FEATURE_SIMD) {
  for (let byte: i32 = 0; byte < 256; byte++) v128.store(byte << 4, i8x16.splat(i8(byte)), SPLATS);
}

/** This byte in every lane. It is one load, where V8 would build a constant in three steps. */
export function splat(byte: i32): v128 {
  return v128.load(byte << 4, SPLATS);
}

/** All ones in each lane that holds the character. */
export function lanesOf(vector: v128, char: i32): v128 {
  return i8x16.eq(vector, splat(char));
}

export function lanesInRange(chars: v128, first: i32, count: i32): v128 {
  // Moving the range to the bottom of the signed numbers leaves one compare to do.
  return i8x16.lt_s(i8x16.add(chars, splat(SIGN_BIT - first)), splat(SIGN_BIT + count));
}
