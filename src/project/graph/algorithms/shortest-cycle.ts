// The shortest cycle of a graph of numbers.

import type { Successors } from './components.js';
import { shortestPath } from './shortest-paths.js';

/**
 * A shortest cycle of a strongly connected graph, starting at its lowest node. It searches from each
 * node in turn, no further than the best so far, and then takes that node out.
 */
export function shortestCycle(graph: Successors): number[] {
  if (graph.length === 1) return [0];
  // A self-import is ignored, because it does not explain why a larger group is connected.
  const successors = graph.map((nexts, node) => nexts.filter((next) => next !== node));
  const remaining = new Remaining(successors);
  let best: number[] = [];
  for (let start = 0; start < successors.length && best.length !== 2; start++) {
    if (!remaining.has(start)) continue;
    best = cycleThrough(start, successors, remaining, best.length || successors.length + 1) ?? best;
    remaining.remove(start);
  }
  return best;
}

/** A shortest cycle through `start`, if it has fewer than `limit` nodes. */
function cycleThrough(
  start: number,
  successors: Successors,
  remaining: Remaining,
  limit: number,
): number[] | undefined {
  const lengths = new Map([[start, 1]]);
  const nextsOf = (node: number): number[] => {
    const length = lengths.get(node) as number;
    const nexts = length < limit ? successors[node].filter((next) => remaining.has(next)) : [];
    for (const next of nexts) if (!lengths.has(next)) lengths.set(next, length + 1);
    return nexts;
  };
  return shortestPath(start, start, nextsOf)?.slice(0, -1);
}

/**
 * The nodes that may still lie in a cycle. A node without incoming edges is dropped, so a ring is
 * removed in one pass.
 */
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
