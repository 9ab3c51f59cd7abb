// Counts the nodes that are left in a cycle after each edge of a list has been removed. In reverse
// order the edges are added, so components only merge. A divide-and-conquer pass finds the time at
// which each edge first lies in a cycle. One search for each step would be quadratic, and takes
// minutes on a tangle of 10,000 files.

import { cyclicComponents } from './components.js';

export type Pair = readonly [from: number, to: number];

interface TimedEdge {
  pair: Pair;
  /** The edge is present from this step on. */
  time: number;
}

class Components {
  cyclicCount = 0;
  private readonly parents: Int32Array;
  private readonly isCyclic: Uint8Array;

  constructor(nodeCount: number) {
    this.parents = Int32Array.from({ length: nodeCount }, (_, node) => node);
    this.isCyclic = new Uint8Array(nodeCount);
  }

  rootOf(start: number): number {
    const { parents } = this;
    let node = start;
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  }

  join(pair: Pair): void {
    this.parents[this.rootOf(pair[0])] = this.rootOf(pair[1]);
    for (const node of pair) {
      this.cyclicCount += 1 - this.isCyclic[node];
      this.isCyclic[node] = 1;
    }
  }

  /** Those of these edges that lie in a cycle, if each component is one node. */
  inCycles(edges: TimedEdge[]): Set<TimedEdge> {
    const numbers = new Map<number, number>();
    const successors: number[][] = [];
    const numberOf = (node: number): number => {
      const root = this.rootOf(node);
      if (!numbers.has(root)) numbers.set(root, successors.push([]) - 1);
      return numbers.get(root) as number;
    };
    const ends = edges.map(({ pair }) => [numberOf(pair[0]), numberOf(pair[1])]);
    for (const pair of ends) successors[pair[0]].push(pair[1]);
    const labels = new Int32Array(successors.length);
    for (const nodes of cyclicComponents(successors))
      for (const node of nodes) labels[node] = nodes[0] + 1;
    return new Set(
      edges.filter(
        (_, at) => labels[ends[at][0]] > 0 && labels[ends[at][0]] === labels[ends[at][1]],
      ),
    );
  }
}

/** `kept` are the other edges of the graph. */
export function countsAfterEach(nodeCount: number, kept: Pair[], removed: Pair[]): number[] {
  const components = new Components(nodeCount);
  const counts: number[] = [];
  /**
   * Each of the edges first lies in a cycle between these times. `removed.length` means that it
   * never does.
   */
  function settle(first: number, last: number, edges: TimedEdge[]): void {
    if (first === removed.length) return;
    if (first === last) {
      for (const { pair } of edges) components.join(pair);
      counts.push(components.cyclicCount);
      return;
    }
    const middle = (first + last) >> 1;
    const early = components.inCycles(edges.filter(({ time }) => time <= middle));
    settle(first, middle, [...early]);
    settle(
      middle + 1,
      last,
      edges.filter((edge) => !early.has(edge)),
    );
  }
  settle(0, removed.length, [
    ...kept.map((pair) => ({ pair, time: 0 })),
    ...removed.map((pair, index) => ({ pair, time: removed.length - index })),
  ]);
  return counts.reverse();
}
