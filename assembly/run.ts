// Sets up the memory and the state for a run, and publishes its result.

import { COUNTS_WORK, INSPECTS, MIMICS_CJS_LEXER, READS_PHRASES } from './features';
import { resetTypeDepth } from './grammar/types/groups';
import { resetSpeculation } from './grammar/types/speculation';
import { addMode, inMode, mayBeFlow, setMode } from './mode';
import { finishHeader, hasFailed, resetHeader, setHeader, signs } from './output/header';
import { dropRecordsFrom, recordsEnd, resetRecords } from './output/records';
import { resetAwaited } from './phrases/awaited';
import { resetCompilerOutput } from './phrases/compiler-output';
import { resetExportsNames } from './phrases/exports-names';
import { resetReferences } from './phrases/references';
import { isWatching, resetWatchedNames, watchLearntNames } from './phrases/watched';
import { Encoding, FRAMES_ADDRESS, Header, Mode, Sign, Status } from './protocol';
import { resetCatchUp } from './skimmer/catch-up';
import { resetClassifier } from './skimmer/classify';
import { placeLedger } from './skimmer/ledger';
import { fillWatchedTables } from './skimmer/watched-stops';
import { clearCommentMarks, placeCommentMarks } from './text/comment-marks';
import { narrowLatin1, narrowUtf8 } from './text/narrow-bytes';
import { narrowUtf16 } from './text/narrow-string';
import { findText } from './text/search';
import { addressAfterText, beginText, uncoverText } from './text/source';
import { resetComments } from './text/spans';
import { countRun } from './text/work';
import { setLastPlace } from './tokens/early-stop';
import { resetFrames } from './tokens/frames';

let pagesAtStart: i32 = 0;

/** The first record of the current run. With `Mode.Continue`, others come before it. */
let runRecords: i32 = 0;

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
  beginText(start, end, inMode(Mode.InMarkup));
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
  }
  if (INSPECTS) {
    resetAwaited();
    resetReferences();
    resetCompilerOutput();
    resetExportsNames();
    setLastPlace(i32.MAX_VALUE);
    if (!inMode(Mode.Again | Mode.SharedNames)) resetWatchedNames();
    watchLearntNames();
    if (ASC_FEATURE_SIMD && isWatching) fillWatchedTables();
  }
  address = placeLedger(address, length);
  resetHeader();
  if (INSPECTS && inMode(Mode.Continue)) {
    if (!inMode(Mode.Again)) runRecords = recordsEnd;
    dropRecordsFrom(runRecords);
  } else {
    resetRecords(address);
  }
  resetComments();
  resetFrames();
  resetTypeDepth();
  resetCatchUp();
  resetClassifier();
  resetSpeculation(length);
}

/** Returns `Status` bits. */
export function endRun(): i32 {
  if (INSPECTS && inMode(Mode.InMarkup)) uncoverText();
  finishHeader();
  setHeader(Header.RecordsEnd, recordsEnd);
  const doubtfulSigns =
    Sign.NewNames |
    (inMode(Mode.Jsx) ? 0 : Sign.Element | Sign.ClosingTag) |
    (mayBeFlow() ? Sign.Types | Sign.HangsOnFlow : 0);
  const isInDoubt = hasFailed() || (signs & doubtfulSigns) !== 0;
  return (isInDoubt ? Status.InDoubt : 0) | (memory.size() > pagesAtStart ? Status.MemoryGrew : 0);
}
