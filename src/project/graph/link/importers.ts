// The edges of a graph, backwards.

import type { EdgeTest, Module, ModuleEdge } from './module.js';

/** For the index of each module, the edges that lead to it and pass the test. */
export function incomingEdges(modules: readonly Module[], counts: EdgeTest): ModuleEdge[][] {
  const incoming = modules.map((): ModuleEdge[] => []);
  for (let position = 0; position < modules.length; position++) {
    const { edges } = modules[position];
    for (let index = 0; index < edges.length; index++) {
      const { targets } = edges[index];
      if (targets.length === 0 || !counts(edges[index])) continue;
      for (let count = 0; count < targets.length; count++)
        incoming[targets[count].index].push(edges[index]);
    }
  }
  return incoming;
}

/** For the index of each module, 1 if another module depends on it. */
export function markImported(modules: readonly Module[]): Uint8Array {
  const isImported = new Uint8Array(modules.length);
  for (let position = 0; position < modules.length; position++) {
    const { edges } = modules[position];
    for (let index = 0; index < edges.length; index++) {
      const { targets } = edges[index];
      for (let count = 0; count < targets.length; count++)
        if (targets[count].index !== position) isImported[targets[count].index] = 1;
    }
  }
  return isImported;
}
