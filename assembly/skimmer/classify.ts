// The skimmer's first pass. With no branch on the text, it writes each character's kind to the
// ledger, 16 at a time.
//
// A kind is three bits, at the top of a byte, so a block costs three mask extractions and not one
// for each kind. Two table look-ups find it, where compares would take twice the instructions:
//
//   1. `slot = (char ^ max(char, 56) >> 2) & 15` gives each wanted character a slot of its own.
//   2. The slot holds `wanted ^ kind`. XOR with the character leaves the kind if it is the wanted
//      one, and otherwise a number above 15, for which a look-up gives zero.

import { mayHoldElements } from '../mode';
import { CHUNK_LENGTH } from '../protocol';
import { Char } from '../text/chars';
import { pinned, pinnedSplat, textEnd, vectorAt } from '../text/source';
import { BLOCK_LENGTH, ENTRY_SIZE, entryOf, Kind, Plane } from './ledger';
import { probe, stopWordLanes } from './stop-words';

const SLOT_FLOOR = 56;
const SLOT_COUNT = 16;
/** Differs in its high bits from every character that has a free slot. */
const FREE_SLOT: i8 = -16;
const KIND_SHIFT = 5;

/** CR and `<` have the same slot. Without CR, a string that a lone CR breaks goes unreported. */
function slotTable(stopsAtLessThan: bool): v128 {
  const table = i8x16(
    i8(Char.End ^ Kind.Escape),
    i8(Char.Slash ^ Kind.CodeStop),
    i8(Char.CloseBrace ^ Kind.Closer),
    i8(Char.CarriageReturn ^ Kind.LineEnd),
    i8(Char.LineFeed ^ Kind.LineEnd),
    i8(Char.OpenBrace ^ Kind.Opener),
    i8(Char.OpenParen ^ Kind.Opener),
    i8(Char.CloseParen ^ Kind.Closer),
    i8(Char.Backtick ^ Kind.CodeStop),
    i8(Char.SingleQuote ^ Kind.SingleQuote),
    i8(Char.CloseBracket ^ Kind.Closer),
    i8(Char.Backslash ^ Kind.Escape),
    i8(Char.DoubleQuote ^ Kind.DoubleQuote),
    i8(Char.OpenBracket ^ Kind.Opener),
    FREE_SLOT,
    FREE_SLOT,
  );
  return stopsAtLessThan ? i8x16.replace_lane(table, 3, i8(Char.LessThan ^ Kind.CodeStop)) : table;
}

function kindTable(): v128 {
  return i16x8.shl(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 0, 0, 0, 0, 0, 0, 0, 0), KIND_SHIFT);
}

/** Classifies 16 characters. `address` is that of their bits in the high plane. */
function classifyVector(
  position: i32,
  address: i32,
  floor: v128,
  nibble: v128,
  slots: v128,
  kinds: v128,
  allP: v128,
  allO: v128,
  allT: v128,
  allFifth: v128,
  allQ: v128,
  allR: v128,
): void {
  const chars = vectorAt(position);
  const mixed = v128.xor(chars, i16x8.shr_u(i8x16.max_u(chars, floor), 2));
  const entries = i8x16.swizzle(slots, v128.and(mixed, nibble));
  const symbols = i8x16.swizzle(kinds, v128.xor(entries, chars));

  const keywords = inline.always(stopWordLanes(position, allP, allO, allT, allFifth, allQ, allR));

  // A mask takes the top bit of each byte, and doubling brings the next one up.
  const high = v128.or(symbols, keywords);
  const middle = i8x16.add(high, high);
  store<u16>(address, i8x16.bitmask(high), Plane.High);
  store<u16>(address, i8x16.bitmask(middle), Plane.Middle);
  store<u16>(address, i8x16.bitmask(i8x16.add(middle, middle)), Plane.Low);
}

function classifyBlocks(from: i32, to: i32): void {
  const floor = pinnedSplat(SLOT_FLOOR);
  const nibble = pinnedSplat(SLOT_COUNT - 1);
  const slots = slotTable(mayHoldElements());
  const kinds = pinned(kindTable());
  const allP = probe(0);
  const allO = probe(1);
  const allT = probe(2);
  const allFifth = probe(3);
  const allQ = probe(4);
  const allR = probe(5);
  let entry = entryOf(from);
  let block = from;
  do {
    inline.always(
      classifyVector(
        block,
        entry,
        floor,
        nibble,
        slots,
        kinds,
        allP,
        allO,
        allT,
        allFifth,
        allQ,
        allR,
      ),
    );
    inline.always(
      classifyVector(
        block + 16,
        entry + 2,
        floor,
        nibble,
        slots,
        kinds,
        allP,
        allO,
        allT,
        allFifth,
        allQ,
        allR,
      ),
    );
    inline.always(
      classifyVector(
        block + 32,
        entry + 4,
        floor,
        nibble,
        slots,
        kinds,
        allP,
        allO,
        allT,
        allFifth,
        allQ,
        allR,
      ),
    );
    inline.always(
      classifyVector(
        block + 48,
        entry + 6,
        floor,
        nibble,
        slots,
        kinds,
        allP,
        allO,
        allT,
        allFifth,
        allQ,
        allR,
      ),
    );
    store<u64>(entry, 0, Plane.Code);
    block += BLOCK_LENGTH;
    entry += ENTRY_SIZE;
  } while (block < to);
}

/** Fills the ledger from this position to the end of the text, with nothing marked as code. */
export function classifyFrom(position: i32): void {
  // A call that is running stays in V8's baseline code, so one long loop would start slowly.
  for (let from = position & -BLOCK_LENGTH; from <= textEnd; from += CHUNK_LENGTH) {
    classifyBlocks(from, min(from + CHUNK_LENGTH, textEnd + 1));
  }
}
