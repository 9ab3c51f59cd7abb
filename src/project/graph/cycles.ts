// The groups of a project's files that load each other.

import type { CycleGroup, CycleStep } from '../../types/graph.js';
import { type EdgeTest, exactTest } from './erasure.js';
import { groupsOf, shortestCycle } from './groups.js';
import { byPath, type Module } from './module.js';
import type { Project } from './project.js';

/** A file's edge to another. `index` is that of the first dependency which gives it. */
export interface Arrow {
  from: Module;
  to: Module;
  index: number;
}

export interface Group {
  /** By path. */
  modules: Module[];
  /** Those of each module, within the group, by path. */
  arrows: Arrow[][];
}

const NO_SUCCESSORS: number[] = [];

export const EVERY_EDGE: EdgeTest = () => true;

/** Calls `visit` for each target that is in the graph, of each dependency that passes the test. */
export function visitTargets(
  project: Project,
  { dependencies, resolutions }: Module,
  counts: EdgeTest,
  visit: (to: Module, index: number) => void,
): void {
  for (let index = 0; index < resolutions.length; index++) {
    const { targets } = resolutions[index];
    if (targets.length === 0 || !counts(dependencies[index], index)) continue;
    for (const target of targets) {
      const to = project.moduleOf(target);
      if (to) visit(to, index);
    }
  }
}

function successorsOf(project: Project, module: Module, counts: EdgeTest): number[] {
  const successors: number[] = [];
  visitTargets(project, module, counts, (to) => successors.push(to.index));
  return successors;
}

/** Only the files that would otherwise be in a cycle are read for what a compiler erases. */
function testsForLoads({ modules }: Project): Map<Module, EdgeTest> {
  const tests = new Map<Module, EdgeTest>();
  for (const group of groupsOf(modules.map(({ likelyLoads }) => likelyLoads))) {
    const members = group.map((index) => modules[index]);
    const files = new Set(members.map(({ file }) => file));
    for (const module of members)
      tests.set(
        module,
        exactTest(module, (_, edge) => files.has(module.resolutions[edge].targets[0])),
      );
  }
  return tests;
}

/** The largest first. */
export function findGroups(project: Project, allEdges: boolean): Group[] {
  const { modules } = project;
  const tests = allEdges
    ? new Map(modules.map((module) => [module, EVERY_EDGE]))
    : testsForLoads(project);
  const successors = new Array(modules.length).fill(NO_SUCCESSORS);
  for (const [module, counts] of tests)
    successors[module.index] = successorsOf(project, module, counts);
  return groupsOf(successors)
    .map((indexes) => indexes.map((index) => modules[index]).sort(byPath))
    .sort((first, second) => second.length - first.length || byPath(first[0], second[0]))
    .map((members) => groupOf(project, members, tests));
}

function groupOf(project: Project, modules: Module[], tests: Map<Module, EdgeTest>): Group {
  const ranks = ranksOf(modules);
  const arrows = modules.map((from) => {
    const byRank = new Map<number, Arrow>();
    visitTargets(project, from, tests.get(from) ?? EVERY_EDGE, (to, index) => {
      const rank = ranks.get(to);
      if (rank !== undefined && !byRank.has(rank)) byRank.set(rank, { from, to, index });
    });
    return [...byRank].sort(([first], [second]) => first - second).map(([, arrow]) => arrow);
  });
  return { modules, arrows };
}

function ranksOf(modules: Module[]): Map<Module, number> {
  return new Map(modules.map((module, rank) => [module, rank]));
}

export function exampleOf({ modules, arrows }: Group): CycleStep[] {
  const ranks = ranksOf(modules);
  const successors = arrows.map((own) => own.map(({ to }) => ranks.get(to) as number));
  return shortestCycle(successors).map((rank, position, cycle) => {
    const next = cycle[(position + 1) % cycle.length];
    const { from, index } = arrows[rank][successors[rank].indexOf(next)];
    return from.stepAt(index);
  });
}

export function pairOf({ from, to }: Arrow): [string, string] {
  return [from.file.shownPath, to.file.shownPath];
}

export function describeGroup(group: Group): CycleGroup {
  return {
    files: group.modules.map(({ file }) => file.shownPath),
    edges: group.arrows.flat().map(pairOf),
    example: exampleOf(group),
  };
}
