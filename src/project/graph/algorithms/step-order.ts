// Orders the edges that are to be taken out of a graph, so that those which gain most come first.

import { cyclicComponents } from './components.js';

/** How many nodes and edges all trials of one graph may visit. */
const MAX_VISITS = 1_000_000;

export type Pair = readonly [from: number, to: number];

export interface Step {
  pair: Pair;
  /** It must wait for the urgent steps. */
  waits: boolean;
  isUrgent: boolean;
}

/**
 * Repeatedly takes the step that leaves the fewest nodes in a cycle, until the budget is spent. The
 * remaining steps keep their given order, which must have the urgent ones first. `lefts` has the
 * number of nodes that are still in a cycle after each step.
 */
export function orderByGain<Given extends Step>(
  nodeCount: number,
  kept: Pair[],
  steps: Given[],
): { ordered: Given[]; lefts: number[]; isExact: boolean } {
  const successors = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [from, to] of [...kept, ...steps.map(({ pair }) => pair)]) successors[from].push(to);
  const take = ({ pair: [from, to] }: Given): number => {
    successors[from].splice(successors[from].indexOf(to), 1);
    return cyclicComponents(successors).reduce((sum, { length }) => sum + length, 0);
  };
  const leftAfter = (step: Given): number => {
    const count = take(step);
    successors[step.pair[0]].push(step.pair[1]);
    return count;
  };
  const ordered: Given[] = [];
  const lefts: number[] = [];
  const rest = [...steps];
  for (let visits = 0; rest.length > 1; ) {
    visits += rest.length * (nodeCount + kept.length + rest.length);
    if (visits > MAX_VISITS) break;
    const mustWait = rest.some(({ isUrgent }) => isUrgent);
    const trials = rest.map((step) => (mustWait && step.waits ? nodeCount + 1 : leftAfter(step)));
    const [best] = rest.splice(trials.indexOf(Math.min(...trials)), 1);
    lefts.push(take(best));
    ordered.push(best);
  }
  return {
    ordered: [...ordered, ...rest],
    lefts: [...lefts, ...rest.map(take)],
    isExact: rest.length <= 1,
  };
}
