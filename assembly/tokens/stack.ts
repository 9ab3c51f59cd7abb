// How deep the stack of frames is. The stream of tokens needs no more of it than this.

import { FRAMES_ADDRESS } from '../protocol';

/** The address of the innermost frame. */
export let frame: i32 = FRAMES_ADDRESS;

export function moveToFrame(address: i32): void {
  frame = address;
}

export function atTopLevel(): bool {
  return frame === FRAMES_ADDRESS;
}
