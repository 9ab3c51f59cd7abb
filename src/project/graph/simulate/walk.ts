// Evaluates the modules of a cycle depth first, as Node does, and tracks how far each has got.

import type { Definitions } from '../link/definitions.js';
import type { Module, ModuleEdge } from '../link/module.js';
import type { Read } from '../scan/code/events.js';
import { type Failure, type Outcome, outcomeOf, throwsOn } from './effects.js';
import { type Check, FINISHED, NOT_STARTED, type RiskyRead, type Schedule } from './schedule.js';

const NEVER = Number.POSITIVE_INFINITY;

export interface WalkContext {
  readonly definitions: Definitions;
  /** The modules that the cycle imports directly, and that evaluate this module outside it. */
  loadersOf(outside: Module): ReadonlySet<Module>;
}

export function failureOf(
  { planned }: RiskyRead,
  { requirement }: Check,
  outcome: Outcome,
  { format }: Schedule,
): Failure {
  return {
    planned,
    requirement,
    outcome,
    throws: throwsOn(outcome, requirement, planned.read.use),
    format,
  };
}

export class Walk {
  readonly failures: Failure[] = [];
  /** The work done, for the budget. */
  actionCount = 0;
  /** An `export *` has copied a barrel that was still loading, so names may be missing for good. */
  hasCopiedUnfinished = false;
  private readonly progress: Int32Array;
  private readonly nextAction: Int32Array;
  /** For each rank, the rank that has loaded it, or -1. */
  private readonly parents: Int32Array;
  private readonly loadedOutside = new Set<Module>();
  /** The order in which each `export *` has returned. */
  private readonly starTimes: Float64Array;
  private starCount = 0;
  /** What each read has got, if its latest run gave no value and did not throw. */
  private readonly failedReads = new Map<Read, Failure>();

  constructor(
    private readonly schedule: Schedule,
    private readonly context: WalkContext,
    /** A test has replaced these modules, so they are never evaluated. */
    private readonly mocked: ReadonlySet<Module> | undefined,
    /** Only these reads are judged, if given. */
    private readonly wanted?: ReadonlySet<Read>,
  ) {
    const { length } = schedule.modules;
    this.progress = new Int32Array(length).fill(NOT_STARTED);
    this.nextAction = new Int32Array(length);
    this.parents = new Int32Array(length);
    this.starTimes = new Float64Array(schedule.starIndexes.size).fill(NEVER);
  }

  /** Evaluates a module and all that it loads. It does not recurse, so a chain of any length fits. */
  load(first: Module): void {
    const { progress, nextAction, parents, mocked } = this;
    const { actions, ranks } = this.schedule;
    let rank = ranks.get(first) as number;
    if (progress[rank] !== NOT_STARTED) return;
    parents[rank] = -1;
    while (rank >= 0) {
      const own = actions[rank];
      let inner = -1;
      let index = nextAction[rank];
      for (; inner < 0 && index < own.length; index++) {
        const action = own[index];
        progress[rank] = action.time;
        if (action.read) this.judge(action.read);
        else if (mocked?.has(action.target as Module)) continue;
        else if (action.rank < 0) this.loadedOutside.add(action.target as Module);
        // The action is met again when its target has finished.
        else if (progress[action.rank] === NOT_STARTED) inner = action.rank;
        if (action.starIndex >= 0 && inner < 0) this.finishStar(action.starIndex, action.rank);
      }
      this.actionCount += index - nextAction[rank] + 1;
      if (inner < 0) {
        progress[rank] = FINISHED;
        rank = parents[rank];
      } else {
        nextAction[rank] = index - 1;
        parents[inner] = rank;
        rank = inner;
      }
    }
  }

  /** The imports by which the walk has come to a module. */
  edgesTo(module: Module): ModuleEdge[] {
    const { actions, ranks } = this.schedule;
    const edges: ModuleEdge[] = [];
    let rank = ranks.get(module) ?? -1;
    for (
      ;
      rank >= 0 && this.progress[rank] !== NOT_STARTED && this.parents[rank] >= 0;
      rank = this.parents[rank]
    ) {
      const child = rank;
      edges.push(
        actions[this.parents[rank]].find((action) => action.rank === child)?.edge as ModuleEdge,
      );
    }
    return edges.reverse();
  }

  judge(risky: RiskyRead): void {
    const { read, origin, call } = risky.planned;
    const { mocked, failedReads } = this;
    if (this.wanted?.has(read) === false) return;
    if (mocked && origin.modules.some((module) => mocked.has(module))) return;
    // The body of a function does not run if the function itself was not there.
    for (let site = call; site && failedReads.size > 0; site = site.outer)
      if (failedReads.has(site.callee)) return;
    const failure = this.findFailure(risky);
    if (!failure) return void failedReads.delete(read);
    const isGuarded =
      read.isConditional && failure.outcome !== 'uninitialized' && this.wasTested(failure);
    failedReads.set(read, failure);
    // A copy of `undefined` has been reported where it was made, so only a crash is news.
    if (!isGuarded && (failure.throws || !failure.requirement.copied)) this.failures.push(failure);
  }

  /** In `if (a) a.b()`, the first read is the failure, and it keeps the second from running. */
  private wasTested({ planned: { read, running } }: Failure): boolean {
    return this.failures.some(
      ({ planned, throws }) =>
        !throws && planned.running === running && planned.read.root === read.root,
    );
  }

  /** The value itself is asked about before the imports that lead to it, as the plainer cause. */
  private findFailure(risky: RiskyRead): Failure | undefined {
    let link: Check | undefined;
    for (const check of risky.checks) {
      const { kind, copied, isLocal } = check.requirement;
      if (copied) {
        const earlier = this.failedReads.get(copied);
        if (!earlier || earlier.throws) continue;
        const isStale =
          earlier.outcome === 'stale-exports' && earlier.requirement.pendingCount === 0;
        return failureOf(risky, check, isStale ? 'stale-exports' : 'undefined', this.schedule);
      }
      if (kind === 'star') continue;
      if (this.isReady(check)) continue;
      if (kind === 'import' && !isLocal) link ??= check;
      else
        return this.failureAt(
          risky,
          link && link.requirement.memberCount < check.requirement.memberCount ? link : check,
        );
    }
    link ??= risky.checks.find(
      ({ requirement }) => requirement.kind === 'star' && !this.hasCopied(requirement),
    );
    return link && this.failureAt(risky, link);
  }

  private failureAt(risky: RiskyRead, check: Check): Failure {
    return failureOf(risky, check, outcomeOf(check.requirement, check.isCompiled), this.schedule);
  }

  private isReady({ rank, time, requirement }: Check): boolean {
    if (rank >= 0) return this.progress[rank] >= time;
    if (this.loadedOutside.has(requirement.module)) return true;
    if (this.loadedOutside.size === 0) return false;
    for (const loader of this.context.loadersOf(requirement.module))
      if (this.loadedOutside.has(loader)) return true;
    return false;
  }

  private finishStar(starIndex: number, targetRank: number): void {
    this.starTimes[starIndex] = this.starCount++;
    if (targetRank >= 0 && this.progress[targetRank] !== FINISHED) this.hasCopiedUnfinished = true;
  }

  /** In CommonJS, `export *` copies only the names that its target has at that moment. */
  private hasCopied({ module: barrel, exporter }: Check['requirement']): boolean {
    const { ranks, starIndexes } = this.schedule;
    const gotNameAt = new Map([[exporter as Module, -1]]);
    const pending = [exporter as Module];
    for (const source of pending) {
      const since = gotNameAt.get(source) as number;
      for (const edge of this.context.definitions.starEdgesTo(source)) {
        this.actionCount++;
        const time = ranks.has(edge.importer)
          ? (this.starTimes[starIndexes.get(edge) ?? -1] ?? NEVER)
          : since;
        if (time < since || time >= (gotNameAt.get(edge.importer) ?? NEVER)) continue;
        if (edge.importer === barrel) return true;
        gotNameAt.set(edge.importer, time);
        pending.push(edge.importer);
      }
    }
    return false;
  }
}
