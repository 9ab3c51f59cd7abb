// The lexer's entry points. The wrapper copies the source to TEXT_ADDRESS, calls `lex`, and reads
// the header and the records.

import { tokenizeFrom } from './driver';
import { INSPECTS } from './features';
import { inMode } from './mode';
import { readPrologue, recordDocComments } from './phrases/comments';
import { Encoding, Mode } from './protocol';
import { beginRun, endRun } from './run';
import { textStart } from './text/source';
import { State, setState } from './tokens/states';

export { narrowUtf16 } from './text/narrow-string';

/**
 * Lexes `[start, end)` of the text, which has this length, with these `Mode` bits. Returns `Status`
 * bits. It narrows the text too, since V8 stops to compile a wrapper for each export that is hot.
 */
export function lex(encoding: Encoding, mode: i32, length: i32, start: i32, end: i32): i32 {
  beginRun(encoding, mode, length, start, end);
  if (INSPECTS && inMode(Mode.Expression)) setState(State.Operand);
  else if (INSPECTS) readPrologue();
  tokenizeFrom(textStart);
  if (INSPECTS && !inMode(Mode.TypeScript)) recordDocComments();
  return endRun();
}
