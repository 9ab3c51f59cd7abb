// Modules that load each other while they are evaluated. Once a program enters such a cycle it
// finishes all of it, so what goes wrong depends on which member it enters first.

import { remember } from '../../remember.js';
import { searchFrom } from '../algorithms/shortest-paths.js';
import type { EntryFormat, Format } from '../entry-points/formats.js';
import { componentsAmong, type Group, targetsOf } from '../link/groups.js';
import type { Module, ModuleEdge } from '../link/module.js';
import type { Read } from '../scan/code/events.js';
import { type Failure, outcomeOf } from './effects.js';
import type { LoadGraph } from './load-graph.js';
import { type Plan, Planner } from './plans.js';
import { type RiskyRead, Schedule } from './schedule.js';
import { failureOf, Walk, type WalkContext } from './walk.js';

/** How a program enters a cycle. */
export interface Start {
  readonly format: EntryFormat;
  /** Only a mock can leave a part of the cycle for a second member to load. */
  readonly members: readonly Module[];
  readonly mocked: ReadonlySet<Module> | undefined;
}

export interface Result {
  readonly failures: Failure[];
  /** The finished walk, if it has left names missing from a barrel for good. */
  readonly lossyWalk: Walk | undefined;
  readonly actionCount: number;
}

/** A group's cycles. A `require` in a function joins a group, but no cycle unless it runs at load. */
export function findCycles(graph: LoadGraph, group: Group): { cycles: Cycle[]; planner: Planner } {
  const planner = new Planner(graph, new Set(group.modules));
  const plans = new Map(group.modules.map((module) => [module, planner.plan(module)]));
  const loadedBy = (module: Module): Module[] =>
    targetsOf((plans.get(module) as Plan).loads.map(({ edge }) => edge));
  const cycles = componentsAmong(group.modules, loadedBy).map(
    (modules) => new Cycle(graph, modules, plans),
  );
  return { cycles, planner };
}

/** What goes wrong in both formats. It counts as a crash only if it is one in each. */
function inBoth(asEsm: Failure[], asCommonjs: Failure[]): Failure[] {
  const byRead = new Map(asCommonjs.map((failure) => [failure.planned.read, failure]));
  return asEsm.flatMap((failure) => {
    const other = byRead.get(failure.planned.read);
    if (!other) return [];
    return other.throws
      ? { ...failure, inOtherFormat: other }
      : { ...other, inOtherFormat: failure };
  });
}

export class Cycle implements WalkContext {
  readonly ranks: ReadonlyMap<Module, number>;
  private readonly schedules = new Map<Format, Schedule>();
  private readonly loaders = new Map<Module, ReadonlySet<Module>>();

  constructor(
    private readonly graph: LoadGraph,
    /** By path. */
    readonly modules: readonly Module[],
    private readonly plans: ReadonlyMap<Module, Plan>,
  ) {
    this.ranks = new Map(modules.map((module, rank) => [module, rank]));
  }

  get definitions(): WalkContext['definitions'] {
    return this.graph.definitions;
  }

  /** Whether anything can go wrong in some format. */
  get mayFail(): boolean {
    const hasReads = this.modules.some((module) => this.plans.get(module)?.reads.length);
    const hasStars = (): boolean =>
      this.modules.some((module) => this.graph.project.scanNames(module)?.stars.length);
    return (
      (hasReads && this.isAtRisk('esm')) || ((hasReads || hasStars()) && this.isAtRisk('commonjs'))
    );
  }

  scheduleFor(format: Format): Schedule {
    const { graph, modules, ranks, plans } = this;
    return remember(
      this.schedules,
      format,
      () => new Schedule(graph, modules, ranks, plans, format),
    );
  }

  /** The reads that some order of loading may break. */
  riskyReadsIn(format: EntryFormat): RiskyRead[] {
    if (format !== 'both') return this.scheduleFor(format).reads;
    const asEsm = this.riskyReadsIn('esm');
    if (asEsm.length === 0) return asEsm;
    const asCommonjs = new Set(this.riskyReadsIn('commonjs').map(({ planned }) => planned.read));
    return asEsm.filter(({ planned }) => asCommonjs.has(planned.read));
  }

  /** Whether anything can go wrong in this format. */
  isAtRisk(format: EntryFormat): boolean {
    return (
      this.riskyReadsIn(format).length > 0 ||
      (format === 'commonjs' && this.scheduleFor(format).mayLoseNames)
    );
  }

  /** Whether replacing these modules with mocks can change what goes wrong. */
  isAffectedBy(mocked: Iterable<Module>): boolean {
    const needsOutside = [...this.schedules.values()].some((schedule) => schedule.needsOutside);
    return needsOutside || [...mocked].some((module) => this.ranks.has(module));
  }

  simulate(start: Start): Result {
    const walk = this.walk(start, start.format === 'both' ? 'esm' : start.format);
    const { failures, actionCount } = walk;
    if (start.format !== 'both' || failures.length === 0) {
      const isLossy = start.format === 'commonjs' && walk.hasCopiedUnfinished;
      return { failures, lossyWalk: isLossy ? walk : undefined, actionCount };
    }
    const second = this.walk(
      start,
      'commonjs',
      new Set(failures.map(({ planned }) => planned.read)),
    );
    return {
      failures: inBoth(failures, second.failures),
      lossyWalk: undefined,
      actionCount: actionCount + second.actionCount,
    };
  }

  /** The imports by which a program comes from the member that it enters to the failing module. */
  edgesTo(start: Start, { planned, format }: Failure): ModuleEdge[] {
    return this.walk(start, format, new Set()).edgesTo(planned.running);
  }

  /**
   * The failures that are certain if the defining module is loaded first, so that they need no walk:
   * that module evaluates all the rest of the cycle before it initializes the value.
   */
  failuresFromDefiners(format: EntryFormat): Failure[] {
    if (format === 'both')
      return inBoth(this.failuresFromDefiners('esm'), this.failuresFromDefiners('commonjs'));
    const schedule = this.scheduleFor(format);
    return schedule.reads.flatMap((risky) => {
      const { call, read, running } = risky.planned;
      const check = risky.checks.find(
        ({ requirement: { kind } }) => kind !== 'import' && kind !== 'star',
      );
      // The function may itself be missing by then, and a condition may have tested the value.
      if (!check || check.rank < 0 || check.requirement.copied || call || read.isConditional)
        return [];
      if (check.requirement.module === running || check.time <= schedule.lastLoads[check.rank])
        return [];
      return failureOf(risky, check, outcomeOf(check.requirement, check.isCompiled), schedule);
    });
  }

  loadersOf(outside: Module): ReadonlySet<Module> {
    const { graph, ranks } = this;
    return remember(this.loaders, outside, () => {
      const importersOf = (module: Module): Module[] =>
        graph
          .edgesFromBelow(module, this.modules[0])
          .flatMap((edge) =>
            !ranks.has(edge.importer) && graph.runsAtOnce(edge) ? edge.importer : [],
          );
      return new Set(searchFrom([outside], importersOf).keys());
    });
  }

  private walk({ members, mocked }: Start, format: Format, wanted?: ReadonlySet<Read>): Walk {
    const walk = new Walk(this.scheduleFor(format), this, mocked, wanted);
    for (const member of members) walk.load(member);
    return walk;
  }
}
