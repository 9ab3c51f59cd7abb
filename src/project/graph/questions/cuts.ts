// Which imports to change so that a group has no cycle.

import type { Cut } from '../../../types/graph.js';
import { countsAfterEach, type Pair } from '../algorithms/cycle-counts.js';
import { type ChangeableArc, chooseChanges, MAX_EXACT_NODES } from '../algorithms/feedback-arcs.js';
import { orderByGain, type Step } from '../algorithms/step-order.js';
import { type Definition, Definitions } from '../link/definitions.js';
import type { ModuleEdge } from '../link/module.js';
import { ALL_NAMES } from '../scan/scan-names.js';
import { firstStepOf } from './cycles.js';
import type { Arc, Group } from './groups.js';

export interface FoundCut {
  arc: Arc;
  names: string[];
  /** For each name, where it is defined. Without these, the import has to go. */
  instead: Definition[] | undefined;
  left: number;
}

export interface CutPlan {
  group: Group;
  cuts: FoundCut[];
  /** The group is so large that only its first steps, if any, are in the order of their gain. */
  isRoughlyOrdered: boolean;
  /** It is so large that some steps may be needless. */
  mayHaveNeedlessSteps: boolean;
}

type Candidate = ChangeableArc & Omit<FoundCut, 'left'>;

/** None for a bare `import 'a'`, or for a `require`. */
function namesOf({ importer, dependency }: ModuleEdge): readonly string[] {
  return importer.names?.imports.get(dependency.start)?.names ?? [];
}

/** Where the names are defined, if the target only passes them on. */
function definitionsOf(
  arc: Arc,
  names: string[],
  definitions: Definitions,
): Definition[] | undefined {
  const isByName = (edge: ModuleEdge): boolean =>
    namesOf(edge).length > 0 && edge.targets.length === 1;
  if (!arc.edges.every(isByName) || names.includes(ALL_NAMES)) return undefined;
  const found = names.map((name) => definitions.find(arc.to, name));
  const isElsewhere = ({ module, kind }: Definition): boolean =>
    module !== arc.to && module !== arc.from && kind !== 'unknown';
  return found.every(isElsewhere) ? found : undefined;
}

/** Whether the importer may pass on a name of the target. */
function passesOn({ from: { names }, edges }: Arc): boolean {
  const exported = [...(names?.exports?.values() ?? [])];
  return edges.some(
    ({ dependency: { kind, start } }) =>
      kind === 'reexport' ||
      kind === 'script' ||
      exported.some((record) => typeof record !== 'string' && record.from === start),
  );
}

function candidatesOf({ modules, ranks, arcs, successors }: Group): Candidate[] {
  const definitions = new Definitions(modules, ({ targets }) =>
    targets.length === 1 ? targets[0] : undefined,
  );
  return arcs.flatMap((own, from) =>
    own.map((arc, index) => {
      const names = [...new Set(arc.edges.flatMap(namesOf))];
      const instead = definitionsOf(arc, names, definitions);
      const redirect = instead && [
        ...new Set(instead.flatMap(({ module }) => ranks.get(module) ?? [])),
      ];
      return { arc, names, instead, from, to: successors[from][index], redirect };
    }),
  );
}

export function planCuts(group: Group): CutPlan {
  const { length } = group.modules;
  const candidates = candidatesOf(group);
  const changes = chooseChanges(length, candidates);
  const kept: Pair[] = [];
  const redirects: (Step & Omit<FoundCut, 'left'>)[] = [];
  const removals: typeof redirects = [];
  for (const [index, { arc, names, instead, from, to, redirect = [] }] of candidates.entries()) {
    const step = { arc, names, pair: [from, to] as const };
    if (changes[index] === 'keep') kept.push(step.pair);
    else if (changes[index] === 'remove')
      removals.push({ ...step, instead: undefined, isUrgent: false, waits: passesOn(arc) });
    else {
      // The importer leads to these through the target already, until a re-export is removed. So
      // such a removal waits for the redirects, and their edges can count from the start.
      for (const definer of redirect) kept.push([from, definer]);
      redirects.push({ ...step, instead, isUrgent: true, waits: false });
    }
  }
  // The redirects past one barrel gain only together.
  redirects.sort((first, second) => first.pair[1] - second.pair[1]);
  const { ordered, isExact } = orderByGain(length, kept, [...redirects, ...removals]);
  const lefts = countsAfterEach(
    length,
    kept,
    ordered.map(({ pair }) => pair),
  );
  return {
    group,
    cuts: ordered.map(({ arc, names, instead }, index) => ({
      arc,
      names,
      instead,
      left: lefts[index],
    })),
    isRoughlyOrdered: !isExact,
    mayHaveNeedlessSteps: length > MAX_EXACT_NODES,
  };
}

export function describeCut({ arc, names, instead, left }: FoundCut): Cut {
  return {
    ...firstStepOf(arc),
    target: arc.to.path,
    names,
    instead: instead?.map(({ name, module }) => ({ name, file: module.path })) ?? null,
    left,
  };
}
