// The source as the lexer sees it: one byte for each code unit, of UTF-16 or of UTF-8, so offsets carry over.
//
// Padding contract: PADDING bytes of `Char.End` follow the text, and the byte before it is zero.
// A reader may load that far past any position up to `textEnd` without a check.

import { INSPECTS } from '../features';
import { TEXT_ADDRESS } from '../protocol';
import { Char } from './chars';
import { splat } from './lanes';
import { countRead } from './work';

const PADDING = 96;

/** The part that is being lexed. Only in a page or a component is it not the whole source. */
export let textStart: i32 = 0;
export let textEnd: i32 = 0;

/** What the padding covers of a source that goes on after the part. */
const COVERED = memory.data(PADDING, 16);

/** Of a part, it keeps what the padding covers, for `uncoverText`. */
export function beginText(start: i32, end: i32, isPart: bool): void {
  if (INSPECTS) textStart = start;
  if (INSPECTS && isPart) copyPadding(i32(COVERED), TEXT_ADDRESS + end);
  textEnd = end;
  padText(end, Char.End);
}

export function uncoverText(): void {
  copyPadding(TEXT_ADDRESS + textEnd, i32(COVERED));
}

/** Moves on to another part, or back to the whole. */
export function switchText(start: i32, end: i32): void {
  uncoverText();
  beginText(start, end, true);
}

function copyPadding(to: i32, from: i32): void {
  if (ASC_FEATURE_SIMD) {
    for (let offset: i32 = 0; offset < PADDING; offset += 16)
      v128.store(to + offset, v128.load(from + offset));
  } else {
    memory.copy(to, from, PADDING);
  }
}

/** The first address after a source of this length and its padding. */
export function addressAfterText(length: i32): i32 {
  return TEXT_ADDRESS + ((length + PADDING + 63) & ~63);
}

export function padText(length: i32, char: i32): void {
  if (ASC_FEATURE_SIMD) {
    for (let offset: i32 = 0; offset < PADDING; offset += 16) {
      v128.store(length + offset, splat(char), TEXT_ADDRESS);
    }
  } else {
    memory.fill(TEXT_ADDRESS + length, u8(char), PADDING);
  }
}

export function charAt(position: i32): i32 {
  assert(position >= 0 && position < textEnd + PADDING, 'read outside the text');
  countRead();
  return load<u8>(position, TEXT_ADDRESS);
}

export function charBefore(position: i32): i32 {
  assert(position >= 0 && position <= textEnd + PADDING, 'read outside the text');
  countRead();
  return load<u8>(position, TEXT_ADDRESS - 1);
}

export function vectorAt(position: i32): v128 {
  assert(position >= 0 && position + 16 <= textEnd + PADDING, 'read outside the text');
  countRead();
  return v128.load(position, TEXT_ADDRESS);
}
