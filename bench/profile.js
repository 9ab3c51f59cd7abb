// Repeats one contender on one set, for a profiler to watch.
//
//   node --cpu-prof bench/profile.js small scan

import { checkedInputs, SETS } from './answers.js';
import { contenders } from './contenders.js';

const DURATION_MS = 8000;

const [set, contender] =
  /** @type {[import('./answers.js').SetName, import('./contenders.js').Contender]} */ (
    process.argv.slice(2)
  );
if (!Object.hasOwn(SETS, set) || !Object.hasOwn(contenders, contender)) {
  console.error(
    `Usage: node bench/profile.js <${Object.keys(SETS).join(' | ')}> <parse | scan | inspect | …>`,
  );
  process.exit(2);
}
const inputs = checkedInputs(set);
for (const end = performance.now() + DURATION_MS; performance.now() < end; ) {
  for (const input of inputs) contenders[contender](input);
}
