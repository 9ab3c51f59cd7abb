// The strongly connected components of a graph of numbers. It does not recurse, so a chain of any
// length fits.

/** For each node, the nodes that it leads to. */
export type Successors = readonly (readonly number[])[];

const UNSEEN = 0;
const DONE = 2 ** 31 - 1;

/** Tarjan's algorithm, but it gives only the components that hold a cycle. */
export function cyclicComponents(successors: Successors): number[][] {
  const components: number[][] = [];
  /** The discovery index of each node, counted from 1. */
  const order = new Int32Array(successors.length);
  /** The low-link of each node: the lowest index on the stack that it is known to reach. */
  const lowLinks = new Int32Array(successors.length);
  const nextEdge = new Int32Array(successors.length);
  const stack: number[] = [];
  const path: number[] = [];
  let clock = 0;
  for (let root = 0; root < successors.length; root++) {
    if (order[root] === UNSEEN && successors[root].length > 0) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (order[node] === UNSEEN) {
        order[node] = lowLinks[node] = ++clock;
        stack.push(node);
      }
      const nexts = successors[node];
      let edge = nextEdge[node];
      for (; edge < nexts.length && order[nexts[edge]] !== UNSEEN; edge++)
        if (lowLinks[nexts[edge]] < lowLinks[node]) lowLinks[node] = lowLinks[nexts[edge]];
      nextEdge[node] = edge;
      if (edge < nexts.length) {
        path.push(nexts[edge]);
        continue;
      }
      path.pop();
      if (lowLinks[node] !== order[node]) continue;
      if (stack[stack.length - 1] === node && !nexts.includes(node)) {
        stack.pop();
        lowLinks[node] = DONE;
        continue;
      }
      const component = stack.splice(stack.lastIndexOf(node));
      for (const member of component) lowLinks[member] = DONE;
      components.push(component);
    }
  }
  return components;
}

export interface Condensation {
  /** For each node, a number that it shares only with the others of its cycle. */
  components: Int32Array;
  /** For each node, the length of the longest path from its component. It leads only to lower ones. */
  heights: Int32Array;
}

export function condense(successors: Successors): Condensation {
  const components = Int32Array.from(successors, (_, node) => node);
  for (const nodes of cyclicComponents(successors))
    for (const node of nodes) components[node] = nodes[0];
  const importers = successors.map((): number[] => []);
  const waitingCounts = new Int32Array(successors.length);
  for (let node = 0; node < successors.length; node++) {
    for (const next of successors[node]) {
      if (components[next] === components[node]) continue;
      importers[components[next]].push(components[node]);
      waitingCounts[components[node]]++;
    }
  }
  const heights = new Int32Array(successors.length);
  const ready = [...components.keys()].filter((node) => waitingCounts[node] === 0);
  for (const node of ready) {
    for (const importer of importers[node]) {
      heights[importer] = Math.max(heights[importer], heights[node] + 1);
      if (--waitingCounts[importer] === 0) ready.push(importer);
    }
  }
  return { components, heights: components.map((component) => heights[component]) };
}
