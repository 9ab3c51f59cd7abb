// An extra entry point for the benchmark's ceiling: the skimmer's first pass, and nothing else.

import { classifyFrom } from '../assembly/skimmer/classify';
import { placeLedger } from '../assembly/skimmer/ledger';
import { addressAfterText, beginText } from '../assembly/text/source';

export function classify(length: i32): void {
  beginText(0, length);
  placeLedger(addressAfterText(length), length);
  classifyFrom(0);
}
