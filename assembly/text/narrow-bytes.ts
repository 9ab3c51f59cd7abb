// Narrows UTF-8 or Latin-1 in place. Every byte keeps its offset, and the bytes need not be valid.
//
//   a  C3 A9  E2 80 83  E2 80 A8  FF
//   a  80 80  0B 0B 0B  81 81 81  80      so no byte of the input can pass for a mark

import { CHUNK_LENGTH, TEXT_ADDRESS } from '../protocol';
import { Char } from './chars';
import { lanesOf, splat } from './lanes';
import { padText } from './source';
import { appendContinuation, narrowUnit, Utf8 } from './unicode';

const BYTES_PER_STEP = 64;

/** Returns a length up to which the bytes are all ASCII. */
export function narrowUtf8(length: i32): i32 {
  // Spaces after the end keep a cut-off character from joining stale bytes.
  padText(length, Char.Space);
  let asciiLength = length;
  let position: i32 = 0;
  while (position < length) {
    // A call that is running stays in V8's baseline code, so one long loop would start slowly.
    const limit = min(position + CHUNK_LENGTH, length);
    position = skipAscii(position, limit);
    if (position >= limit) continue;
    asciiLength = min(asciiLength, position);
    position = narrowRun(position, limit);
  }
  return asciiLength;
}

export function narrowLatin1(length: i32): void {
  padText(length, Char.Space);
  for (
    let position = skipAscii(0, length);
    position < length;
    position = skipAscii(position, length)
  ) {
    for (const end = position + BYTES_PER_STEP; position < end; position++)
      store<u8>(position, narrowUnit(load<u8>(position, TEXT_ADDRESS)), TEXT_ADDRESS);
  }
}

/** The start of the first step that has a byte above ASCII, or a place at or past `limit`. */
function skipAscii(from: i32, limit: i32): i32 {
  let position = from;
  for (; position < limit; position += ASC_FEATURE_SIMD ? BYTES_PER_STEP : 1) {
    if (ASC_FEATURE_SIMD) {
      const low = v128.or(
        v128.load(position, TEXT_ADDRESS),
        v128.load(position, TEXT_ADDRESS + 16),
      );
      const high = v128.or(
        v128.load(position, TEXT_ADDRESS + 32),
        v128.load(position, TEXT_ADDRESS + 48),
      );
      if (i8x16.bitmask(v128.or(low, high)) !== 0) break;
    } else if (load<i8>(position, TEXT_ADDRESS) < 0) {
      break;
    }
  }
  return position;
}

/** Narrows a step or more, and returns where it stopped. */
function narrowRun(from: i32, limit: i32): i32 {
  if (!ASC_FEATURE_SIMD) return narrowCharacter(from);
  let position = from;
  for (let end = min(from + BYTES_PER_STEP, limit); position < end; ) {
    const bytes = v128.load(position, TEXT_ADDRESS);
    if (i8x16.bitmask(bytes) !== 0) end = min(position + BYTES_PER_STEP, limit);
    if (v128.any_true(separatorLeads(position))) {
      for (const next = position + 16; position < next; ) position = narrowCharacter(position);
    } else {
      v128.store(position, i8x16.min_u(bytes, splat(Char.NonAscii)), TEXT_ADDRESS);
      position += 16;
    }
  }
  return position;
}

/** Lanes where a space or a line end may start. Chinese, Japanese and Russian have few of them. */
function separatorLeads(position: i32): v128 {
  const first = v128.load(position, TEXT_ADDRESS);
  // The leads of U+1680 and U+3000 differ in one bit, and both characters end alike.
  const round = v128.and(
    lanesOf(v128.or(first, splat(Utf8.OghamLead ^ Utf8.IdeographicLead)), Utf8.IdeographicLead),
    lanesOf(v128.load(position, TEXT_ADDRESS + 2), Utf8.Continuation),
  );
  const mark = v128.and(
    lanesOf(first, Utf8.ByteOrderMarkLead),
    lanesOf(v128.load(position, TEXT_ADDRESS + 1), Utf8.ByteOrderMarkSecond),
  );
  const punctuation = lanesOf(
    v128.or(first, splat(Utf8.TwoByteLead ^ Utf8.PunctuationLead)),
    Utf8.PunctuationLead,
  );
  return v128.or(v128.or(round, mark), punctuation);
}

function isContinuation(position: i32): bool {
  return (load<u8>(position, TEXT_ADDRESS) & ~Utf8.ContinuationPayload) === Utf8.Continuation;
}

/** Narrows one byte, or all those of a character that may be a space. Returns their end. */
function narrowCharacter(start: i32): i32 {
  const lead = i32(load<u8>(start, TEXT_ADDRESS));
  let end = start + 1;
  let char = min(lead, Char.NonAscii);
  const hasThreeBytes =
    lead > Utf8.ThreeByteLead && lead < Utf8.FourByteLead && isContinuation(end + 1);
  if ((hasThreeBytes || lead === Utf8.TwoByteLead) && isContinuation(end)) {
    let unit = appendContinuation(lead & Utf8.TwoBytePayload, end++);
    if (hasThreeBytes) unit = appendContinuation(unit, end++);
    char = narrowUnit(unit);
  }
  for (let position = start; position < end; position++) store<u8>(position, char, TEXT_ADDRESS);
  return end;
}
