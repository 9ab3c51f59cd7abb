// What the simulation has found, with one finding for each place.

import type { Effect } from '../../../types/graph.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import { byPath, type Module, type ModuleEdge } from '../link/module.js';
import type { Failure } from './effects.js';
import type { CallSite } from './plans.js';

export interface Finding {
  readonly reader: Module;
  readonly start: number;
  /** As it is written, or `null` for a `require` or an `import()`. */
  readonly name: string | null;
  readonly definer: Module;
  readonly effect: Effect;
  /** There is none for an `import()` that hangs. */
  readonly failure: Failure | undefined;
  readonly call: CallSite | undefined;
  /** A module of the cycle that is to blame. */
  readonly member: Module;
  /** It goes wrong if a program starts at this module. */
  readonly first: Module;
  /** The imports from `first` to the module that is running. */
  findEdges(): ModuleEdge[];
}

export interface LoadFailure extends Finding {
  /** The entry points from which it goes wrong. */
  listEntries(): Set<EntryPoint>;
}

/** What the simulation could not judge. */
export class Gaps {
  readonly unread = new Set<Module>();
  /** A member of each cycle whose simulation has run out of budget. */
  readonly overBudget = new Set<Module>();
}

export function findingOf(
  failure: Failure,
  member: Module,
  first: Module,
  findEdges: () => ModuleEdge[],
): Finding {
  const { planned, requirement, throws } = failure;
  const { root, members, start } = planned.read;
  const name =
    typeof root === 'number'
      ? null
      : [root, ...members.slice(0, requirement.memberCount)].join('.');
  const { reader, call } = planned;
  const definer = requirement.copied
    ? (planned.origin.modules[0] ?? requirement.definer)
    : requirement.definer;
  return {
    reader,
    start,
    name,
    definer,
    effect: throws ? 'throws' : 'undefined',
    failure,
    call,
    member,
    first,
    findEdges,
  };
}

export function placeKeyOf({ reader, start }: Pick<Finding, 'reader' | 'start'>): string {
  return `${reader.index} ${start}`;
}

export function byPlace(first: Finding, second: Finding): number {
  return byPath(first.reader, second.reader) || first.start - second.start;
}

/** One for each place, by place. Where they differ, a crash is kept, and otherwise the earlier one. */
export function onePerPlace<One extends Finding>(findings: Iterable<One>): One[] {
  const byKey = new Map<string, One>();
  for (const finding of findings) {
    const key = placeKeyOf(finding);
    const known = byKey.get(key);
    if (!known || (known.effect === 'undefined' && finding.effect !== 'undefined'))
      byKey.set(key, finding);
  }
  return [...byKey.values()].sort(byPlace);
}
