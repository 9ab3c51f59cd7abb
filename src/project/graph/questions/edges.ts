// The edges of a graph as users are given them, and those that lead to no file.

import type { CycleStep, Edge } from '../../../types/graph.js';
import { compareTexts } from '../../files/paths.js';
import { LIKELY_ALIAS } from '../../resolve/resolution.js';
import { mayLoad } from '../link/loading.js';
import { byPath, type ModuleEdge, pathOf } from '../link/module.js';
import type { Project } from '../link/project.js';

export interface FileReport {
  readonly file: string;
  /** The files that it depends on, by path. With `excluded`, also those that are not read. */
  listTargets(excluded: boolean): string[];
  describeEdges(): Edge[];
}

/** An edge that leads to no file of the project. */
export interface UnresolvedEdge {
  readonly specifier: string;
  /** It would count in a cycle if it led to a file. */
  readonly mayLoad: boolean;
  findStep(): CycleStep;
  describe(): Edge;
}

export interface EdgeTally {
  count: number;
  computedCount: number;
  /** The missing edges, sorted by the importer's path. */
  missing: UnresolvedEdge[];
  /**
   * The edges to undeclared packages that have the name of a folder, sorted by the importer's path.
   */
  likelyAliases: UnresolvedEdge[];
}

function describeEdge(project: Project, { importer, dependency, resolution }: ModuleEdge): Edge {
  const { globCall: _call, hasPhase: _phase, ...fields } = dependency;
  const positions = project.readPositions(importer);
  return {
    ...fields,
    start: positions.indexAt(dependency.start),
    end: positions.indexAt(dependency.end),
    targets: resolution.targets.map(({ shownPath }) => shownPath).sort(compareTexts),
    status: resolution.status,
  };
}

/** Returns a report for each file, sorted by path. */
export function reportFiles(project: Project): FileReport[] {
  return [...project.modules].sort(byPath).map((module) => ({
    file: pathOf(module),
    listTargets(excluded) {
      const files = module.edges.flatMap(({ resolution, targets }) =>
        excluded ? resolution.targets : targets.map(({ file }) => file),
      );
      return Array.from(new Set(files), ({ shownPath }) => shownPath).sort(compareTexts);
    },
    describeEdges: () => module.edges.map((edge) => describeEdge(project, edge)),
  }));
}

export function tallyEdges(project: Project): EdgeTally {
  const { modules } = project;
  const [missing, likelyAliases]: ModuleEdge[][] = [[], []];
  let [count, computedCount] = [0, 0];
  for (let position = 0; position < modules.length; position++) {
    const { edges } = modules[position];
    count += edges.length;
    for (let index = 0; index < edges.length; index++) {
      const { resolution } = edges[index];
      if (resolution === LIKELY_ALIAS) likelyAliases.push(edges[index]);
      else if (resolution.status === 'missing') missing.push(edges[index]);
      else if (resolution.status === 'computed') computedCount++;
    }
  }
  const report = (edges: ModuleEdge[]): UnresolvedEdge[] =>
    edges
      .sort((first, second) => byPath(first.importer, second.importer))
      .map((edge) => ({
        specifier: edge.dependency.specifier,
        mayLoad: mayLoad(edge),
        findStep: () => project.findStep(edge),
        describe: () => describeEdge(project, edge),
      }));
  return { count, computedCount, missing: report(missing), likelyAliases: report(likelyAliases) };
}
