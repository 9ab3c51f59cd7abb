// The words that the skimmer stops at. A few letters pick each out, and a false alarm only costs
// time:
//
//   import    export      exports    require
//     po t      po t        po t       q  re      the last two only with `READS_PHRASES`
//
// Without that, an `s` after the `t` rules the word out, since `exports` is common.

import { READS_PHRASES } from '../features';
import { isPhraseWord } from '../phrases/phrases';
import { TEXT_ADDRESS } from '../protocol';
import { Char } from '../text/chars';
import { charAt, pinnedSplat } from '../text/source';
import { Word } from '../text/words';

/** The skimmer stops this far into a word. */
export const STOP_OFFSET = 2;

export function isStopWord(word: i32): bool {
  return word === Word.Import || word === Word.Export || (READS_PHRASES && isPhraseWord(word));
}

/** Whether the skimmer may have to stop at this character. */
export function isStopLetter(char: i32): bool {
  return char === Char.LowerP || (READS_PHRASES && char === Char.LowerQ);
}

/** The plain twin of `stopWordLanes`, for a position that holds a stop letter. */
export function isLikelyStopWord(position: i32): bool {
  const fourth = charAt(position + 3);
  if (READS_PHRASES && charAt(position) === Char.LowerQ) return fourth === Char.LowerR;
  return charAt(position + 1) === Char.LowerO && fourth === Char.LowerT;
}

/** The letters that `stopWordLanes` compares with, which its caller keeps in registers. */
export function probe(index: i32): v128 {
  if (index === 0) return pinnedSplat(Char.LowerP);
  if (index === 1) return pinnedSplat(Char.LowerO);
  if (index === 2) return pinnedSplat(Char.LowerT);
  if (index === 3) return pinnedSplat(READS_PHRASES ? Char.LowerE : Char.LowerS);
  return pinnedSplat(index === 4 ? Char.LowerQ : Char.LowerR);
}

/** All ones in each of the 16 lanes from this position where the skimmer has to stop. */
export function stopWordLanes(
  position: i32,
  allP: v128,
  allO: v128,
  allT: v128,
  allFifth: v128,
  allQ: v128,
  allR: v128,
): v128 {
  const first = v128.load(position, TEXT_ADDRESS);
  const fourth = v128.load(position, TEXT_ADDRESS + 3);
  const isO = i8x16.eq(v128.load(position, TEXT_ADDRESS + 1), allO);
  const isPort = v128.and(i8x16.eq(first, allP), v128.and(isO, i8x16.eq(fourth, allT)));
  const hasFifth = i8x16.eq(v128.load(position, TEXT_ADDRESS + 4), allFifth);
  if (!READS_PHRASES) return v128.andnot(isPort, hasFifth);
  return v128.or(
    isPort,
    v128.and(v128.and(i8x16.eq(first, allQ), i8x16.eq(fourth, allR)), hasFifth),
  );
}
