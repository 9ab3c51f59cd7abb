// The lexer's entry points. The wrapper copies the source to TEXT_ADDRESS, calls `lex`, and reads
// the header and the records.

import { tokenize } from './driver';
import { INSPECTS } from './features';
import { readDocComments } from './jsdoc/doc-comments';
import { inMode, wantsOnlyDependencies } from './mode';
import { hasFailed, signs } from './output/header';
import { learnComputedExports } from './phrases/exports-names';
import { readPrologue } from './phrases/prologue';
import { watchLearntNames } from './phrases/watched';
import { Encoding, Mode, Sign } from './protocol';
import { beginCall, beginRun, endCall } from './run';
import { findLastPlace } from './skimmer/last-place';
import { textStart, uncoverText } from './text/source';
import { setLastPlace } from './tokens/early-stop';
import { State, setState } from './tokens/states';
import { resumeAt } from './tokens/tokens';

export { narrowUtf16 } from './text/narrow-string';

/**
 * Lexes `[start, end)` of the text, which has this length, with these `Mode` bits. Returns `Status`
 * bits. It narrows the text too, since V8 stops to compile a wrapper for each export that is hot.
 */
export function lex(encoding: Encoding, mode: i32, length: i32, start: i32, end: i32): i32 {
  beginCall(encoding, mode, length);
  run(mode, length, start, end);
  if (INSPECTS && !hasFailed()) {
    if (!wantsOnlyDependencies()) learnComputedExports();
    // `module['exports']` takes one more run, and a name for it another.
    while (!hasFailed() && watchLearntNames()) {
      uncoverText();
      run(mode, length, start, end);
    }
    if (!inMode(Mode.TypeScript)) readDocComments();
  }
  return endCall();
}

function run(mode: i32, length: i32, start: i32, end: i32): void {
  beginRun(mode, length, start, end);
  if (INSPECTS && inMode(Mode.StopEarly)) setLastPlace(findLastPlace());
  resumeAt(textStart);
  if (INSPECTS && inMode(Mode.Expression)) setState(State.Operand);
  else if (INSPECTS) readPrologue();
  tokenize();
  if (INSPECTS && hasFailed() && signs & Sign.ArrowAsElement) {
    uncoverText();
    run(mode | Mode.PrefersArrows, length, start, end);
  }
}
