// Readies the grammar for a run.

import { wantsMetadata } from '../mode';
import { resetTypeDepth } from './types/groups';
import { resetSpeculation } from './types/speculation';
import { resetMetadata } from './typescript/metadata';

export function resetGrammar(length: i32): void {
  if (wantsMetadata()) resetMetadata();
  resetTypeDepth();
  resetSpeculation(length);
}
