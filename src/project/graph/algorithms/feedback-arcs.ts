// Chooses which arcs to change so that a graph has no cycle, and removes as few as it can.

import { AcyclicGraph } from './acyclic-graph.js';
import { cyclicComponents } from './components.js';
import { positionsWithFewBackEdges, withSourcesFirst } from './linear-order.js';

/** With more nodes than this, checking whether each removal is needed would take minutes. */
export const MAX_EXACT_NODES = 20_000;

export interface ChangeableArc {
  from: number;
  to: number;
  /** The nodes to which it could lead instead, if it can be redirected. There may be none. */
  redirect: readonly number[] | undefined;
  /** How much it takes to remove it, as a small whole number. */
  cost: number;
  /** It is removed only if such arcs form a cycle among themselves. */
  mustStay: boolean;
}

export type Change = 'keep' | 'redirect' | 'remove';

function targetsOf({ to, redirect = [to] }: ChangeableArc, change: Change): readonly number[] {
  return change === 'remove' ? [] : change === 'keep' ? [to] : redirect;
}

function graphOf(nodeCount: number, arcs: readonly ChangeableArc[], changes: Change[]): number[][] {
  const successors = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [index, arc] of arcs.entries())
    for (const to of targetsOf(arc, changes[index])) successors[arc.from].push(to);
  return successors;
}

/** Redirects all that can be, and removes what then leads backwards within a component. */
function firstChanges(nodeCount: number, arcs: readonly ChangeableArc[]): Change[] {
  const changes = arcs.map(({ redirect }): Change => (redirect ? 'redirect' : 'keep'));
  const successors = graphOf(nodeCount, arcs, changes);
  const componentOf = new Int32Array(nodeCount);
  for (const [index, nodes] of cyclicComponents(successors).entries())
    for (const node of nodes) componentOf[node] = index + 1;
  const isInCycle = (from: number, to: number): boolean =>
    componentOf[from] > 0 && componentOf[from] === componentOf[to];
  // The heuristic counts edges, so an arc is given to it once for each unit of its cost.
  const [weighted, fixedSources] = [0, 1].map(() => successors.map((): number[] => []));
  for (const [index, arc] of arcs.entries()) {
    for (const to of targetsOf(arc, changes[index])) {
      if (to === arc.from || !isInCycle(arc.from, to)) continue;
      for (let count = 0; count < arc.cost; count++) weighted[arc.from].push(to);
      if (arc.mustStay) fixedSources[to].push(arc.from);
    }
  }
  const positions = withSourcesFirst(positionsWithFewBackEdges(weighted), fixedSources);
  return arcs.map((arc, index) => {
    const isBackward = (to: number): boolean =>
      isInCycle(arc.from, to) && positions[to] <= positions[arc.from];
    return targetsOf(arc, changes[index]).some(isBackward) ? 'remove' : changes[index];
  });
}

/**
 * Returns a change for each arc. Up to `MAX_EXACT_NODES`, undoing any one change would close a
 * cycle.
 */
export function chooseChanges(nodeCount: number, arcs: readonly ChangeableArc[]): Change[] {
  const changes = firstChanges(nodeCount, arcs);
  const graph = new AcyclicGraph(graphOf(nodeCount, arcs, changes), nodeCount <= MAX_EXACT_NODES);
  const costliestFirst = [...arcs.entries()].sort(
    ([, first], [, second]) => second.cost - first.cost,
  );
  const lessen = (old: Change, changeOf: (arc: ChangeableArc) => Change): boolean => {
    let hasChanged = false;
    for (const [index, arc] of costliestFirst) {
      const change = changeOf(arc);
      if (changes[index] !== old || change === old) continue;
      if (!graph.replace(arc.from, targetsOf(arc, old), targetsOf(arc, change))) continue;
      changes[index] = change;
      hasChanged = true;
    }
    return hasChanged;
  };
  // An arc that is no longer redirected may leave room for another.
  do {
    lessen('remove', ({ redirect }) => (redirect ? 'redirect' : 'keep'));
    lessen('remove', ({ redirect }) => (redirect ? 'keep' : 'remove'));
  } while (lessen('redirect', () => 'keep'));
  return changes;
}
