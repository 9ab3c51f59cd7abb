// Cycles in a graph of numbers. Nothing here recurses, so a chain of any length fits.

/** For each node, the nodes that it leads to. */
export type Successors = readonly (readonly number[])[];

const UNSEEN = 0;
const DONE = 2 ** 31 - 1;

/** Tarjan's strongly connected sets, but only those that hold a cycle. */
export function groupsOf(successors: Successors): number[][] {
  const groups: number[][] = [];
  /** When each node was first seen, from 1. */
  const order = new Int32Array(successors.length);
  /** The earliest open node that each one is known to reach. */
  const earliest = new Int32Array(successors.length);
  const nextEdge = new Int32Array(successors.length);
  const open: number[] = [];
  const path: number[] = [];
  let clock = 0;
  for (let root = 0; root < successors.length; root++) {
    if (order[root] === UNSEEN && successors[root].length > 0) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (order[node] === UNSEEN) {
        order[node] = earliest[node] = ++clock;
        open.push(node);
      }
      const nexts = successors[node];
      let edge = nextEdge[node];
      for (; edge < nexts.length && order[nexts[edge]] !== UNSEEN; edge++)
        if (earliest[nexts[edge]] < earliest[node]) earliest[node] = earliest[nexts[edge]];
      nextEdge[node] = edge;
      if (edge < nexts.length) {
        path.push(nexts[edge]);
        continue;
      }
      path.pop();
      if (earliest[node] !== order[node]) continue;
      if (open[open.length - 1] === node && !nexts.includes(node)) {
        open.pop();
        earliest[node] = DONE;
        continue;
      }
      const group = open.splice(open.lastIndexOf(node));
      for (const member of group) earliest[member] = DONE;
      groups.push(group);
    }
  }
  return groups;
}

/**
 * A shortest cycle of a strongly connected graph, starting at its lowest node. It searches from each
 * node in turn, no further than the best so far, and then takes that node out.
 */
export function shortestCycle(successors: Successors): number[] {
  const selfImporter = successors.findIndex((nexts, node) => nexts.includes(node));
  if (selfImporter >= 0) return [selfImporter];
  const remaining = new Remaining(successors);
  let best: number[] = [];
  for (let start = 0; start < successors.length && best.length !== 2; start++) {
    if (!remaining.has(start)) continue;
    best = cycleThrough(start, successors, remaining, best.length || successors.length + 1) ?? best;
    remaining.remove(start);
  }
  return best;
}

/** A search by breadth, for a cycle of fewer than `limit` nodes. */
function cycleThrough(
  start: number,
  successors: Successors,
  remaining: Remaining,
  limit: number,
): number[] | undefined {
  const cameFrom = new Map<number, number>();
  let level = [start];
  for (let length = 1; length < limit && level.length > 0; length++) {
    const nextLevel: number[] = [];
    for (const node of level) {
      for (const next of successors[node]) {
        if (next === start) {
          const cycle: number[] = [];
          for (let step: number | undefined = node; step !== undefined; step = cameFrom.get(step))
            cycle.push(step);
          return cycle.reverse();
        }
        if (cameFrom.has(next) || !remaining.has(next)) continue;
        cameFrom.set(next, node);
        nextLevel.push(next);
      }
    }
    level = nextLevel;
  }
  return undefined;
}

/** The nodes that may still lie in a cycle. One that nothing leads to cannot, so a ring goes at once. */
class Remaining {
  private readonly incoming: Int32Array;

  constructor(private readonly successors: Successors) {
    this.incoming = new Int32Array(successors.length);
    for (const nexts of successors) for (const next of nexts) this.incoming[next]++;
  }

  has(node: number): boolean {
    return this.incoming[node] > 0;
  }

  remove(first: number): void {
    this.incoming[first] = 0;
    const removed = [first];
    for (const node of removed)
      for (const next of this.successors[node]) if (--this.incoming[next] === 0) removed.push(next);
  }
}
