// The edges of a graph as users are given them, and those that lead to no file.

import type { CycleStep, Edge } from '../../../types/graph.js';
import { compareTexts } from '../../files/paths.js';
import { byPath, type ModuleEdge } from '../link/module.js';
import type { Project } from '../link/project.js';

export function stepOf({ importer, dependency }: ModuleEdge): CycleStep {
  return { ...importer.placeAt(dependency.start), specifier: dependency.specifier };
}

export function describeEdge({ importer, dependency, resolution }: ModuleEdge): Edge {
  const { globCall: _, ...fields } = dependency;
  return {
    ...fields,
    start: importer.positions.indexAt(dependency.start),
    end: importer.positions.indexAt(dependency.end),
    targets: resolution.targets.map(({ shownPath }) => shownPath).sort(compareTexts),
    status: resolution.status,
  };
}

export interface EdgeTally {
  count: number;
  computedCount: number;
  /** By the importer's path. */
  missing: ModuleEdge[];
}

export function tallyEdges({ modules }: Project): EdgeTally {
  const tally: EdgeTally = { count: 0, computedCount: 0, missing: [] };
  for (let position = 0; position < modules.length; position++) {
    const { edges } = modules[position];
    tally.count += edges.length;
    for (let index = 0; index < edges.length; index++) {
      const { status } = edges[index].resolution;
      if (status === 'missing') tally.missing.push(edges[index]);
      else if (status === 'computed') tally.computedCount++;
    }
  }
  tally.missing.sort((first, second) => byPath(first.importer, second.importer));
  return tally;
}
