// The words that the skimmer stops at. A few letters pick each out, and a false alarm only costs
// time:
//
//   import    export      exports    require
//     po t      po t        po t       q i        the last two count only with `READS_PHRASES`

import { READS_PHRASES } from '../features';
import { isPhraseWord } from '../phrases/phrases';
import { TEXT_ADDRESS } from '../protocol';
import { charAt } from '../text/source';
import { Word } from '../text/words';

/** The skimmer stops this far into a word. */
export const STOP_OFFSET = 2;

// The table: each row of words, and how far after the stop the other letters lie that are tested.
// `scripts/words.js` puts in the letter that a row has at an index, and fails if its words differ.
const PORT = [Word.Import, Word.Export, Word.Exports];
const PORT_SECOND = 1;
const PORT_THIRD = 3;
const QUIRE = [Word.Require];
const QUIRE_SECOND = 2;

export const FIRST_OF_PORT: i32 = sharedLetter(PORT, STOP_OFFSET);
export const SECOND_OF_PORT: i32 = sharedLetter(PORT, STOP_OFFSET + PORT_SECOND);
export const THIRD_OF_PORT: i32 = sharedLetter(PORT, STOP_OFFSET + PORT_THIRD);
export const FIRST_OF_QUIRE: i32 = sharedLetter(QUIRE, STOP_OFFSET);
export const SECOND_OF_QUIRE: i32 = sharedLetter(QUIRE, STOP_OFFSET + QUIRE_SECOND);

export function isStopWord(word: i32): bool {
  return word === Word.Import || word === Word.Export || (READS_PHRASES && isPhraseWord(word));
}

/** Whether the skimmer may have to stop at this character. */
export function isStopLetter(char: i32): bool {
  return char === FIRST_OF_PORT || (READS_PHRASES && char === FIRST_OF_QUIRE);
}

/** The plain twin of `stopWordLanes`, for a position that holds a stop letter. */
export function isLikelyStopWord(position: i32): bool {
  if (READS_PHRASES && charAt(position) === FIRST_OF_QUIRE)
    return charAt(position + QUIRE_SECOND) === SECOND_OF_QUIRE;
  return (
    charAt(position + PORT_SECOND) === SECOND_OF_PORT &&
    charAt(position + PORT_THIRD) === THIRD_OF_PORT
  );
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
  const isO = i8x16.eq(v128.load(position, TEXT_ADDRESS + PORT_SECOND), allO);
  const isT = i8x16.eq(v128.load(position, TEXT_ADDRESS + PORT_THIRD), allT);
  const isPort = v128.and(i8x16.eq(first, allP), v128.and(isO, isT));
  if (!READS_PHRASES) return isPort;
  const isI = i8x16.eq(v128.load(position, TEXT_ADDRESS + QUIRE_SECOND), allI);
  return v128.or(isPort, v128.and(i8x16.eq(first, allQ), isI));
}
