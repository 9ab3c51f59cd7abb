// The plain twin of `stops-simd`, for the build without WebAssembly.

import { mayHoldElements } from '../mode';
import { Char, isClosingBracket, isOpeningBracket, isQuote } from '../text/chars';
import { charAt, textEnd } from '../text/source';
import { skipString } from '../text/spans';
import { ENTRY_SIZE, entryOf, mark, markBits, Plane } from './ledger';
import { depth, setDepth } from './level';
import { isLikelyStopWord, isStopLetter } from './stop-words';

const enum Kind {
  Plain,
  Opener,
  Closer,
  Quote,
  Stop,
  LessThan,
  Letter,
}

const KINDS = memory.data(256);

if (!ASC_FEATURE_SIMD) {
  for (let char: i32 = 0; char < 256; char++) store<u8>(char, kindOf(char), KINDS);
}

function kindOf(char: i32): Kind {
  if (isOpeningBracket(char)) return Kind.Opener;
  if (isClosingBracket(char)) return Kind.Closer;
  if (isQuote(char)) return Kind.Quote;
  if (char === Char.LessThan) return Kind.LessThan;
  if (isStopLetter(char)) return Kind.Letter;
  const isStop =
    char === Char.Slash || char === Char.Backtick || char === Char.Backslash || char === Char.End;
  return isStop ? Kind.Stop : Kind.Plain;
}

/** It has no first pass. Of the kinds, it notes only the brackets, as it meets them. */
export function clearLedgerFrom(position: i32): void {
  const start = entryOf(position);
  memory.fill(start, 0, entryOf(textEnd) + ENTRY_SIZE - start);
}

function markCode(from: i32, to: i32): void {
  for (let position = from; position < to; position = (position | 31) + 1) {
    const upToEnd = (position | 31) < to ? -1 : (1 << to) - 1;
    markBits(Plane.Code, position, (-1 << position) & upToEnd);
  }
}

/** See `nextStopSimd`. */
export function nextStopScalar(from: i32): i32 {
  let open = depth;
  let codeStart = from;
  let position = from;
  for (; ; position++) {
    const kind = i32(load<u8>(charAt(position), KINDS));
    if (kind === Kind.Plain) continue;
    if (kind === Kind.Opener) {
      open++;
      mark(Plane.High, position);
    } else if (kind === Kind.Closer) {
      mark(Plane.High, position);
      mark(Plane.Low, position);
      if (open === 0) break;
      open--;
    } else if (kind === Kind.Letter) {
      if (isLikelyStopWord(position)) break;
    } else if (kind === Kind.Quote) {
      markCode(codeStart, position);
      const end = skipString(position + 1, charAt(position));
      if (end < 0) return end;
      position = end - 1;
      codeStart = position;
    } else if (kind === Kind.Stop || mayHoldElements()) {
      break;
    }
  }
  markCode(codeStart, position);
  setDepth(open);
  return position;
}
