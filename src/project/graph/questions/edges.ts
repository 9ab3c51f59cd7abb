// The edges of a graph as users are given them, and those that lead to no file.

import type { CycleStep, Edge } from '../../../types/graph.js';
import { compareTexts } from '../../files/paths.js';
import { LIKELY_ALIAS } from '../../resolve/resolution.js';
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
  /** To packages that nothing declares, and that are named like a folder. By the importer's path. */
  likelyAliases: ModuleEdge[];
}

export function tallyEdges({ modules }: Project): EdgeTally {
  const tally: EdgeTally = { count: 0, computedCount: 0, missing: [], likelyAliases: [] };
  for (let position = 0; position < modules.length; position++) {
    const { edges } = modules[position];
    tally.count += edges.length;
    for (let index = 0; index < edges.length; index++) {
      const { resolution } = edges[index];
      if (resolution === LIKELY_ALIAS) tally.likelyAliases.push(edges[index]);
      else if (resolution.status === 'missing') tally.missing.push(edges[index]);
      else if (resolution.status === 'computed') tally.computedCount++;
    }
  }
  for (const list of [tally.missing, tally.likelyAliases])
    list.sort((first, second) => byPath(first.importer, second.importer));
  return tally;
}
