// Turns a chunk of UTF-16 or UTF-8, in place, into one byte for each code unit.
//
// Above ASCII the grammar tells only three things apart: spaces, line ends and the rest. Names
// are cut from the caller's string, so nothing else about a character has to survive.

import { TEXT_ADDRESS } from '../protocol';
import { Char } from './chars';

const enum Unicode {
  NoBreakSpace = 0xa0,
  OghamSpace = 0x1680,
  EnQuad = 0x2000,
  HairSpace = 0x200a,
  LineSeparator = 0x2028,
  ParagraphSeparator = 0x2029,
  NarrowNoBreakSpace = 0x202f,
  MathematicalSpace = 0x205f,
  IdeographicSpace = 0x3000,
  ByteOrderMark = 0xfeff,
}

const enum Utf8 {
  ThreeByteLead = 0xe0,
  FourByteLead = 0xf0,
  TwoBytePayload = 0x1f,
  ContinuationPayload = 0x3f,
}

const UNITS_PER_STEP = 32;

function narrowUnit(unit: i32): i32 {
  if (unit < Char.NonAscii) return unit;
  if (unit === Unicode.LineSeparator || unit === Unicode.ParagraphSeparator) {
    return Char.LineSeparator;
  }
  const isSpace =
    unit === Unicode.NoBreakSpace ||
    unit === Unicode.OghamSpace ||
    (unit >= Unicode.EnQuad && unit <= Unicode.HairSpace) ||
    unit === Unicode.NarrowNoBreakSpace ||
    unit === Unicode.MathematicalSpace ||
    unit === Unicode.IdeographicSpace ||
    unit === Unicode.ByteOrderMark;
  return isSpace ? Char.Space : Char.NonAscii;
}

/** Narrows the `count` UTF-16 code units that lie at text offset `start`, which is even. */
export function narrowUtf16(start: i32, count: i32): void {
  const end = start + count;
  let from = start;
  let to = start;
  while (to < end) {
    if (ASC_FEATURE_SIMD) {
      // The last step runs past the end, which is harmless: what it writes there is replaced.
      for (; to < end; to += UNITS_PER_STEP, from += 2 * UNITS_PER_STEP) {
        const first = v128.load(from, TEXT_ADDRESS);
        const second = v128.load(from, TEXT_ADDRESS + 16);
        const third = v128.load(from, TEXT_ADDRESS + 32);
        const fourth = v128.load(from, TEXT_ADDRESS + 48);
        const allBits = v128.or(v128.or(first, second), v128.or(third, fourth));
        if (v128.any_true(i16x8.shr_u(allBits, 7))) break;
        v128.store(to, i8x16.narrow_i16x8_u(first, second), TEXT_ADDRESS);
        v128.store(to, i8x16.narrow_i16x8_u(third, fourth), TEXT_ADDRESS + 16);
      }
    }
    for (const stepEnd = min(to + UNITS_PER_STEP, end); to < stepEnd; to++, from += 2) {
      const unit = i32(load<u16>(from, TEXT_ADDRESS));
      store<u8>(to, unit < Char.NonAscii ? unit : narrowUnit(unit), TEXT_ADDRESS);
    }
  }
}

/** Narrows the `count` bytes of well-formed UTF-8 that lie at text offset `start`. */
export function narrowUtf8(start: i32, count: i32): void {
  const end = start + count;
  let from = start;
  let to = start;
  while (from < end) {
    if (ASC_FEATURE_SIMD) {
      const bytes = v128.load(from, TEXT_ADDRESS);
      if (i8x16.bitmask(bytes) === 0) {
        v128.store(to, bytes, TEXT_ADDRESS);
        from += 16;
        to += 16;
        continue;
      }
    }
    let unit = i32(load<u8>(from++, TEXT_ADDRESS));
    while (unit < Char.NonAscii && from < end) {
      store<u8>(to++, unit, TEXT_ADDRESS);
      unit = i32(load<u8>(from++, TEXT_ADDRESS));
    }
    if (unit >= Utf8.FourByteLead) {
      // A surrogate pair.
      store<u8>(to++, Char.NonAscii, TEXT_ADDRESS);
      from += 3;
    } else if (unit >= Char.NonAscii) {
      const hasThirdByte = unit >= Utf8.ThreeByteLead;
      unit = appendContinuation(unit & Utf8.TwoBytePayload, from++);
      if (hasThirdByte) unit = appendContinuation(unit, from++);
    }
    store<u8>(to++, narrowUnit(unit), TEXT_ADDRESS);
  }
}

function appendContinuation(unit: i32, position: i32): i32 {
  return (unit << 6) | (load<u8>(position, TEXT_ADDRESS) & Utf8.ContinuationPayload);
}
