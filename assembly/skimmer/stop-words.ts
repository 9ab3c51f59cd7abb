// The words that the skimmer stops at. A few letters pick each out, and a false alarm only costs
// time:
//
//   import    export      exports    require
//     po t      po t        po t       q i        the last two count only with `READS_PHRASES`

import { READS_PHRASES } from '../features';
import { isPhraseWord } from '../phrases/phrases';
import { TEXT_ADDRESS } from '../protocol';
import { Char } from '../text/chars';
import { charAt } from '../text/source';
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
  if (READS_PHRASES && charAt(position) === Char.LowerQ)
    return charAt(position + 2) === Char.LowerI;
  return charAt(position + 1) === Char.LowerO && charAt(position + 3) === Char.LowerT;
}

/** All ones in each of the 16 lanes from this position where the skimmer has to stop. */
export function stopWordLanes(
  position: i32,
  allP: v128,
  allO: v128,
  allT: v128,
  allQ: v128,
  allI: v128,
): v128 {
  const first = v128.load(position, TEXT_ADDRESS);
  const isO = i8x16.eq(v128.load(position, TEXT_ADDRESS + 1), allO);
  const isT = i8x16.eq(v128.load(position, TEXT_ADDRESS + 3), allT);
  const isPort = v128.and(i8x16.eq(first, allP), v128.and(isO, isT));
  if (!READS_PHRASES) return isPort;
  const isI = i8x16.eq(v128.load(position, TEXT_ADDRESS + 2), allI);
  return v128.or(isPort, v128.and(i8x16.eq(first, allQ), isI));
}
