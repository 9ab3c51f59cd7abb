// Above ASCII the grammar tells only three things apart: spaces, line ends and the rest. Names
// are cut from the caller's source, so nothing else about a character has to survive narrowing.

import { TEXT_ADDRESS } from '../protocol';
import { Char } from './chars';

export const enum Unicode {
  NextLine = 0x85,
  NoBreakSpace = 0xa0,
  OghamSpace = 0x1680,
  EnQuad = 0x2000,
  ZeroWidthSpace = 0x200b,
  LineSeparator = 0x2028,
  ParagraphSeparator = 0x2029,
  NarrowNoBreakSpace = 0x202f,
  MathematicalSpace = 0x205f,
  IdeographicSpace = 0x3000,
  ByteOrderMark = 0xfeff,
}

export const enum Utf8 {
  Continuation = 0x80,
  TwoByteLead = 0xc2,
  ThreeByteLead = 0xe0,
  OghamLead = 0xe1,
  PunctuationLead = 0xe2,
  IdeographicLead = 0xe3,
  ByteOrderMarkLead = 0xef,
  ByteOrderMarkSecond = 0xbb,
  FourByteLead = 0xf0,
  TwoBytePayload = 0x1f,
  ContinuationPayload = 0x3f,
}

export function narrowUnit(unit: i32): i32 {
  if (unit < Char.NonAscii) return unit;
  if (unit === Unicode.LineSeparator || unit === Unicode.ParagraphSeparator) {
    return Char.LineSeparator;
  }
  // U+0085 and U+200B are spaces to TypeScript, and no JavaScript has them between tokens.
  const isSpace =
    unit === Unicode.NextLine ||
    unit === Unicode.NoBreakSpace ||
    unit === Unicode.OghamSpace ||
    (unit >= Unicode.EnQuad && unit <= Unicode.ZeroWidthSpace) ||
    unit === Unicode.NarrowNoBreakSpace ||
    unit === Unicode.MathematicalSpace ||
    unit === Unicode.IdeographicSpace ||
    unit === Unicode.ByteOrderMark;
  return isSpace ? Char.VerticalTab : Char.NonAscii;
}

export function appendContinuation(unit: i32, position: i32): i32 {
  return (unit << 6) | (load<u8>(position, TEXT_ADDRESS) & Utf8.ContinuationPayload);
}
