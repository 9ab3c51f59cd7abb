// Orders the edges that are to be taken out of a graph, so that those which gain most come first.

import { cyclicComponents } from './components.js';
import type { Pair } from './cycle-counts.js';

/** How many nodes and edges all trials of one graph may visit. */
const MAX_VISITS = 1_000_000;

export interface Step {
  pair: Pair;
  /** It must wait for the urgent steps. */
  waits: boolean;
  isUrgent: boolean;
}

/**
 * Repeatedly takes the step that leaves the fewest nodes in a cycle, until the budget is spent. The
 * remaining steps keep their given order, which must have the urgent ones first.
 */
export function orderByGain<Given extends Step>(
  nodeCount: number,
  kept: Pair[],
  steps: Given[],
): { ordered: Given[]; isExact: boolean } {
  const successors = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [from, to] of [...kept, ...steps.map(({ pair }) => pair)]) successors[from].push(to);
  const takeOut = ([from, to]: Pair): void =>
    void successors[from].splice(successors[from].indexOf(to), 1);
  const leftAfter = ({ pair }: Given): number => {
    takeOut(pair);
    const count = cyclicComponents(successors).reduce((sum, { length }) => sum + length, 0);
    successors[pair[0]].push(pair[1]);
    return count;
  };
  const ordered: Given[] = [];
  const rest = [...steps];
  for (let visits = 0; rest.length > 1; ) {
    visits += rest.length * (nodeCount + kept.length + rest.length);
    if (visits > MAX_VISITS) break;
    const mustWait = rest.some(({ isUrgent }) => isUrgent);
    const lefts = rest.map((step) => (mustWait && step.waits ? nodeCount + 1 : leftAfter(step)));
    const [best] = rest.splice(lefts.indexOf(Math.min(...lefts)), 1);
    takeOut(best.pair);
    ordered.push(best);
  }
  return { ordered: [...ordered, ...rest], isExact: rest.length <= 1 };
}
