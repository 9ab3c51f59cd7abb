// By which imports a file is reached.

import type { ImportChain } from '../../../types/graph.js';
import { incomingEdges } from '../link/importers.js';
import { everyEdge, loads } from '../link/loading.js';
import type { EdgeTest, Module, ModuleEdge } from '../link/module.js';
import type { Project } from '../link/project.js';
import { stepOf } from './edges.js';

export interface FoundChain {
  start: Module;
  edges: ModuleEdge[];
}

type Hops = Map<Module, { edge: ModuleEdge; next: Module }>;

/** For each file that leads to the goal, the first hop of a shortest way. The goal's is a cycle's. */
function hopsTowards(goal: Module, incoming: ModuleEdge[][], counts: EdgeTest): Hops {
  const hops: Hops = new Map();
  const reached = new Set([goal]);
  for (const next of reached) {
    for (const edge of incoming[next.index]) {
      if (hops.has(edge.importer) || !counts(edge)) continue;
      hops.set(edge.importer, { edge, next });
      reached.add(edge.importer);
    }
  }
  return hops;
}

function edgesFrom(start: Module, goal: Module, hops: Hops): ModuleEdge[] | undefined {
  const edges: ModuleEdge[] = [];
  for (let hop = hops.get(start); hop; hop = hops.get(hop.next)) {
    edges.push(hop.edge);
    if (hop.next === goal) return edges;
  }
  return undefined;
}

/** A shortest chain from each entry that reaches the file. With no entries, a cycle through it. */
export function findChains(project: Project, goal: Module, entries?: Module[]): FoundChain[] {
  const incoming = incomingEdges(project, everyEdge);
  const byLoads = hopsTowards(goal, incoming, loads);
  const byAny = hopsTowards(goal, incoming, everyEdge);
  return (entries ?? [goal]).flatMap((start) => {
    if (entries && start === goal) return { start, edges: [] };
    const edges = edgesFrom(start, goal, byLoads) ?? edgesFrom(start, goal, byAny);
    return edges ? { start, edges } : [];
  });
}

export function describeChain({ edges }: FoundChain): ImportChain {
  return { steps: edges.map(stepOf) };
}
