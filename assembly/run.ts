// Sets up the memory and the state for a run, and publishes its result.

import { INSPECTS, READS_PHRASES } from './features';
import { resetSpeculation } from './grammar/types/speculation';
import { addMode, inMode, setMode } from './mode';
import { finishHeader, hasFailed, resetHeader, setHeader } from './output/header';
import { dropRecordsFrom, recordsEnd, resetRecords } from './output/records';
import { resetAwaited } from './phrases/awaited';
import { FRAMES_ADDRESS, Header, Mode } from './protocol';
import { resetCatchUp } from './skimmer/catch-up';
import { resetClassifier } from './skimmer/classify';
import { placeLedger } from './skimmer/ledger';
import { clearCommentMarks, placeCommentMarks } from './text/comment-marks';
import { findText } from './text/search';
import { addressAfterText, beginText, uncoverText } from './text/source';
import { resetComments } from './text/spans';
import { resetFrames } from './tokens/frames';

export function beginRun(mode: i32, length: i32, start: i32, end: i32): void {
  assert(__heap_base <= usize(FRAMES_ADDRESS), 'static data overlaps the frames');
  setMode(mode);
  beginText(start, end);
  // Only the tokenizer knows these comments.
  if (INSPECTS && inMode(Mode.HtmlComments)) {
    if (findText(start, end, '<!--') < end || findText(start, end, '-->') < end) {
      addMode(Mode.TokenizerOnly);
    }
  }
  let address = addressAfterText(length);
  if (READS_PHRASES) {
    address = placeCommentMarks(address, length);
    clearCommentMarks(start, end);
    resetAwaited();
  }
  address = placeLedger(address, length);
  resetHeader();
  if (INSPECTS && inMode(Mode.Continue)) dropRecordsFrom(load<i32>(Header.RecordsEnd << 2));
  else resetRecords(address);
  resetComments();
  resetFrames();
  resetCatchUp();
  resetClassifier();
  resetSpeculation(end - start);
}

/** Returns the pages of memory. */
export function endRun(): i32 {
  if (INSPECTS) uncoverText();
  finishHeader();
  // A run that is to be repeated must leave the place for `Mode.Continue` as it was.
  if (!(INSPECTS && hasFailed())) setHeader(Header.RecordsEnd, recordsEnd);
  return memory.size();
}
