// Readies a range of the narrowed text for a run.

import { READS_PHRASES } from '../features';
import { inMode } from '../mode';
import { Mode } from '../protocol';
import { clearCommentMarks, placeCommentMarks } from './comment-marks';
import { addressAfterText, beginText } from './source';
import { resetComments } from './spans';

/** Returns the first address that it does not take. */
export function resetText(length: i32, start: i32, end: i32): i32 {
  beginText(start, end, inMode(Mode.InMarkup));
  resetComments();
  if (!READS_PHRASES) return addressAfterText(length);
  const address = placeCommentMarks(addressAfterText(length), length);
  clearCommentMarks(start, end);
  return address;
}
