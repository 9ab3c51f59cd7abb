// The lexer's entry points. The wrapper copies the source to TEXT_ADDRESS, has it narrowed, calls
// `lex`, and reads the header and the records.

import { tokenize } from './driver';
import { resetSpeculation } from './grammar/types/speculation';
import { setMode } from './mode';
import { finishHeader, resetHeader, setHeader } from './output/header';
import { recordsEnd, resetRecords } from './output/records';
import { FRAMES_ADDRESS, Header } from './protocol';
import { resetCatchUp } from './skimmer/catch-up';
import { placeLedger } from './skimmer/ledger';
import { endText } from './text/source';
import { resetComments } from './text/spans';
import { resetFrames } from './tokens/frames';

export { narrowBytes } from './text/narrow-bytes';
export { narrowUtf8, narrowUtf16 } from './text/narrow-string';

/** Lexes the narrowed text with these `Mode` bits. Returns the pages of memory, which may grow. */
export function lex(length: i32, mode: i32): i32 {
  assert(__heap_base <= usize(FRAMES_ADDRESS), 'static data overlaps the frames');
  setMode(mode);
  resetHeader();
  endText(length);
  resetRecords(placeLedger());
  resetComments();
  resetFrames();
  resetCatchUp();
  resetSpeculation(length);
  tokenize();
  finishHeader();
  setHeader(Header.RecordsEnd, recordsEnd);
  return memory.size();
}
