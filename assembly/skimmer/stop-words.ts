// The words that the skimmer stops at. A few letters pick each out, and a false alarm only costs
// time:
//
//   import    export       but not exports, which is common
//     po t      po t

import { TEXT_ADDRESS } from '../protocol';
import { Char } from '../text/chars';
import { charAt, pinnedSplat } from '../text/source';
import { Word } from '../text/words';

/** The skimmer stops this far into a word. */
export const STOP_OFFSET = 2;

export function isStopWord(word: i32): bool {
  return word === Word.Import || word === Word.Export;
}

/** Whether the skimmer may have to stop at this character. */
export function isStopLetter(char: i32): bool {
  return char === Char.LowerP;
}

/** The plain twin of `stopWordLanes`, for a position that holds a stop letter. */
export function isLikelyStopWord(position: i32): bool {
  return charAt(position + 1) === Char.LowerO && charAt(position + 3) === Char.LowerT;
}

/** The letters that `stopWordLanes` compares with, which its caller keeps in registers. */
export function probeLetter(index: i32): v128 {
  if (index === 0) return pinnedSplat(Char.LowerP);
  if (index === 1) return pinnedSplat(Char.LowerO);
  return pinnedSplat(index === 2 ? Char.LowerT : Char.LowerS);
}

/** All ones in each of the 16 lanes from this position where the skimmer has to stop. */
export function stopWordLanes(position: i32, allP: v128, allO: v128, allT: v128, allS: v128): v128 {
  const isP = i8x16.eq(v128.load(position, TEXT_ADDRESS), allP);
  const isO = i8x16.eq(v128.load(position, TEXT_ADDRESS + 1), allO);
  const isT = i8x16.eq(v128.load(position, TEXT_ADDRESS + 3), allT);
  const isS = i8x16.eq(v128.load(position, TEXT_ADDRESS + 4), allS);
  return v128.andnot(v128.and(isP, v128.and(isO, isT)), isS);
}
