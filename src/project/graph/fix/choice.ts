// Chooses the redirects that take files out of a group's cycles, and no more than that takes.

import { cyclicComponents } from '../algorithms/components.js';
import { searchFrom } from '../algorithms/shortest-paths.js';

export interface RedirectableArc {
  readonly from: number;
  readonly to: number;
  /** The nodes of the group to which it would lead instead. */
  readonly instead: readonly number[];
}

/** For each node, a number that it shares with the others of its cycle, or 0 if it is in none. */
function labelsOf(successors: readonly number[][]): Int32Array {
  const labels = new Int32Array(successors.length);
  for (const nodes of cyclicComponents(successors))
    for (const node of nodes) labels[node] = nodes[0] + 1;
  return labels;
}

const countOf = (labels: Int32Array): number =>
  labels.reduce((sum, label) => sum + Number(label > 0), 0);

/** Starts with all redirects, and takes back each without which no more files are in cycles. */
export function chooseRedirects<Arc extends RedirectableArc>(
  original: readonly (readonly number[])[],
  arcs: readonly Arc[],
): Arc[] {
  const successors = original.map((nexts) => [...nexts]);
  const replace = (from: number, old: readonly number[], targets: readonly number[]): void => {
    for (const to of old) successors[from].splice(successors[from].indexOf(to), 1);
    successors[from].push(...targets);
  };
  for (const { from, to, instead } of arcs) replace(from, [to], instead);
  let labels = labelsOf(successors);
  const cyclicCount = countOf(labels);

  function isNeeded({ from, to, instead }: Arc): boolean {
    const isInOneCycle = labels[from] > 0 && labels[from] === labels[to];
    const closesCycle = !isInOneCycle && leadsTo(to, from);
    if (closesCycle && (labels[from] === 0 || labels[to] === 0)) return true;
    replace(from, instead, [to]);
    if (!closesCycle) return false;
    // The arc joins two cycles, which matters only if a file between them is drawn in.
    const joined = labelsOf(successors);
    const isWorse = countOf(joined) > cyclicCount;
    if (isWorse) replace(from, [to], instead);
    else labels = joined;
    return isWorse;
  }

  function leadsTo(start: number, goal: number): boolean {
    let isFound = false;
    searchFrom(
      [start],
      (node) => successors[node],
      (node) => {
        isFound = successors[node].includes(goal);
        return isFound;
      },
    );
    return isFound;
  }

  return arcs.filter(isNeeded);
}
