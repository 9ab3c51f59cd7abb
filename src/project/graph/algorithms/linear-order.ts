// Orders the nodes of a graph so that few edges lead backwards.

import type { Successors } from './components.js';

const MAX_PASSES = 6;

function predecessorsOf(successors: Successors): number[][] {
  const predecessors = successors.map((): number[] => []);
  for (const [node, nexts] of successors.entries())
    for (const next of nexts) predecessors[next].push(node);
  return predecessors;
}

/**
 * The heuristic of Eades, Lin and Smyth. Sinks go last and sources go first. If there is neither,
 * the node with the largest out-degree minus in-degree goes next. An acyclic graph gets a
 * topological order.
 */
export function greedyOrder(successors: Successors): number[] {
  const predecessors = predecessorsOf(successors);
  const outs = successors.map((nexts) => nexts.length);
  const ins = predecessors.map((previous) => previous.length);
  const isPlaced = new Uint8Array(successors.length);
  const [front, back, ends]: number[][] = [[], [], []];
  // A node enters a new bucket whenever its degree changes, and its outdated entries are skipped.
  const lowest = -ins.reduce((most, count) => Math.max(most, count), 0);
  const bySurplus: number[][] = [];
  const file = (node: number): void => {
    if (outs[node] === 0 || ins[node] === 0) return void ends.push(node);
    const slot = outs[node] - ins[node] - lowest;
    while (bySurplus.length <= slot) bySurplus.push([]);
    bySurplus[slot].push(node);
  };
  const takeBest = (): number | undefined => {
    while (bySurplus.length > 0) {
      const node = bySurplus[bySurplus.length - 1].pop();
      if (node === undefined) bySurplus.pop();
      else if (outs[node] - ins[node] - lowest === bySurplus.length - 1) return node;
    }
    return undefined;
  };
  for (let node = successors.length - 1; node >= 0; node--) file(node);
  for (let node = ends.pop() ?? takeBest(); node !== undefined; node = ends.pop() ?? takeBest()) {
    if (isPlaced[node]) continue;
    isPlaced[node] = 1;
    (outs[node] === 0 ? back : front).push(node);
    for (const next of successors[node]) if (!isPlaced[next] && ins[next]--) file(next);
    for (const other of predecessors[node]) if (!isPlaced[other] && outs[other]--) file(other);
  }
  return front.concat(back.reverse());
}

/**
 * Returns the position at which a node has the fewest backward edges, if that improves on its
 * current one.
 */
function betterPosition(
  own: number,
  ofSuccessors: number[],
  ofPredecessors: number[],
): number | undefined {
  const passes = [
    ...ofSuccessors.map((position) => ({ position, change: 1 })),
    ...ofPredecessors.map((position) => ({ position, change: -1 })),
  ].sort((first, second) => first.position - second.position);
  let fewest = ofSuccessors.filter((position) => position <= own).length;
  fewest += ofPredecessors.filter((position) => position >= own).length;
  let best: number | undefined;
  let count = ofPredecessors.length;
  for (let gap = 0; gap <= passes.length && fewest > 0; count += passes[gap++]?.change) {
    const before = passes[gap - 1]?.position ?? passes[0].position - 1;
    const after = passes[gap]?.position ?? before + 1;
    if (count < fewest && before < after) [fewest, best] = [count, (before + after) / 2];
  }
  return best;
}

/**
 * Returns each node's position. It starts from the greedy order, and improves that by moving single
 * nodes.
 */
export function positionsWithFewBackEdges(successors: Successors): number[] {
  const predecessors = predecessorsOf(successors);
  const order = greedyOrder(successors);
  const positions = order.map(() => 0);
  const positionOf = (node: number): number => positions[node];
  for (let pass = 0, hasMoved = true; ; pass++) {
    for (const [position, node] of order.entries()) positions[node] = position;
    if (!hasMoved || pass === MAX_PASSES) return positions;
    hasMoved = false;
    for (const node of order) {
      const nexts = successors[node].map(positionOf);
      const better = betterPosition(positions[node], nexts, predecessors[node].map(positionOf));
      if (better !== undefined) [positions[node], hasMoved] = [better, true];
    }
    order.sort((first, second) => positions[first] - positions[second]);
  }
}

/** Moves each node after its sources, unless those form a cycle, and keeps the order otherwise. */
export function withSourcesFirst(positions: readonly number[], sources: Successors): number[] {
  const moved = positions.map(() => -1);
  const isSeen = new Uint8Array(positions.length);
  const pending = [...positions.keys()].sort(
    (first, second) => positions[second] - positions[first],
  );
  for (let count = 0; pending.length > 0; ) {
    const node = pending[pending.length - 1];
    if (!isSeen[node]) {
      isSeen[node] = 1;
      for (const source of sources[node]) if (!isSeen[source]) pending.push(source);
    } else {
      pending.pop();
      if (moved[node] < 0) moved[node] = count++;
    }
  }
  return moved;
}
