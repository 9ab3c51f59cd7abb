// The lexer's entry points. The wrapper copies the source to TEXT_ADDRESS, has it narrowed, calls
// `lex`, and reads the header and the records.

import { tokenizeFrom } from './driver';
import { INSPECTS } from './features';
import { inMode } from './mode';
import { readPrologue, recordDocComments } from './phrases/comments';
import { Mode } from './protocol';
import { beginRun, endRun } from './run';
import { textStart } from './text/source';
import { State, setState } from './tokens/states';

export { isAscii, narrowBytes } from './text/narrow-bytes';
export { narrowUtf16 } from './text/narrow-string';

/**
 * Lexes `[start, end)` of the narrowed text, which has this length, with these `Mode` bits.
 * Returns the pages of memory, which may grow.
 */
export function lex(mode: i32, length: i32, start: i32, end: i32): i32 {
  beginRun(mode, length, start, end);
  if (INSPECTS && inMode(Mode.Expression)) setState(State.Operand);
  else if (INSPECTS) readPrologue();
  tokenizeFrom(textStart);
  if (INSPECTS && !inMode(Mode.TypeScript)) recordDocComments();
  return endRun();
}
