// The strongly connected components of a graph of numbers. It does not recurse, so a chain of any
// length fits.

/** For each node, the nodes that it leads to. */
export type Successors = readonly (readonly number[])[];

const UNSEEN = 0;
const DONE = 2 ** 31 - 1;

/** Tarjan's algorithm, but it gives only the components that hold a cycle. */
export function cyclicComponents(successors: Successors): number[][] {
  const components: number[][] = [];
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
      const component = open.splice(open.lastIndexOf(node));
      for (const member of component) earliest[member] = DONE;
      components.push(component);
    }
  }
  return components;
}
