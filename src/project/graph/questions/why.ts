// Finds the imports through which a file is reached.

import type { CycleStep } from '../../../types/graph.js';
import { remember } from '../../remember.js';
import { pathBack, searchFrom, shortestPath } from '../algorithms/shortest-paths.js';
import { incomingEdges } from '../link/importers.js';
import { everyEdge, isErased, mayBeErased } from '../link/loading.js';
import { type EdgeTest, type Module, type ModuleEdge, pathOf } from '../link/module.js';
import type { Project } from '../link/project.js';

export interface ChainReport {
  readonly start: string;
  readonly steps: CycleStep[];
  /** For each step: `'loads'`, `'erased'`, or else the kind of the dependency, which loads later or never. */
  readonly kinds: string[];
}

/** A shortest chain from each entry that reaches the file. With no entries, a cycle through it. */
export function findChains(project: Project, goal: Module, entries?: Module[]): ChainReport[] {
  const incoming = incomingEdges(project.modules, everyEdge);
  const loads: EdgeTest = (edge) => project.findLoadingEdges(edge.importer).has(edge);
  const searches = new Map<EdgeTest, Map<Module, Module | undefined>>();

  function edgesFrom(start: Module, counts: EdgeTest): ModuleEdge[] | undefined {
    const importersOf = ({ index }: Module): Module[] =>
      incoming[index].filter(counts).map(({ importer }) => importer);
    const nexts = entries && remember(searches, counts, () => searchFrom([goal], importersOf));
    const path = nexts
      ? nexts.has(start)
        ? pathBack(nexts, start)
        : undefined
      : shortestPath(goal, goal, importersOf)?.reverse();
    return path
      ?.slice(1)
      .map(
        (next, index) =>
          path[index].edges.find(
            (edge) => edge.targets.includes(next) && counts(edge),
          ) as ModuleEdge,
      );
  }

  function kindOf(edge: ModuleEdge): string {
    if (loads(edge)) return 'loads';
    return isErased(edge, mayBeErased(edge) ? project.scanImports(edge.importer) : undefined)
      ? 'erased'
      : edge.dependency.kind;
  }

  return (entries ?? [goal]).flatMap((start) => {
    const edges = edgesFrom(start, loads) ?? edgesFrom(start, everyEdge);
    return edges
      ? {
          start: pathOf(start),
          steps: edges.map((edge) => project.findStep(edge)),
          kinds: edges.map(kindOf),
        }
      : [];
  });
}
