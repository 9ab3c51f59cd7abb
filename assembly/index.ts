// The lexer's entry points. The wrapper copies the source to TEXT_ADDRESS, has it narrowed, calls
// `lex`, and reads the header and the records.

import { FRAMES_ADDRESS, Header } from './protocol';
import { recordsEnd, resetRecords } from './records';
import { beginRun, setHeader } from './run';
import { resetCatchUp } from './skimmer/catch-up';
import { placeLedger } from './skimmer/ledger';
import { resetOperands } from './syntax/operands';
import { resetSpeculation } from './syntax/speculation';
import { endText } from './text/source';
import { resetContext } from './tokenizer/context';
import { tokenize } from './tokenizer/tokenize';

export { narrowUtf8, narrowUtf16 } from './text/narrow';

/** Lexes the narrowed text with these `Mode` bits. Returns the pages of memory, which may grow. */
export function lex(length: i32, mode: i32): i32 {
  assert(__heap_base <= usize(FRAMES_ADDRESS), 'static data overlaps the frames');
  beginRun(mode);
  endText(length);
  resetRecords(placeLedger());
  resetContext();
  resetCatchUp();
  resetOperands();
  resetSpeculation();
  tokenize();
  setHeader(Header.RecordsEnd, recordsEnd);
  return memory.size();
}
