// Sets up a run, in which each floor resets its own state, and publishes its result.

import { COUNTS_WORK, INSPECTS, MIMICS_CJS_LEXER } from './features';
import { resetGrammar } from './grammar/reset';
import { addMode, inMode, mayBeFlow, setMode, wantsOutline, wantsUses } from './mode';
import { finishHeader, hasFailed, setHeader, signs } from './output/header';
import { finishOutline } from './output/outline';
import { recordsEnd } from './output/records';
import { resetOutput } from './output/reset';
import { resetPhrases } from './phrases/reset';
import { Encoding, FRAMES_ADDRESS, Header, Mode, Sign, Status } from './protocol';
import { resetSkimmer } from './skimmer/reset';
import { narrowLatin1, narrowUtf8 } from './text/narrow-bytes';
import { narrowUtf16 } from './text/narrow-string';
import { resetText } from './text/reset';
import { textHas } from './text/search';
import { uncoverText } from './text/source';
import { countRun } from './text/work';
import { resetTokens } from './tokens/reset';

let pagesAtStart: i32 = 0;

function narrow(encoding: Encoding, length: i32): void {
  if (encoding === Encoding.Latin1) narrowLatin1(length);
  else if (encoding === Encoding.Utf16) narrowUtf16(0, length);
  else if (!MIMICS_CJS_LEXER && encoding === Encoding.Utf8)
    setHeader(Header.AsciiLength, narrowUtf8(length));
}

export function beginRun(encoding: Encoding, mode: i32, length: i32, start: i32, end: i32): void {
  assert(__heap_base <= usize(FRAMES_ADDRESS), 'static data overlaps the frames');
  if (COUNTS_WORK) countRun(mode);
  narrow(encoding, length);
  pagesAtStart = memory.size();
  setMode(mode);
  const afterText = resetText(length, start, end);
  if (INSPECTS && needsTokenizerAlone()) addMode(Mode.TokenizerOnly);
  resetPhrases();
  resetOutput(resetSkimmer(afterText, length), length);
  resetTokens();
  resetGrammar(length);
}

/** Whether the run has to see something that only the tokenizer knows. */
function needsTokenizerAlone(): bool {
  // Whether a type counts as metadata depends on decorators, at which the skimmer does not stop.
  if (inMode(Mode.Keys | Mode.Metadata)) return true;
  // The scripts of a component share their imports, and the filter for names needs vectors.
  if (wantsUses() && (inMode(Mode.InMarkup) || !ASC_FEATURE_SIMD)) return true;
  if (inMode(Mode.TopLevelAwait) && textHas('await')) return true;
  return inMode(Mode.HtmlComments) && (textHas('<!--') || textHas('-->'));
}

/** Returns `Status` bits. */
export function endRun(): i32 {
  if (INSPECTS && inMode(Mode.InMarkup)) uncoverText();
  finishHeader();
  if (wantsOutline()) finishOutline();
  setHeader(Header.RecordsEnd, recordsEnd);
  const doubtfulSigns =
    Sign.NewNames |
    (inMode(Mode.Jsx) ? 0 : Sign.Element | Sign.ClosingTag) |
    (mayBeFlow() ? Sign.Types | Sign.HangsOnFlow : 0);
  const isInDoubt = hasFailed() || (signs & doubtfulSigns) !== 0;
  return (isInDoubt ? Status.InDoubt : 0) | (memory.size() > pagesAtStart ? Status.MemoryGrew : 0);
}
