// Readies the grammar for a run.

import { INSPECTS } from '../features';
import { wantsMetadata, wantsValues } from '../mode';
import { resetOutlining } from './core/outlining';
import { resetValues } from './core/values';
import { resetTypeDepth } from './types/groups';
import { resetSpeculation } from './types/speculation';
import { resetMetadata } from './typescript/metadata';

export function resetGrammar(length: i32): void {
  if (wantsMetadata()) resetMetadata();
  if (wantsValues()) resetValues();
  if (INSPECTS) resetOutlining();
  resetTypeDepth();
  resetSpeculation(length);
}
