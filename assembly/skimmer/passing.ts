// Notes in the ledger the text that the skimmer has passed as no code.

import { READS_PHRASES } from '../features';
import { noteOpaqueEnd } from '../text/comment-marks';
import { classifyThrough } from './classify';
import { markText } from './ledger';

/** Passes a literal, whose last character counts as code. A negative `end` passes through. */
export function passLiteral(start: i32, end: i32): i32 {
  if (end > 0) inline.always(passText(start, end - 1));
  return end;
}

/** The same for one that cannot be read backwards. */
export function passOpaque(start: i32, end: i32): i32 {
  if (READS_PHRASES) noteOpaqueEnd(end);
  return passLiteral(start, end);
}

export function passText(start: i32, end: i32): i32 {
  inline.always(classifyThrough(end));
  inline.always(markText(start, end));
  return end;
}
