// When a run for dependencies may stop: past the last place where one can stand, with nothing open
// that could still turn out to hide one.

import { mayBeFlow, wantsOnlyDependencies } from '../mode';
import { noteSign } from '../output/header';
import { Sign } from '../protocol';
import { textEnd } from '../text/source';
import { hasMark, Mark } from './frames';

/** No dependency starts after this. In a run that reads everything, it is past any text. */
export let lastPlace: i32 = i32.MAX_VALUE;
/** A declaration stood in brackets. If those never close, it was meant for the top level. */
let waitsForTopLevel: bool = false;

export function setLastPlace(position: i32): void {
  lastPlace = position;
  waitsForTopLevel = false;
}

/** For a dependency that may be cut off here, so that the run reads on into the fault. */
export function readThrough(position: i32): void {
  lastPlace = max(lastPlace, position);
}

/** For code whose dependencies differ in Flow, which any other line could show the file to be. */
export function doubtLanguage(): void {
  if (!mayBeFlow() || !wantsOnlyDependencies()) return;
  noteSign(Sign.HangsOnFlow);
  readThrough(textEnd);
}

export function setWaitsForTopLevel(waits: bool): void {
  waitsForTopLevel = waits;
}

/** Whether a run that has read all before this position, in the current frame, may stop. */
export function mayStopAt(position: i32): bool {
  return position > lastPlace && !waitsForTopLevel && !hasMark(Mark.Unfinished);
}
