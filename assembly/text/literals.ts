// The build turns each string literal into a byte for its length and then a byte a character; see
// `scripts/literals.js`. So only these functions can read one, and only a literal has `.length`.

export function lengthOf(literal: string): i32 {
  return load<u8>(changetype<usize>(literal));
}

/** The address of its first character. */
export function charsOf(literal: string): i32 {
  return changetype<i32>(literal) + 1;
}

export function literalCharAt(literal: string, index: i32): i32 {
  return load<u8>(changetype<usize>(literal) + index, 1);
}

export function literalVector(literal: string): v128 {
  return v128.load(changetype<usize>(literal), 1);
}
