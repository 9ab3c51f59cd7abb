// Finds the last place where a dependency can stand, by searching backwards.
//
// It cannot miss one. Every dependency has one of the words `import`, `from` and `require` (or
// `createRequire`), or a watched name. A keyword cannot have an escape, and a name that has one has
// `\u`. The search looks at each of these wherever it stands, even in a comment or a string, and
// rules one out only by a next character that no such phrase has, and that starts no comment. The
// reader then finishes whatever phrase or declaration the word is in. So a wrong guess costs time.

import { isWatching, startsWatchedName } from '../phrases/watched';
import { Char, isQuote, isSpace } from '../text/chars';
import { splat } from '../text/lanes';
import { literalVector } from '../text/literals';
import { spells } from '../text/search';
import { charAt, textEnd, textStart, vectorAt } from '../text/source';
import { STOP_OFFSET } from './stop-words';
import { watchedLanes } from './watched-stops';

const NO_PLACE = -1;
const STEP = 32;

/**
 * For each first letter from `f` on, the third and the fourth: `f.om`, `i.po` and `q.ir`. Plain
 * trigrams would stop at each `Component` and `Promise`.
 */
const THIRDS = 'o~~p~~~~~~~i~~~~';
const FOURTHS = 'm__o_______r____';

/** It lies as far into the word as the skimmer's stop does. */
export function findLastPlace(): i32 {
  if (!ASC_FEATURE_SIMD) {
    let position = textEnd - 1;
    while (position >= textStart && !isPlace(position)) position--;
    return position < textStart ? NO_PLACE : position + STOP_OFFSET;
  }
  for (let end = textEnd; end > textStart; end -= STEP) {
    if (!isWatching) end = skipUnlikelySteps(end);
    const start = max(end - STEP, textStart);
    let lanes = inline.always(placeLanes(start)) | (inline.always(placeLanes(start + 16)) << 16);
    while (lanes !== 0) {
      const index = 31 - clz(lanes);
      if (isPlace(start + index)) return start + index + STOP_OFFSET;
      lanes ^= 1 << index;
    }
  }
  return NO_PLACE;
}

/** It is a function of its own, with no call in it, so that V8 keeps its vectors in registers. */
function skipUnlikelySteps(from: i32): i32 {
  const thirds = literalVector(THIRDS);
  const fourths = literalVector(FOURTHS);
  const allF = splat(Char.LowerF);
  const backslashes = splat(Char.Backslash);
  const limit = textStart;
  let start = from - STEP;
  for (; start > limit; start -= STEP) {
    const low = inline.always(likelyLanes(start, thirds, fourths, allF, backslashes));
    const high = inline.always(likelyLanes(start + 16, thirds, fourths, allF, backslashes));
    if (v128.any_true(v128.or(low, high))) break;
  }
  return start + STEP;
}

/** A bit for each of 16 characters that may be a place. */
function placeLanes(position: i32): i32 {
  const thirds = literalVector(THIRDS);
  const fourths = literalVector(FOURTHS);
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
    i8x16.eq(i8x16.swizzle(thirds, letters), vectorAt(position + 2)),
    i8x16.eq(i8x16.swizzle(fourths, letters), vectorAt(position + 3)),
  );
  return v128.or(words, i8x16.eq(chars, backslashes));
}

function isPlace(position: i32): bool {
  if (isWatching && startsWatchedName(position)) return true;
  const first = charAt(position);
  if (first === Char.Backslash) return charAt(position + 1) === Char.LowerU;
  if (first === Char.LowerF)
    return spells(position, 'from') && mayLeadToString(nextAfter(position + 'from'.length));
  if (first === Char.LowerQ)
    return spells(position, 'quire') && mayCall(nextAfter(position + 'quire'.length));
  if (
    first !== Char.LowerI ||
    !spells(position, 'import') ||
    spells(position, 'import.meta.env') ||
    spells(position, 'import.meta.hot')
  )
    return false;
  const next = nextAfter(position + 'import'.length);
  return mayLeadToString(next) || charAt(next) === Char.OpenParen || charAt(next) === Char.Dot;
}

/** Past spaces, and the stars of a JSDoc comment's margin. */
function nextAfter(end: i32): i32 {
  let position = end;
  while (isSpace(charAt(position)) || charAt(position) === Char.Star) position++;
  return position;
}

function mayStartComment(position: i32): bool {
  return (
    spells(position, '/*') ||
    spells(position, '//') ||
    spells(position, '#!') ||
    spells(position, '<!--') ||
    spells(position, '-->')
  );
}

function mayLeadToString(position: i32): bool {
  return isQuote(charAt(position)) || mayStartComment(position);
}

/** `(`, `.resolve`, `?.`, type arguments, or the `)` of `(0, a.createRequire)(`. */
function mayCall(position: i32): bool {
  const char = charAt(position);
  if (char === Char.OpenParen || char === Char.Dot || char === Char.Question) return true;
  return char === Char.LessThan || char === Char.CloseParen || mayStartComment(position);
}
