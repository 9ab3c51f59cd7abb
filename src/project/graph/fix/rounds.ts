// One redirect can make another possible, so the fix is planned again on its own result until
// nothing changes. Each round ends an error or takes a file out of a cycle, so the rounds end.

import { compareTexts } from '../../files/paths.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import type { Simulation } from '../simulate/simulation.js';
import { findNoLongerLoaded } from './comparison.js';
import { type FileChange, Fixer, type FixRound } from './fixer.js';

export interface FixPlan extends Pick<FixRound, 'changes' | 'redirected' | 'skipped' | 'refusal'> {
  /** Each before and after. With no entry point, the errors are the early reads. */
  readonly filesInCycles: [number, number];
  readonly errors: [number, number];
  listNoLongerLoaded(): { entry: string; files: string[] }[];
}

export function planFix(simulation: Simulation, entries: readonly EntryPoint[]): FixPlan {
  const first = new Fixer(simulation, entries).plan();
  const rounds = [first];
  let last = first;
  while (last.changes.length > 0) {
    const { simulation: changed, entries: known } = last.result;
    // An index file that nothing imports any more has become an entry point.
    last = new Fixer(changed, [...new Set([...known, ...changed.findEntryPoints()])]).plan();
    rounds.push(last);
  }
  const changes = new Map<string, FileChange>();
  for (const change of rounds.flatMap((round) => round.changes))
    changes.set(change.file, { ...(changes.get(change.file) ?? change), after: change.after });
  const programs = entries.flatMap(({ module, isTest }) => (isTest ? [] : module));
  const barrels = new Set(rounds.flatMap((round) => round.barrels));
  return {
    changes: [...changes.values()].sort((one, other) => compareTexts(one.file, other.file)),
    redirected: rounds.flatMap((round) => round.redirected),
    skipped: last.skipped,
    refusal: first.refusal,
    filesInCycles: [first.cyclicFileCount, last.cyclicFileCount],
    errors: [first.errorCount, last.errorCount],
    listNoLongerLoaded: () =>
      findNoLongerLoaded(simulation, last.result.simulation, programs, barrels),
  };
}
