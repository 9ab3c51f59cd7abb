// For `Mode.Uses`: makes the skimmer stop at each imported name that has not been used yet.
//
// An import may follow the uses of its name, so skimming starts only after the last import.

import { addMode } from '../mode';
import { isBinding } from '../output/bindings';
import { field, firstOfRun, recordsEnd } from '../output/records';
import { isUnusedName, listUnusedNames } from '../output/unused-names';
import { Field, Mode, RECORD_WORDS, TEXT_ADDRESS } from '../protocol';
import { Char, isWordChar } from '../text/chars';
import { findText } from '../text/search';
import { charAt, charBefore, textEnd, textStart } from '../text/source';
import { markStop } from './ledger';
import { addToFilter, clearFilter, FILTER_SIZE, filterLanes } from './name-filter';

const FILTER = memory.data(FILTER_SIZE, 16);

/** The start of the last word that may begin an import declaration, or -1. */
let lastImport: i32 = 0;
let areNamesListed: bool = false;

export function resetUseStops(): void {
  areNamesListed = false;
  lastImport = -1;
  for (
    let start = findText(textStart, textEnd, 'import');
    start < textEnd;
    start = findText(start + 1, textEnd, 'import')
  ) {
    const next = charAt(start + 'import'.length);
    const isWord = !isWordChar(charBefore(start)) && !isWordChar(next);
    if (isWord && next !== Char.OpenParen && next !== Char.Dot) lastImport = start;
  }
}

/** Returns whether the skimmer can stop at every use that follows this position. */
export function prepareUseStops(position: i32): bool {
  if (areNamesListed) return true;
  if (position <= lastImport) return false;
  areNamesListed = listUnusedNames();
  if (areNamesListed) fillFilter();
  else addMode(Mode.TokenizerOnly);
  return areNamesListed;
}

function fillFilter(): void {
  clearFilter(i32(FILTER));
  let index: i32 = 0;
  for (let record = firstOfRun; record < recordsEnd; record += RECORD_WORDS) {
    const start = field(record, Field.Start);
    if (isBinding(record))
      addToFilter(i32(FILTER), index++, TEXT_ADDRESS + start, field(record, Field.End) - start);
  }
}

/** Adds a stop for each unused name in a window that has just been classified. */
export function markUnusedNames(start: i32, end: i32): void {
  for (let position = start; position < end; position += 16) {
    let lanes = inline.always(filterLanes(i32(FILTER), position));
    for (; lanes !== 0; lanes &= lanes - 1) {
      const name = position + ctz(lanes);
      if (name < textEnd && !isWordChar(charBefore(name)) && isUnusedName(name)) markStop(name);
    }
  }
}
