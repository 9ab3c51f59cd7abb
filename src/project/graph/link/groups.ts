// The groups of files that load each other. A group is a strongly connected component.

import { remember } from '../../remember.js';
import { cyclicComponents } from '../algorithms/components.js';
import { shortestPath } from '../algorithms/shortest-paths.js';
import { byPath, type EdgeTest, type Module, type ModuleEdge } from './module.js';
import type { Project } from './project.js';

/** All edges that count from one file to another, in source order. */
export interface Arc {
  from: Module;
  to: Module;
  edges: ModuleEdge[];
}

/** Files of which each leads to every other, or one file that imports itself. */
export interface Group {
  /** The members, sorted by path. A file's rank is its index here. */
  modules: Module[];
  ranks: Map<Module, number>;
  /** For each rank, the arcs from that file, by path. */
  arcs: Arc[][];
  /** The ranks to which those arcs lead. */
  successors: number[][];
}

type EdgesOf = (module: Module) => Iterable<ModuleEdge>;

function ranksOf(modules: readonly Module[]): Map<Module, number> {
  const ranks = new Map<Module, number>();
  for (let rank = 0; rank < modules.length; rank++) ranks.set(modules[rank], rank);
  return ranks;
}

/** The cyclic components that these successors form among some modules. Each keeps their order. */
export function componentsAmong(
  modules: readonly Module[],
  successorsOf: (module: Module) => readonly Module[],
): Module[][] {
  const ranks = ranksOf(modules);
  const successors = modules.map((module) => {
    const nexts: number[] = [];
    for (const target of successorsOf(module)) {
      const rank = ranks.get(target);
      if (rank !== undefined) nexts.push(rank);
    }
    return nexts;
  });
  return cyclicComponents(successors).map((component) =>
    component.sort((first, second) => first - second).map((rank) => modules[rank]),
  );
}

export function targetsOf(edges: Iterable<ModuleEdge>): Module[] {
  const all: Module[] = [];
  for (const { targets } of edges)
    for (let index = 0; index < targets.length; index++) all.push(targets[index]);
  return all;
}

function groupOf(
  modules: Module[],
  edgesOf: EdgesOf,
  targetsOfEdge: (edge: ModuleEdge) => Iterable<Module>,
): Group {
  const ranks = ranksOf(modules);
  const rankOf = ({ to }: Arc): number => ranks.get(to) as number;
  const arcs = modules.map((from) => {
    const byTarget = new Map<Module, Arc>();
    for (const edge of edgesOf(from)) {
      for (const to of targetsOfEdge(edge)) {
        if (!ranks.has(to)) continue;
        const arc = byTarget.get(to);
        if (arc) arc.edges.push(edge);
        else byTarget.set(to, { from, to, edges: [edge] });
      }
    }
    return [...byTarget.values()].sort((first, second) => rankOf(first) - rankOf(second));
  });
  return { modules, ranks, arcs, successors: arcs.map((own) => own.map(rankOf)) };
}

/**
 * One build has one platform, so an edge to the files of several counts only for those targets with
 * which it closes a cycle on some platform.
 */
function groupsWithinPlatforms(members: Module[], edgesOf: EdgesOf): Group[] {
  const edges = members.flatMap((module) => [...edgesOf(module)]);
  const platforms = edges.find(({ resolution }) => resolution.byPlatform)?.resolution.byPlatform;
  if (!platforms) return [groupOf(members, edgesOf, ({ targets }) => targets)];
  const cyclicTargets = new Map<ModuleEdge, Set<Module>>();
  for (const platform of platforms.keys()) {
    const targetsOn = ({ targets, resolution: { byPlatform } }: ModuleEdge): readonly Module[] =>
      byPlatform ? targets.filter(({ file }) => file === byPlatform[platform]) : targets;
    for (const component of componentsAmong(members, (module) =>
      [...edgesOf(module)].flatMap(targetsOn),
    )) {
      const within = new Set(component);
      for (const edge of component.flatMap((module) => [...edgesOf(module)]))
        for (const target of targetsOn(edge))
          if (within.has(target)) remember(cyclicTargets, edge, () => new Set()).add(target);
    }
  }
  const cyclicTargetsOf = (edge: ModuleEdge): Iterable<Module> => cyclicTargets.get(edge) ?? [];
  const components = componentsAmong(members, (module) =>
    [...edgesOf(module)].flatMap((edge) => [...cyclicTargetsOf(edge)]),
  );
  return components.map((component) => groupOf(component, edgesOf, cyclicTargetsOf));
}

/** For the index of each module, the indexes to which its edges lead if they pass the test. */
export function successorIndexes(modules: readonly Module[], counts: EdgeTest): number[][] {
  return modules.map(({ edges }) => {
    const successors: number[] = [];
    for (let index = 0; index < edges.length; index++) {
      const { targets } = edges[index];
      if (targets.length === 0 || !counts(edges[index])) continue;
      for (let count = 0; count < targets.length; count++) successors.push(targets[count].index);
    }
    return successors;
  });
}

/** The cyclic components that the edges which pass the test form in a whole project. */
export function componentsOf(modules: readonly Module[], counts: EdgeTest): Module[][] {
  return cyclicComponents(successorIndexes(modules, counts)).map((indexes) =>
    indexes.map((index) => modules[index]),
  );
}

/**
 * Returns the groups, the largest first. Each must lie within one of the `candidates`, whose files
 * alone get the deep scan.
 */
export function findGroups(project: Project, candidates: Module[][], allEdges: boolean): Group[] {
  const edgesOf: EdgesOf = (module) => (allEdges ? module.edges : project.findLoadingEdges(module));
  return candidates
    .flatMap((modules) =>
      componentsAmong([...modules].sort(byPath), (module) => targetsOf(edgesOf(module))),
    )
    .flatMap((members) => groupsWithinPlatforms(members, edgesOf))
    .sort(
      ({ modules: first }, { modules: second }) =>
        second.length - first.length || byPath(first[0], second[0]),
    );
}

/** The arcs of a shortest path from one file of a group to another, or round to the same. */
export function shortestArcs(group: Group, from: Module, to: Module): Arc[] {
  const [start, goal] = [from, to].map((module) => group.ranks.get(module) as number);
  // A self-import is ignored, because it does not explain why a larger group is connected.
  const nextsOf = (rank: number): number[] =>
    group.successors[rank].filter((next) => next !== rank);
  return arcsAlong(group, shortestPath(start, goal, nextsOf) ?? [start, start]);
}

/** The arcs along a path of ranks. */
export function arcsAlong({ arcs, successors }: Group, path: number[]): Arc[] {
  return path.slice(1).map((next, step) => arcs[path[step]][successors[path[step]].indexOf(next)]);
}
