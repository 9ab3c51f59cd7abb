// Orders the plans of a cycle for one module format, and drops the reads that no order can break.

import { remember } from '../../remember.js';
import { type Format, isCompiledToCommonjs } from '../entry-points/formats.js';
import { isDeclaration } from '../link/loading.js';
import { byPath, type Module, type ModuleEdge } from '../link/module.js';
import type { Read } from '../scan/code/events.js';
import { isEagerGlob, type LoadGraph } from './load-graph.js';
import type { Requirement } from './origins.js';
import type { Plan, PlannedRead } from './plans.js';

/** A time is an offset in a module. Hoisted imports come before offset 0, in their own order. */
const HOISTED = -(2 ** 29);
export const NOT_STARTED = 2 * HOISTED;
export const FINISHED = -HOISTED;

export interface Check {
  readonly requirement: Requirement;
  /** The rank of the requirement's module, or -1 if that lies outside the cycle. */
  readonly rank: number;
  /** That module's progress must have reached this. */
  readonly time: number;
  /** That module runs as CommonJS. */
  readonly isCompiled: boolean;
}

export interface RiskyRead {
  readonly planned: PlannedRead;
  readonly checks: readonly Check[];
}

/** One thing that a module does. It either loads `target` or makes a read. */
export interface Action {
  readonly time: number;
  readonly edge: ModuleEdge | undefined;
  readonly target: Module | undefined;
  /** The rank of the target, or -1. */
  readonly rank: number;
  /** For an `export *` that copies names, its number in `starIndexes`. Otherwise it is -1. */
  readonly starIndex: number;
  readonly read: RiskyRead | undefined;
}

export class Schedule {
  /** For each rank, in the order in which they happen. */
  readonly actions: Action[][];
  readonly reads: RiskyRead[] = [];
  /** For each rank, the times of its first and last load of another module of the cycle. */
  readonly firstLoads: number[] = [];
  readonly lastLoads: number[] = [];
  /** An `export *` may copy a barrel that has not run all of its own yet. */
  readonly mayLoseNames: boolean;
  /** Some read depends on whether a module outside the cycle has been loaded. */
  readonly needsOutside: boolean;
  readonly starIndexes = new Map<ModuleEdge, number>();
  private readonly copiedReads = new Set<Read>();
  private readonly keepsOrder: boolean[];

  constructor(
    private readonly graph: LoadGraph,
    readonly modules: readonly Module[],
    readonly ranks: ReadonlyMap<Module, number>,
    plans: ReadonlyMap<Module, Plan>,
    readonly format: Format,
  ) {
    const own = modules.map((module) => plans.get(module) as Plan);
    this.keepsOrder = modules.map(
      (module) => format === 'commonjs' && isCompiledToCommonjs(graph.project, module),
    );
    const loads = own.map((plan, rank) => this.loadsOf(plan, rank));
    // A read of a copy is risky only if the copied read is, which may be in a later module.
    for (const { reads } of own)
      for (const planned of reads)
        if (this.checksOf(planned).length > 0) this.copiedReads.add(planned.read);
    const reads = own.map((plan) =>
      plan.reads.flatMap(
        (planned) => (this.mayBeRisky(planned) && this.riskyReadOf(planned)) || [],
      ),
    );
    for (const list of reads) for (const read of list) this.reads.push(read);
    this.needsOutside = this.reads.some(({ checks }) => checks.some(({ rank }) => rank < 0));
    const isKept = ({ edge }: Action): boolean =>
      !edge || !isDeclaration(edge) || graph.runsAtOnce(edge);
    this.actions = loads.map((actions, rank) =>
      [
        ...actions.filter(
          (action) =>
            action.rank >= 0 || action.starIndex >= 0 || (this.needsOutside && isKept(action)),
        ),
        ...reads[rank].map((read) => ({
          time: read.planned.offset,
          edge: undefined,
          target: undefined,
          rank: -1,
          starIndex: -1,
          read,
        })),
      ].sort((first, second) => first.time - second.time),
    );
    const hasLateStar = (rank: number): boolean =>
      rank >= 0 &&
      loads[rank].some(({ starIndex, time }) => starIndex >= 0 && time >= this.firstLoads[rank]);
    const isLate = modules.map((_, rank) => hasLateStar(rank));
    this.mayLoseNames = loads.some((actions) =>
      actions.some(({ starIndex, rank }) => starIndex >= 0 && isLate[rank]),
    );
  }

  /** For a read by a module outside the cycle, which runs once the cycle has finished. */
  laterReadOf(planned: PlannedRead): RiskyRead | undefined {
    const stars = planned.origin.requirements.filter(({ kind }) => kind === 'star');
    const checks = stars.map((requirement) => ({
      requirement,
      rank: -1,
      time: 0,
      isCompiled: true,
    }));
    return checks.length > 0 ? { planned, checks } : undefined;
  }

  private isCompiled(module: Module): boolean {
    return this.format === 'commonjs' || this.graph.project.scanNames(module)?.isCommonjs === true;
  }

  private timeOfImport(rank: number, offset: number): number {
    return this.keepsOrder[rank] ? offset : HOISTED + offset;
  }

  private loadsOf({ loads }: Plan, rank: number): Action[] {
    const module = this.modules[rank];
    const stars = new Set(
      this.isCompiled(module) ? this.graph.project.scanNames(module)?.stars : [],
    );
    let [first, last] = [FINISHED, NOT_STARTED];
    const timed = loads.flatMap(({ edge, offset, isDeclaration: isHoistable }) => {
      if (isEagerGlob(edge))
        return [...edge.targets].sort(byPath).map((target) => ({ edge, target, time: HOISTED }));
      const target = edge.targets.find((one) => this.ranks.has(one)) ?? edge.targets[0];
      return { edge, target, time: isHoistable ? this.timeOfImport(rank, offset) : offset };
    });
    const actions = timed.map(({ edge, target, time }) => {
      const targetRank = this.ranks.get(target) ?? -1;
      if (targetRank >= 0) {
        first = Math.min(first, time);
        last = Math.max(last, time);
      }
      const isStar = edge.importer === module && stars.has(edge.dependency.start);
      const starIndex = isStar ? remember(this.starIndexes, edge, () => this.starIndexes.size) : -1;
      return { time, edge, target, rank: targetRank, starIndex, read: undefined };
    });
    this.firstLoads.push(first);
    this.lastLoads.push(last);
    return actions;
  }

  private mayBeRisky({ read, origin }: PlannedRead): boolean {
    return (
      this.copiedReads.has(read) ||
      origin.requirements.some(({ copied }) => copied && this.copiedReads.has(copied))
    );
  }

  private riskyReadOf(planned: PlannedRead): RiskyRead | undefined {
    const checks = this.checksOf(planned);
    return checks.length > 0 ? { planned, checks } : undefined;
  }

  private checksOf({ running, reader, read, origin, hasImported }: PlannedRead): Check[] {
    const checks: Check[] = [];
    // An undefined type beside `forwardRef` is harmless. Only its temporal dead zone is not.
    if (read.use === 'forward-metadata' && this.format === 'commonjs') return checks;
    /** Whether the module that the read has come to is sure to have started. */
    let hasStarted = hasImported || this.isCompiled(reader);
    for (const requirement of origin.requirements) {
      const { kind, module, offset, isLocal, copied } = requirement;
      const rank = this.ranks.get(module) ?? -1;
      const isCompiled = this.isCompiled(module);
      const isLink = kind === 'import' || kind === 'star';
      const isDeclared = isLink && !this.graph.project.scanNames(module)?.isCommonjs;
      // A link is there once its load has returned, which is after the time of that load.
      const time =
        (isDeclared && rank >= 0 ? this.timeOfImport(rank, offset) : offset) + Number(isLink);
      // No other module of the cycle runs before this one has got that far.
      const isEarly: boolean = hasStarted && (rank < 0 || time <= this.firstLoads[rank]);
      let isRisky = !isEarly;
      if (copied) isRisky = this.copiedReads.has(copied);
      else if (isLink) isRisky &&= isCompiled && rank >= 0;
      // A module that reads its own name too early would do so without any cycle.
      else if (isLocal) isRisky &&= reader !== running && !(hasImported && !isCompiled);
      if (isRisky) checks.push({ requirement, rank, time, isCompiled });
      if (isLink) hasStarted = isEarly || (isCompiled && rank >= 0);
    }
    return checks;
  }
}
