// A graph that takes a new edge only if that closes no cycle. It keeps a topological order, so a
// search for a cycle need only visit the nodes between the two ends of the edge.

import { greedyOrder } from './linear-order.js';

export class AcyclicGraph {
  private readonly nodes: Int32Array;
  private readonly positions: Int32Array;
  /** For each node, the number of the latest search that has reached it. */
  private readonly reachedBy: Int32Array;
  private searchCount = 0;

  /** With `searches` off, it refuses every edge that leads backwards in its first order. */
  constructor(
    private readonly successors: number[][],
    private readonly searches: boolean,
  ) {
    this.nodes = Int32Array.from(greedyOrder(successors));
    this.positions = new Int32Array(successors.length);
    this.reachedBy = new Int32Array(successors.length);
    for (const [position, node] of this.nodes.entries()) this.positions[node] = position;
  }

  /** Puts new edges from a node in the place of some old ones, unless that closes a cycle. */
  replace(from: number, old: readonly number[], targets: readonly number[]): boolean {
    // A cycle through a new edge cannot use an old one, since both start at the same node.
    if (!targets.every((to) => this.orderBefore(from, to))) return false;
    const own = this.successors[from];
    for (const to of old) own.splice(own.indexOf(to), 1);
    for (const to of targets) own.push(to);
    return true;
  }

  /** Moves `to`, and what it leads to, after `from`. Returns false if it leads to `from`. */
  private orderBefore(from: number, to: number): boolean {
    const { nodes, positions, reachedBy } = this;
    const [start, end] = [positions[to], positions[from]];
    if (start > end) return true;
    if (from === to || !this.searches || this.leadsTo(to, from)) return false;
    const moved: number[] = [];
    let free = start;
    for (let position = start; position <= end; position++) {
      if (reachedBy[nodes[position]] === this.searchCount) moved.push(nodes[position]);
      else nodes[free++] = nodes[position];
    }
    nodes.set(moved, free);
    for (let position = start; position <= end; position++) positions[nodes[position]] = position;
    return true;
  }

  private leadsTo(start: number, goal: number): boolean {
    const { positions, reachedBy, successors } = this;
    const search = ++this.searchCount;
    const limit = positions[goal];
    const pending = [start];
    reachedBy[start] = search;
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const nexts = successors[node];
      for (let index = 0; index < nexts.length; index++) {
        const next = nexts[index];
        if (next === goal) return true;
        if (reachedBy[next] === search || positions[next] > limit) continue;
        reachedBy[next] = search;
        pending.push(next);
      }
    }
    return false;
  }
}
