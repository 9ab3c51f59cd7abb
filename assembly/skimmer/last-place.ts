// Finds the last place where a dependency can stand, by searching backwards.
//
// It looks at each stem of `loads.ts`, each escape and each watched name, wherever it stands. The
// reader then finishes whatever phrase or declaration that is in. So a wrong guess only costs time.

import { INSPECTS } from '../features';
import { CODE_STEMS, mayLoadAt } from '../loads';
import { isWatching, startsWatchedName } from '../phrases/watched';
import { TEXT_ADDRESS } from '../protocol';
import { Char } from '../text/chars';
import { splat } from '../text/lanes';
import { lengthOf, literalCharAt, wordEndIn } from '../text/literals';
import { vectorAt } from '../text/source';
import { usesFilters } from '../text/work';
import { STOP_OFFSET } from './stop-words';
import { watchedLanes } from './watched-stops';

export const NO_PLACE = -1;
const STEP = 32;

/**
 * For each first letter from `f` on, a stem's third and fourth: `f.om`, `i.po` and `q.ir`. Plain
 * trigrams would stop at each `Component` and `Promise`.
 */
const THIRDS = memory.data(16, 16);
const FOURTHS = memory.data(16, 16);
if (INSPECTS && ASC_FEATURE_SIMD) fillStemTables();

function fillStemTables(): void {
  for (let stem: i32 = 0; stem < lengthOf(CODE_STEMS); stem = wordEndIn(CODE_STEMS, stem) + 1) {
    const slot = literalCharAt(CODE_STEMS, stem) - Char.LowerF;
    assert(u32(slot) < 16 && load<u8>(THIRDS + slot) === 0, 'a stem has no slot of its own');
    store<u8>(THIRDS + slot, literalCharAt(CODE_STEMS, stem + 2));
    store<u8>(FOURTHS + slot, literalCharAt(CODE_STEMS, stem + 3));
  }
}

/** The last in `[from, to)`, or NO_PLACE. It lies as far into the word as the skimmer's stop does. */
export function findLastPlace(from: i32, to: i32): i32 {
  if (!usesFilters()) return i32.MAX_VALUE;
  if (!ASC_FEATURE_SIMD) {
    let position = to - 1;
    while (position >= from && !isPlace(position)) position--;
    return position < from ? NO_PLACE : position + STOP_OFFSET;
  }
  for (let end = to; end > from; end -= STEP) {
    if (!isWatching) end = skipUnlikelySteps(from, end);
    const start = max(end - STEP, from);
    let lanes = inline.always(placeLanes(start)) | (inline.always(placeLanes(start + 16)) << 16);
    lanes &= -1 >>> (STEP - (end - start));
    while (lanes !== 0) {
      const index = 31 - clz(lanes);
      if (isPlace(start + index)) return start + index + STOP_OFFSET;
      lanes ^= 1 << index;
    }
  }
  return NO_PLACE;
}

/** It is a function of its own, with no call in it, so that V8 keeps its vectors in registers. */
function skipUnlikelySteps(limit: i32, end: i32): i32 {
  const thirds = v128.load(THIRDS);
  const fourths = v128.load(FOURTHS);
  const allF = splat(Char.LowerF);
  const backslashes = splat(Char.Backslash);
  let start = end - STEP;
  for (; start > limit; start -= STEP) {
    const low = inline.always(likelyLanes(start, thirds, fourths, allF, backslashes));
    const high = inline.always(likelyLanes(start + 16, thirds, fourths, allF, backslashes));
    if (v128.any_true(v128.or(low, high))) break;
  }
  return start + STEP;
}

/** A bit for each of 16 characters that may be a place. */
function placeLanes(position: i32): i32 {
  const thirds = v128.load(THIRDS);
  const fourths = v128.load(FOURTHS);
  const likely = inline.always(
    likelyLanes(position, thirds, fourths, splat(Char.LowerF), splat(Char.Backslash)),
  );
  return i8x16.bitmask(likely) | (isWatching ? watchedLanes(position) : 0);
}

function likelyLanes(
  position: i32,
  thirds: v128,
  fourths: v128,
  allF: v128,
  backslashes: v128,
): v128 {
  const chars = vectorAt(position);
  const letters = i8x16.sub(chars, allF);
  const words = v128.and(
    i8x16.eq(i8x16.swizzle(thirds, letters), v128.load(position, TEXT_ADDRESS + 2)),
    i8x16.eq(i8x16.swizzle(fourths, letters), v128.load(position, TEXT_ADDRESS + 3)),
  );
  return v128.or(words, i8x16.eq(chars, backslashes));
}

function isPlace(position: i32): bool {
  return (isWatching && startsWatchedName(position)) || mayLoadAt(position);
}
