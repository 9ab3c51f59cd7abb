// Searches by breadth, over any kind of node.

/**
 * For each node that the starts lead to, the node from which it was first reached. A start has
 * none. The nodes are in the order of their distance.
 */
export function searchFrom<Node>(
  starts: Iterable<Node>,
  nextsOf: (node: Node) => Iterable<Node>,
): Map<Node, Node | undefined> {
  const cameFrom = new Map<Node, Node | undefined>();
  for (const start of starts) cameFrom.set(start, undefined);
  // A map's loop also visits what is added to it on the way.
  for (const node of cameFrom.keys())
    for (const next of nextsOf(node)) if (!cameFrom.has(next)) cameFrom.set(next, node);
  return cameFrom;
}

/** From a node that a search has reached, back to its start. */
export function pathBack<Node>(cameFrom: Map<Node, Node | undefined>, end: Node): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = end; node !== undefined; node = cameFrom.get(node))
    path.push(node);
  return path;
}
