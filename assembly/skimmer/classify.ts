// Sorts 16 characters at once into the seven kinds that the skimmer cares about.
//
// A kind is three bits, at the top of a byte, so a block costs three mask extractions and not one
// for each kind. Two table look-ups find it, where compares would take twice the instructions:
//
//   1. `slot = (char ^ max(char, 56) >> 2) & 15` gives each wanted character a slot of its own.
//   2. The slot holds `wanted ^ kind`. XOR with the character leaves the kind if it is the wanted
//      one, and otherwise a number above 15, for which a look-up gives zero.

import { Char } from '../text/chars';
import { lanesOf, vectorAt } from '../text/source';

/** Binary digits name the bits: the high one, the middle one and the low one. */
const enum Kind {
  /** Matters only in a string. */
  LineEnd = 0b001,
  DoubleQuote = 0b010,
  SingleQuote = 0b011,
  Opener = 0b100,
  Closer = 0b101,
  /** Matters in code and in strings. */
  Stop = 0b110,
  /** Matters only in code. All its bits are set, so that the lanes of a compare can join it. */
  CodeStop = 0b111,
}

const SLOT_FLOOR: i8 = 56;
/** Differs in its high bits from every character that has a free slot. */
const FREE_SLOT: i8 = -16;
const KIND_SHIFT = 5;

/** CR and `<` have the same slot. Without CR, a string that a lone CR breaks goes unreported. */
export function slotTable(stopsAtLessThan: bool): v128 {
  const table = i8x16(
    i8(Char.End ^ Kind.Stop),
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
    i8(Char.Backslash ^ Kind.Stop),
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
  const letterO = lanesOf(vectorAt(position + 1), Char.LowerO);
  const letterT = lanesOf(vectorAt(position + 3), Char.LowerT);
  const letterS = lanesOf(vectorAt(position + 4), Char.LowerS);
  return v128.andnot(v128.and(lanesOf(chars, Char.LowerP), v128.and(letterO, letterT)), letterS);
}

export function kindsAt(position: i32, slots: v128): v128 {
  const chars = vectorAt(position);
  const mixed = v128.xor(chars, i16x8.shr_u(i8x16.max_u(chars, i8x16.splat(SLOT_FLOOR)), 2));
  const entries = i8x16.swizzle(slots, v128.and(mixed, i8x16.splat(15)));
  const kinds = i8x16.swizzle(kindTable(), v128.xor(entries, chars));
  return v128.or(kinds, inline.always(keywordLanes(chars, position)));
}

/** Moves the next bit of each kind to the top of its byte, where a mask is taken from. */
export function nextBit(kinds: v128): v128 {
  return i8x16.add(kinds, kinds);
}
