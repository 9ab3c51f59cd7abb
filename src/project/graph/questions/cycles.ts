// A group as users are given it, with the verdict of the simulation.

import type { CycleGroup, CycleStep } from '../../../types/graph.js';
import { remember } from '../../remember.js';
import { shortestCycle } from '../algorithms/shortest-cycle.js';
import { pathBack, searchFrom } from '../algorithms/shortest-paths.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import { type Arc, arcsAlong, type Group } from '../link/groups.js';
import { type Module, type ModuleEdge, pathOf } from '../link/module.js';
import type { Finding, LoadFailure } from '../simulate/findings.js';
import type { Simulation } from '../simulate/simulation.js';
import {
  describeRead,
  type LoadErrorReport,
  type ReadReport,
  reportLoadError,
  reportRead,
} from './load-errors.js';

export type Pair = [from: string, to: string];

export type Verdict =
  /** An entry point fails. `count` is the number of the group's load errors. */
  | { kind: 'fails'; error: LoadErrorReport; count: number }
  /** It would fail if another file were loaded first. */
  | { kind: 'fragile'; read: ReadReport }
  /** Nothing was found, but some of the code could not be judged. */
  | { kind: 'unknown'; unread: string[] }
  | { kind: 'no-early-read' };

export interface GroupReport {
  readonly files: string[];
  listEdges(): Pair[];
  findExample(): CycleStep[];
  findVerdict(): Verdict;
  describe(): CycleGroup;
}

export function pairOf({ from, to }: Arc): Pair {
  return [pathOf(from), pathOf(to)];
}

/** Sorts findings by the group that each belongs to. */
export function findingsByGroup<One extends Finding>(
  groups: readonly Group[],
  findings: readonly One[],
): Map<Group, One[]> {
  const byGroup = new Map<Group, One[]>();
  if (findings.length === 0) return byGroup;
  const groupOf = new Map(
    groups.flatMap((group) => group.modules.map((module) => [module, group] as const)),
  );
  for (const finding of findings) {
    const group = groupOf.get(finding.member);
    if (group) remember(byGroup, group, () => []).push(finding);
  }
  return byGroup;
}

/** Reports on groups. Each simulates only as much as it is asked for. */
export class GroupReporter {
  private failures: Map<Group, LoadFailure[]> | undefined;
  private earlyReads: Map<Group, Finding[]> | undefined;
  private readonly verdicts = new Map<Group, Verdict>();

  constructor(
    private readonly simulation: Simulation,
    /** These may have been found with all edges, and then each holds any number of loading groups. */
    readonly groups: readonly Group[],
    private readonly findEntries: () => readonly EntryPoint[],
  ) {}

  report(group: Group): GroupReport {
    const { project } = this.simulation;
    const files = group.modules.map(pathOf);
    const listEdges = (): Pair[] => group.arcs.flat().map(pairOf);
    const findExample = (): CycleStep[] => {
      const cycle = shortestCycle(group.successors);
      return arcsAlong(group, [...cycle, cycle[0]]).map(({ edges }) => project.findStep(edges[0]));
    };
    return {
      files,
      listEdges,
      findExample,
      findVerdict: () => remember(this.verdicts, group, () => this.judge(group)),
      describe: () => ({
        files,
        edges: listEdges(),
        example: findExample(),
        earlyReads: this.earlyReadsOf(group).map((finding) => describeRead(project, finding)),
        loadErrors: this.failuresOf(group).map((failure) =>
          reportLoadError(project, failure).describe(),
        ),
      }),
    };
  }

  failuresOf(group: Group): LoadFailure[] {
    this.failures ??= findingsByGroup(
      this.groups,
      this.simulation.findLoadFailures(this.findEntries),
    );
    return this.failures.get(group) ?? [];
  }

  earlyReadsOf(group: Group): Finding[] {
    this.earlyReads ??= findingsByGroup(this.groups, this.simulation.findEarlyReads());
    return this.earlyReads.get(group) ?? [];
  }

  private judge(group: Group): Verdict {
    const { simulation } = this;
    const { project, gaps } = simulation;
    const failures = this.failuresOf(group);
    if (failures.length > 0) {
      const worst = failures.find(({ effect }) => effect !== 'undefined') ?? failures[0];
      return { kind: 'fails', error: reportLoadError(project, worst), count: failures.length };
    }
    for (const inner of new Set(
      group.modules.flatMap((module) => simulation.findGroupOf(module) ?? []),
    )) {
      const [finding] = simulation.earlyReadsIn(inner);
      if (finding) return { kind: 'fragile', read: reportRead(project, finding) };
    }
    const unread = group.modules.filter((module) => gaps.unread.has(module)).map(pathOf);
    const isOverBudget = group.modules.some((module) => gaps.overBudget.has(module));
    return unread.length > 0 || isOverBudget
      ? { kind: 'unknown', unread }
      : { kind: 'no-early-read' };
  }
}

const predecessors = new WeakMap<Group, number[][]>();

/** Each import of a member that is part of a cycle, with a shortest path from its target back. */
export function findCyclicImports(
  group: Group,
  module: Module,
): { edge: ModuleEdge; pathBack: Module[] }[] {
  const incoming = remember(predecessors, group, () => {
    const lists = group.modules.map((): number[] => []);
    for (const [rank, nexts] of group.successors.entries())
      for (const next of nexts) lists[next].push(rank);
    return lists;
  });
  const own = group.ranks.get(module) as number;
  const unreached = new Set(group.successors[own]);
  const nexts = searchFrom(
    [own],
    (rank) => incoming[rank],
    (rank) => unreached.delete(rank) && unreached.size === 0,
  );
  return group.arcs[own].flatMap(({ edges }, index) => {
    const path = pathBack(nexts, group.successors[own][index]).map((rank) => group.modules[rank]);
    return edges.map((edge) => ({ edge, pathBack: path }));
  });
}
