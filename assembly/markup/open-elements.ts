// The stack of open elements, each known by the start of its name. It is in the scratch area, which
// the tokenizer does not use when it runs alone.

import { Failure, MAX_DEPTH, SCRATCH_ADDRESS } from '../protocol';
import { failMarkup } from './format';
import { matchName } from './names';

export let openCount: i32 = 0;

export function keepOpen(count: i32): void {
  openCount = count;
}

export function openElementAt(index: i32): i32 {
  return load<i32>(index << 2, SCRATCH_ADDRESS);
}

export function innermostName(): i32 {
  return openElementAt(openCount - 1);
}

export function pushElement(name: i32): void {
  if (openCount >= MAX_DEPTH) failMarkup(Failure.TooDeep, name);
  else store<i32>(openCount++ << 2, name, SCRATCH_ADDRESS);
}

/** Closes the element of this name, with any in it whose end tags are left out, down to `floor`. */
export function popElement(name: i32, floor: i32): void {
  while (openCount > floor) {
    const isMatch = matchName(name, innermostName()) >= 0;
    openCount--;
    if (isMatch) return;
  }
}
