// Readies the tokens and the frames for a run.

import { INSPECTS } from '../features';
import { setLastPlace } from './early-stop';
import { resetFrames } from './frames';

export function resetTokens(): void {
  if (INSPECTS) setLastPlace(i32.MAX_VALUE);
  resetFrames();
}
