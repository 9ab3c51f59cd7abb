// Breadth-first search, over any kind of node.

/**
 * For each node that the starts lead to, the node from which it was first reached. A start has
 * none. The nodes are in the order of their distance. The search ends early at a goal.
 */
export function searchFrom<Node>(
  starts: Iterable<Node>,
  nextsOf: (node: Node) => Iterable<Node>,
  isGoal?: (node: Node) => boolean,
): Map<Node, Node | undefined> {
  const cameFrom = new Map<Node, Node | undefined>();
  for (const start of starts) cameFrom.set(start, undefined);
  // Iterating over a `Map` also visits the entries that are added during the loop.
  for (const node of cameFrom.keys()) {
    if (isGoal?.(node)) break;
    for (const next of nextsOf(node)) if (!cameFrom.has(next)) cameFrom.set(next, node);
  }
  return cameFrom;
}

/** Returns the path from a node that a search has reached back to the search's start. */
export function pathBack<Node>(cameFrom: Map<Node, Node | undefined>, end: Node): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = end; node !== undefined; node = cameFrom.get(node))
    path.push(node);
  return path;
}

/** A shortest path of at least one step, with both its ends. It is a cycle if they are the same. */
export function shortestPath<Node>(
  from: Node,
  to: Node,
  nextsOf: (node: Node) => Iterable<Node>,
): Node[] | undefined {
  const cameFrom = searchFrom(nextsOf(from), nextsOf, (node) => node === to);
  return cameFrom.has(to) ? [from, ...pathBack(cameFrom, to).reverse()] : undefined;
}
