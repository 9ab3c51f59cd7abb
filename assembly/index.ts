// The lexer's entry points. The wrapper copies the source to TEXT_ADDRESS, calls `lex`, and reads
// the header and the records.

import { tokenize } from './driver';
import { INSPECTS } from './features';
import { readDocComments } from './jsdoc/doc-comments';
import { inMode, wantsAtLoad, wantsOnlyDependencies, wantsUses } from './mode';
import { indexBindings } from './output/bindings';
import { hasFailed } from './output/header';
import { recordReads } from './output/reads';
import { markUsedBindings } from './output/uses';
import { learnComputedExports } from './phrases/exports-names';
import { readPrologue } from './phrases/prologue';
import { Encoding, Mode } from './protocol';
import { beginRun, endRun } from './run';
import { findLastPlace } from './skimmer/last-place';
import { textStart } from './text/source';
import { setLastPlace } from './tokens/early-stop';
import { State, setState } from './tokens/states';
import { resumeAt } from './tokens/tokens';

export { narrowUtf16 } from './text/narrow-string';

/**
 * One run over `[start, end)` of the text, which has this length, with these `Mode` bits. Returns
 * `Status` bits. It narrows the text too, since V8 stops to compile a wrapper for each hot export.
 */
export function lex(encoding: Encoding, mode: i32, length: i32, start: i32, end: i32): i32 {
  beginRun(encoding, mode, length, start, end);
  if (INSPECTS && inMode(Mode.StopEarly)) setLastPlace(findLastPlace(start, end));
  resumeAt(textStart);
  if (INSPECTS && inMode(Mode.Expression)) setState(State.Operand);
  else if (INSPECTS) readPrologue();
  tokenize();
  if (INSPECTS && !wantsOnlyDependencies()) learnComputedExports();
  if (INSPECTS && !hasFailed() && !inMode(Mode.TypeScript)) readDocComments();
  if ((wantsUses() || wantsAtLoad()) && !hasFailed()) finishValues();
  return endRun();
}

function finishValues(): void {
  if (!indexBindings()) return;
  if (wantsUses()) markUsedBindings();
  if (wantsAtLoad()) recordReads();
}
