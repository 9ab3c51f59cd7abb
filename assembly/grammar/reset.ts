// Readies the grammar for a run.

import { resetTypeDepth } from './types/groups';
import { resetSpeculation } from './types/speculation';

export function resetGrammar(length: i32): void {
  resetTypeDepth();
  resetSpeculation(length);
}
