// Readies the skimmer for a run.

import { INSPECTS } from '../features';
import { wantsUses } from '../mode';
import { isWatching } from '../phrases/watched';
import { resetCatchUp } from './catch-up';
import { resetClassifier } from './classify';
import { placeLedger } from './ledger';
import { resetUseStops } from './use-stops';
import { fillWatchedFilter } from './watched-stops';

/** It takes memory from this address on, for a text of this length, and returns the address after. */
export function resetSkimmer(address: i32, length: i32): i32 {
  resetCatchUp();
  resetClassifier();
  if (INSPECTS && ASC_FEATURE_SIMD && isWatching) fillWatchedFilter();
  if (wantsUses()) resetUseStops();
  return placeLedger(address, length);
}
