// Turns a chunk of a string, copied in as UTF-16, into one byte for each code unit.

import { TEXT_ADDRESS } from '../protocol';
import { Char } from './chars';
import { splat } from './lanes';
import { narrowUnit, Unicode } from './unicode';

const UNITS_PER_STEP = 64;
const ASCII_BITS_OF_TWO_UNITS = 0x007f_007f;

const UNITS = memory.data<u16>([
  u16(Unicode.EnQuad),
  u16(Unicode.MathematicalSpace - Unicode.EnQuad),
  u16(Unicode.NextLine),
  u16(Unicode.NoBreakSpace),
  u16(Unicode.OghamSpace),
  u16(Unicode.IdeographicSpace),
  u16(Unicode.ByteOrderMark),
]);

/** One of `UNITS` in every lane. */
function unitSplat(index: i32): v128 {
  return v128.load16_splat(UNITS + (index << 1));
}

/** Lanes that may hold a space or a line end above ASCII. */
function separatorLanes(units: v128): v128 {
  const inPunctuation = i16x8.le_u(i16x8.sub(units, unitSplat(0)), unitSplat(1));
  const latin = v128.or(i16x8.eq(units, unitSplat(2)), i16x8.eq(units, unitSplat(3)));
  const round = v128.or(i16x8.eq(units, unitSplat(4)), i16x8.eq(units, unitSplat(5)));
  return v128.or(v128.or(inPunctuation, latin), v128.or(round, i16x8.eq(units, unitSplat(6))));
}

/** The low bytes of two units each from two words, as one word. */
function packWords(low: i32, high: i32): i32 {
  return ((low | (low >> 8)) & 0xffff) | ((high | (high >> 8)) << 16);
}

/** Without vectors: narrows eight units if they are all ASCII, and returns whether they were. */
function narrowAsciiWords(from: i32, to: i32): bool {
  const first = load<i32>(from, TEXT_ADDRESS);
  const second = load<i32>(from, TEXT_ADDRESS + 4);
  const third = load<i32>(from, TEXT_ADDRESS + 8);
  const fourth = load<i32>(from, TEXT_ADDRESS + 12);
  if (((first | second | third | fourth) & ~ASCII_BITS_OF_TWO_UNITS) !== 0) return false;
  store<i32>(to, packWords(first, second), TEXT_ADDRESS);
  store<i32>(to, packWords(third, fourth), TEXT_ADDRESS + 4);
  return true;
}

/** Narrows eight units of any kind. */
function narrowMixed(from: i32, to: i32): void {
  if (ASC_FEATURE_SIMD) {
    const units = v128.load(from, TEXT_ADDRESS);
    if (!v128.any_true(separatorLanes(units))) {
      const clamped = i16x8.min_u(units, i16x8.extend_low_i8x16_u(splat(Char.NonAscii)));
      v128.store64_lane(to, i8x16.narrow_i16x8_u(clamped, clamped), 0, TEXT_ADDRESS);
      return;
    }
  } else if (narrowAsciiWords(from, to)) {
    return;
  }
  for (let index: i32 = 0; index < 8; index++) {
    const unit = i32(load<u16>(from + 2 * index, TEXT_ADDRESS));
    store<u8>(to + index, unit < Char.NonAscii ? unit : narrowUnit(unit), TEXT_ADDRESS);
  }
}

function narrowPair(from: i32): v128 {
  return i8x16.narrow_i16x8_s(v128.load(from, TEXT_ADDRESS), v128.load(from, TEXT_ADDRESS + 16));
}

/** Narrows one step's units if they are all ASCII, and returns whether they were. */
function narrowAscii(from: i32, to: i32): bool {
  // Signed narrowing saturates every unit above ASCII to 0x7f or more, where adding one shows it.
  const first = inline.always(narrowPair(from));
  const second = inline.always(narrowPair(from + 32));
  const third = inline.always(narrowPair(from + 64));
  const fourth = inline.always(narrowPair(from + 96));
  const highest = i8x16.max_u(i8x16.max_u(first, second), i8x16.max_u(third, fourth));
  if (i8x16.bitmask(i8x16.add_sat_u(highest, splat(1))) !== 0) return false;
  v128.store(to, first, TEXT_ADDRESS);
  v128.store(to, second, TEXT_ADDRESS + 16);
  v128.store(to, third, TEXT_ADDRESS + 32);
  v128.store(to, fourth, TEXT_ADDRESS + 48);
  return true;
}

/** Narrows the `count` UTF-16 code units that lie at text offset `start`, a multiple of four. */
export function narrowUtf16(start: i32, count: i32): void {
  // The last step runs past the end. Zeros there keep it from meeting stale text that is not ASCII.
  if (ASC_FEATURE_SIMD) {
    for (let offset: i32 = 0; offset < 2 * UNITS_PER_STEP; offset += 16) {
      v128.store(start + 2 * count + offset, i8x16.splat(0), TEXT_ADDRESS);
    }
  }
  const end = start + count;
  let from = start;
  let to = start;
  do {
    if (!(ASC_FEATURE_SIMD && inline.always(narrowAscii(from, to)))) {
      for (let index: i32 = 0; index < UNITS_PER_STEP; index += 8)
        narrowMixed(from + 2 * index, to + index);
    }
    from += 2 * UNITS_PER_STEP;
    to += UNITS_PER_STEP;
  } while (to < end);
}
