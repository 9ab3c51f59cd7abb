// The edges of a graph, backwards.

import type { EdgeTest, ModuleEdge } from './module.js';
import type { Project } from './project.js';

/** For the index of each module, the edges that lead to it and pass the test. */
export function incomingEdges({ modules }: Project, counts: EdgeTest): ModuleEdge[][] {
  const incoming = modules.map((): ModuleEdge[] => []);
  for (const { edges } of modules)
    for (const edge of edges)
      if (counts(edge)) for (const { index } of edge.targets) incoming[index].push(edge);
  return incoming;
}
