// A bit for the first and the last character of each comment that has been passed. With these, a
// phrase can be read backwards as surely as forwards. Only `READS_PHRASES` binaries keep them, and
// only the tokenizer and the skimmer set them, as they pass.
//
//   a /* b */ . c // d
//   ..1.....1.....1..1

import { READS_PHRASES } from '../features';
import { Char, isSpace } from './chars';
import { charAt, textEnd, textStart } from './source';
import { skipComment, skipSpaces } from './spans';
import { countRead } from './work';

let marksAddress: i32 = 0;
/** No mark lies at or past this position. */
let marksEnd: i32 = 0;

/** The skimmer has marked all comments before this, so any other there is the text of an element. */
let settledEnd: i32 = 0;

/**
 * The end of the latest regex, JSX, or text of a template with substitutions. Those cannot be read
 * backwards, so no look back goes past this. What lies after it is comments, strings and symbols.
 */
export let lookBackFloor: i32 = 0;

export function noteOpaqueEnd(end: i32): void {
  lookBackFloor = max(lookBackFloor, end);
}

export function settleCommentsBefore(position: i32): void {
  settledEnd = position;
}

/** Puts the marks for a text of this length at an address, and returns the address after them. */
export function placeCommentMarks(address: i32, length: i32): i32 {
  marksAddress = address;
  settledEnd = 0;
  lookBackFloor = textStart;
  return address + (((length >> 3) + 128) & ~63);
}

function addressOf(position: i32): i32 {
  countRead();
  return marksAddress + ((position >> 5) << 2);
}

export function setLookBackFloor(position: i32): void {
  lookBackFloor = position;
}

/** Clears the marks in `[from, to]`, and perhaps some after that. */
export function clearCommentMarks(from: i32, to: i32): void {
  marksEnd = from;
  let address = addressOf(from);
  store<i32>(address, load<i32>(address) & ((1 << from) - 1));
  const last = addressOf(to);
  for (address += 4; address <= last; address += ASC_FEATURE_SIMD ? 16 : 4) {
    if (ASC_FEATURE_SIMD) v128.store(address, i8x16.splat(0));
    else store<i32>(address, 0);
  }
}

function setMark(position: i32): void {
  const address = addressOf(position);
  store<i32>(address, load<i32>(address) | (1 << position));
}

export function markComment(start: i32, end: i32): void {
  if (start < settledEnd) return;
  setMark(start);
  setMark(end - 1);
  marksEnd = max(marksEnd, end);
}

/** Skips trivia as `skipTrivia` does, for a reader that knows it to be in code and moves past it. */
export function passTrivia(from: i32): i32 {
  let position = from;
  while (true) {
    position = inline.always(skipSpaces(position));
    if (charAt(position) !== Char.Slash) return position;
    const end = inline.always(skipComment(position));
    if (end === position) return position;
    if (READS_PHRASES) inline.always(markComment(position, end));
    position = end;
  }
}

/** For text that has been tried as code, and may turn out to be that of an element. */
export function forgetCommentsFrom(position: i32): void {
  const from = max(position, settledEnd);
  if (marksEnd > from) clearCommentMarks(from, marksEnd);
}

/** The last mark in `[textStart, position)`, which must exist. */
function markBefore(position: i32): i32 {
  let base = position & ~31;
  let marks = load<i32>(addressOf(base)) & ((1 << position) - 1);
  while (marks === 0 && base > textStart) {
    base -= 32;
    marks = load<i32>(addressOf(base));
  }
  assert(marks !== 0, 'a comment has no start');
  return base + 31 - clz(marks);
}

/** The first mark at or after this position, or `textEnd`. */
export function markAfter(position: i32): i32 {
  if (ASC_FEATURE_SIMD) {
    let inBlock = u64.MAX_VALUE << u64(position);
    for (let base = position & ~63; base < marksEnd; base += 64, inBlock = u64.MAX_VALUE) {
      const marks = load<u64>(addressOf(base)) & inBlock;
      if (marks !== 0) return base + i32(ctz(marks));
    }
    return textEnd;
  }
  let inRange = -1 << position;
  for (let base = position & ~31; base < marksEnd; base += 32, inRange = -1) {
    const marks = load<i32>(addressOf(base)) & inRange;
    if (marks !== 0) return base + ctz(marks);
  }
  return textEnd;
}

/** The end of the token before this place between tokens, or the floor. */
export function skipTriviaBefore(from: i32): i32 {
  let position = from;
  while (position > lookBackFloor) {
    const last = position - 1;
    if ((load<i32>(addressOf(last)) >>> last) & 1) position = markBefore(last);
    else if (isSpace(charAt(last))) position = last;
    else break;
  }
  return position;
}
