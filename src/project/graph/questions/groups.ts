// The groups of files that load each other.

import { cyclicComponents } from '../algorithms/components.js';
import { pathBack, searchFrom } from '../algorithms/shortest-paths.js';
import { everyEdge, loads, mayLoad } from '../link/loading.js';
import { byPath, type EdgeTest, type Module, type ModuleEdge } from '../link/module.js';
import type { Project } from '../link/project.js';

/** All edges that count from one file to another, in source order. */
export interface Arc {
  from: Module;
  to: Module;
  edges: ModuleEdge[];
}

/** Some files and the arcs between them. A file's rank is its position in `modules`. */
export interface Subgraph {
  /** By path. */
  modules: Module[];
  ranks: Map<Module, number>;
  /** For each rank, the arcs from that file, by path. */
  arcs: Arc[][];
  /** The ranks to which those arcs lead. */
  successors: number[][];
}

/** A subgraph in which each file leads to every other, or one file that imports itself. */
export type Group = Subgraph;

/** The test is asked only of edges within these modules, since it may have to read a file. */
function subgraphOf(modules: Module[], counts: EdgeTest): Subgraph {
  const ranks = new Map(modules.map((module, rank) => [module, rank]));
  const rankOf = ({ to }: Arc): number => ranks.get(to) as number;
  const arcs = modules.map((from) => {
    const byTarget = new Map<Module, Arc>();
    for (const edge of from.edges) {
      for (const to of edge.targets) {
        if (!ranks.has(to) || !counts(edge)) continue;
        const arc = byTarget.get(to);
        if (arc) arc.edges.push(edge);
        else byTarget.set(to, { from, to, edges: [edge] });
      }
    }
    return [...byTarget.values()].sort((first, second) => rankOf(first) - rankOf(second));
  });
  return { modules, ranks, arcs, successors: arcs.map((own) => own.map(rankOf)) };
}

/** The groups that these edges form among some modules, which are in the order of their paths. */
export function groupsAmong(modules: Module[], counts: EdgeTest): Group[] {
  const whole = subgraphOf(modules, counts);
  return cyclicComponents(whole.successors).map((ranks) => {
    if (ranks.length === modules.length) return whole;
    const members = ranks.sort((first, second) => first - second).map((rank) => modules[rank]);
    return subgraphOf(members, counts);
  });
}

function successorsOf({ edges }: Module, counts: EdgeTest): number[] {
  const successors: number[] = [];
  for (let index = 0; index < edges.length; index++) {
    const { targets } = edges[index];
    if (targets.length === 0 || !counts(edges[index])) continue;
    for (let count = 0; count < targets.length; count++) successors.push(targets[count].index);
  }
  return successors;
}

/** The largest first. Only the files that would otherwise be in one are scanned for their names. */
export function findGroups({ modules }: Project, allEdges: boolean): Group[] {
  const [mayCount, counts] = allEdges ? [everyEdge, everyEdge] : [mayLoad, loads];
  return cyclicComponents(modules.map((module) => successorsOf(module, mayCount)))
    .flatMap((indexes) => groupsAmong(indexes.map((index) => modules[index]).sort(byPath), counts))
    .sort(
      ({ modules: first }, { modules: second }) =>
        second.length - first.length || byPath(first[0], second[0]),
    );
}

/** The arcs of a shortest way from one file of a group to another, or round to the same. */
export function shortestWay(group: Group, from: Module, to: Module): Arc[] {
  const [start, goal] = [from, to].map((module) => group.ranks.get(module) as number);
  const nexts = group.successors[start].filter((rank) => rank !== start);
  const cameFrom = searchFrom(nexts, (rank) => group.successors[rank]);
  return arcsAlong(group, [start, ...pathBack(cameFrom, goal).reverse()]);
}

/** The arcs along a path of ranks. */
export function arcsAlong({ arcs, successors }: Subgraph, path: number[]): Arc[] {
  return path.slice(1).map((next, step) => arcs[path[step]][successors[path[step]].indexOf(next)]);
}
