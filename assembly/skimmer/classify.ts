// The skimmer's first pass. With no branch on the text, it writes each character's kind to the
// ledger, 16 at a time.
//
// A kind is two bits, one for each plane. One table look-up finds it, where compares would take
// twice the instructions:
//
//   1. `slot = (char ^ max(char, 56) >> 2) & 15` gives each wanted character a slot of its own.
//   2. The slot holds `wanted ^ kind`. XOR with the character leaves the kind if it is the wanted
//      one, and otherwise a number above 15. Subtracting from 3 gives the planes, or stops at zero.
//
// It works a window ahead of the skimmer, so that the skimmer finds text and ledger in the cache,
// and most of a long comment is never classified.

import { INSPECTS } from '../features';
import { mayHoldElements } from '../mode';
import { unusedCount } from '../output/unused-names';
import { isWatching } from '../phrases/watched';
import { Char } from '../text/chars';
import { splat } from '../text/lanes';
import { textEnd, vectorAt } from '../text/source';
import { lastPlace } from '../tokens/early-stop';
import { BLOCK_LENGTH, ENTRY_SIZE, entryOf, noteFilledFrom, Plane } from './ledger';
import {
  FIRST_OF_PORT,
  FIRST_OF_QUIRE,
  SECOND_OF_PORT,
  SECOND_OF_QUIRE,
  stopWordLanes,
  THIRD_OF_PORT,
} from './stop-words';
import { markUnusedNames } from './use-stops';
import { markWatchedNames } from './watched-stops';

const SLOT_FLOOR = 56;
const SLOT_COUNT = 16;
/** Differs in its high bits from every character that has a free slot. */
const FREE_SLOT: u8 = 0xf0;
const KIND_SHIFT = 6;
/** A window is short after a jump, as another may follow, and grows while the skimmer runs on. */
const MIN_WINDOW_LENGTH = 256;
const MAX_WINDOW_LENGTH = 8192;

let windowLength: i32 = 0;

/** The ledger is filled up to this block. */
export let classifiedEnd: i32 = 0;

const BOTH_PLANES = 0b11;

/** The planes that a character is not in. */
const enum Kind {
  Stop = 0b00,
  Opener = 0b01,
  Closer = 0b10,
}

const SLOTS = memory.data<u8>([
  u8(Char.End ^ Kind.Stop),
  u8(Char.Slash ^ Kind.Stop),
  u8(Char.CloseBrace ^ Kind.Closer),
  u8(Char.LessThan ^ Kind.Stop),
  FREE_SLOT,
  u8(Char.OpenBrace ^ Kind.Opener),
  u8(Char.OpenParen ^ Kind.Opener),
  u8(Char.CloseParen ^ Kind.Closer),
  u8(Char.Backtick ^ Kind.Stop),
  u8(Char.SingleQuote ^ Kind.Stop),
  u8(Char.CloseBracket ^ Kind.Closer),
  u8(Char.Backslash ^ Kind.Stop),
  u8(Char.DoubleQuote ^ Kind.Stop),
  u8(Char.OpenBracket ^ Kind.Opener),
  FREE_SLOT,
  FREE_SLOT,
]);
const LESS_THAN_SLOT = 3;

export function resetClassifier(): void {
  classifiedEnd = -1;
  store<u8>(SLOTS, mayHoldElements() ? Char.LessThan : FREE_SLOT, LESS_THAN_SLOT);
}

/** Classifies 16 characters. `address` is that of their bits in the first plane. */
function classifyVector(
  position: i32,
  address: i32,
  slots: v128,
  floor: v128,
  nibble: v128,
  kindBits: v128,
  keywords: v128,
): void {
  const chars = vectorAt(position);
  const mixed = v128.xor(chars, i16x8.shr_u(i8x16.max_u(chars, floor), 2));
  const entries = i8x16.swizzle(slots, v128.and(mixed, nibble));
  const kinds = v128.or(i8x16.sub_sat_u(kindBits, v128.xor(entries, chars)), keywords);
  // A mask takes the top bit of each byte, and doubling brings the next one up.
  const openers = i16x8.shl(kinds, KIND_SHIFT);
  store<u16>(address, i8x16.bitmask(openers), Plane.Openers);
  store<u16>(address, i8x16.bitmask(i8x16.add(openers, openers)), Plane.Closers);
}

/** Fills a window of the ledger from this position on, with nothing marked as text. */
function classifyWindow(position: i32): void {
  let block = position & -BLOCK_LENGTH;
  if (classifiedEnd < 0) noteFilledFrom(block);

  const slots = v128.load(SLOTS);
  const floor = splat(SLOT_FLOOR);
  const nibble = splat(SLOT_COUNT - 1);
  const kindBits = splat(BOTH_PLANES);
  const allP = splat(FIRST_OF_PORT);
  const allO = splat(SECOND_OF_PORT);
  const allT = splat(THIRD_OF_PORT);
  const allQ = splat(FIRST_OF_QUIRE);
  const allI = splat(SECOND_OF_QUIRE);
  windowLength =
    block === classifiedEnd ? min(windowLength * 4, MAX_WINDOW_LENGTH) : MIN_WINDOW_LENGTH;
  let end = min(block + windowLength, textEnd + 1);
  if (INSPECTS && block <= lastPlace) end = min(end - 1, lastPlace) + 1;
  let entry = entryOf(block);
  do {
    inline.always(
      classifyVector(
        block,
        entry,
        slots,
        floor,
        nibble,
        kindBits,
        inline.always(stopWordLanes(block, allP, allO, allT, allQ, allI)),
      ),
    );
    inline.always(
      classifyVector(
        block + 16,
        entry + 2,
        slots,
        floor,
        nibble,
        kindBits,
        inline.always(stopWordLanes(block + 16, allP, allO, allT, allQ, allI)),
      ),
    );
    inline.always(
      classifyVector(
        block + 32,
        entry + 4,
        slots,
        floor,
        nibble,
        kindBits,
        inline.always(stopWordLanes(block + 32, allP, allO, allT, allQ, allI)),
      ),
    );
    inline.always(
      classifyVector(
        block + 48,
        entry + 6,
        slots,
        floor,
        nibble,
        kindBits,
        inline.always(stopWordLanes(block + 48, allP, allO, allT, allQ, allI)),
      ),
    );
    store<u64>(entry, 0, Plane.Text);
    block += BLOCK_LENGTH;
    entry += ENTRY_SIZE;
  } while (block < end);
  // A stop just past the window brings the skimmer back for more.
  store<u64>(entry, 1, Plane.Openers);
  store<u64>(entry, 1, Plane.Closers);
  classifiedEnd = block;
  if (INSPECTS && unusedCount > 0) markUnusedNames(position & -BLOCK_LENGTH, block);
  if (INSPECTS && isWatching) markWatchedNames(position & -BLOCK_LENGTH, block);
}

/** Makes sure that the ledger has this position. */
export function classifyThrough(position: i32): void {
  if (position < classifiedEnd) return;
  if (ASC_FEATURE_SIMD) {
    classifyWindow(position);
  } else {
    // Without vectors there is no first pass. The skimmer notes brackets as it meets them.
    noteFilledFrom(position);
    memory.fill(entryOf(position), 0, entryOf(textEnd) + ENTRY_SIZE - entryOf(position));
    classifiedEnd = i32.MAX_VALUE;
  }
}
