// Readies the phrases for a run.

import { INSPECTS } from '../features';
import { inMode } from '../mode';
import { Mode } from '../protocol';
import { resetAwaited } from './awaited';
import { resetCompilerOutput } from './compiler-output';
import { resetExportsNames } from './exports-names';
import { resetReferences } from './references';
import { resetWatchedNames, watchLearntNames } from './watched';

export function resetPhrases(): void {
  if (!INSPECTS) return;
  resetAwaited();
  resetReferences();
  resetCompilerOutput();
  resetExportsNames();
  if (!inMode(Mode.Again | Mode.SharedNames)) resetWatchedNames();
  watchLearntNames();
}
