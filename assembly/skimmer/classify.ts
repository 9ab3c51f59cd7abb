// The skimmer's first pass. With no branch on the text, it writes each character's kind to the
// ledger, 16 at a time.
//
// A kind is three bits, at the top of a byte, so a block costs three mask extractions and not one
// for each kind. Two table look-ups find it, where compares would take twice the instructions:
//
//   1. `slot = (char ^ max(char, 56) >> 2) & 15` gives each wanted character a slot of its own.
//   2. The slot holds `wanted ^ kind`. XOR with the character leaves the kind if it is the wanted
//      one, and otherwise a number above 15, for which a look-up gives zero.

import { CHUNK_LENGTH, Mode, TEXT_ADDRESS } from '../protocol';
import { inMode } from '../run';
import { Char } from '../text/chars';
import { lanesOf, textLength, vectorAt } from '../text/source';
import { BLOCK_LENGTH, ENTRY_SIZE, entryOf, Kind, Plane } from './ledger';

const SLOT_FLOOR: i8 = 56;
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

/** The `p` of `import` and `export`, which share `port`. `exports` is too common to stop at. */
function keywordLanes(chars: v128, position: i32): v128 {
  const letterO = lanesOf(v128.load(position, TEXT_ADDRESS + 1), Char.LowerO);
  const letterT = lanesOf(v128.load(position, TEXT_ADDRESS + 3), Char.LowerT);
  const letterS = lanesOf(v128.load(position, TEXT_ADDRESS + 4), Char.LowerS);
  return v128.andnot(v128.and(lanesOf(chars, Char.LowerP), v128.and(letterO, letterT)), letterS);
}

function kindsAt(position: i32, slots: v128): v128 {
  const chars = vectorAt(position);
  const mixed = v128.xor(chars, i16x8.shr_u(i8x16.max_u(chars, i8x16.splat(SLOT_FLOOR)), 2));
  const entries = i8x16.swizzle(slots, v128.and(mixed, i8x16.splat(15)));
  const kinds = i8x16.swizzle(kindTable(), v128.xor(entries, chars));
  return v128.or(kinds, inline.always(keywordLanes(chars, position)));
}

/** `address` is that of these 16 characters' bits in the high plane. */
function storeKinds(address: i32, kinds: v128): void {
  // A mask takes the top bit of each byte, and doubling brings the next one up.
  const doubled = i8x16.add(kinds, kinds);
  store<u16>(address, i8x16.bitmask(kinds), Plane.High);
  store<u16>(address, i8x16.bitmask(doubled), Plane.Middle);
  store<u16>(address, i8x16.bitmask(i8x16.add(doubled, doubled)), Plane.Low);
}

function classifyBlocks(from: i32, to: i32): void {
  const slots = slotTable(inMode(Mode.Jsx));
  let entry = entryOf(from);
  let block = from;
  // V8 lifts the constants out of this loop only if its body is sure to run.
  do {
    inline.always(storeKinds(entry, kindsAt(block, slots)));
    inline.always(storeKinds(entry + 2, kindsAt(block + 16, slots)));
    inline.always(storeKinds(entry + 4, kindsAt(block + 32, slots)));
    inline.always(storeKinds(entry + 6, kindsAt(block + 48, slots)));
    store<u64>(entry, 0, Plane.Code);
    block += BLOCK_LENGTH;
    entry += ENTRY_SIZE;
  } while (block < to);
}

/** Fills the ledger from this position to the end of the text, with nothing marked as code. */
export function classifyFrom(position: i32): void {
  for (let from = position & -BLOCK_LENGTH; from <= textLength; from += CHUNK_LENGTH) {
    classifyBlocks(from, min(from + CHUNK_LENGTH, textLength + 1));
  }
}
