// The one simulation of loading. Load errors, early reads and the verdicts on groups all come from it.

import { remember } from '../../remember.js';
import { type EntryPoint, EntryPoints } from '../entry-points/entry-points.js';
import type { EntryFormat } from '../entry-points/formats.js';
import { findGroups, type Group } from '../link/groups.js';
import type { Module } from '../link/module.js';
import type { Project } from '../link/project.js';
import type { Read } from '../scan/code/events.js';
import { scanMocks } from '../scan/scan-mocks.js';
import { type Cycle, findCycles } from './cycle.js';
import type { Failure } from './effects.js';
import { EntryRuns, WALK_BUDGET } from './entry-runs.js';
import { type Finding, findingOf, Gaps, type LoadFailure, onePerPlace } from './findings.js';
import { findHangs } from './hangs.js';
import { LoadGraph } from './load-graph.js';

export class Simulation {
  readonly graph: LoadGraph;
  /** What the questions so far could not judge. */
  readonly gaps = new Gaps();
  private knownGroups: Group[] | undefined;
  private groupsByModule: Map<Module, Group> | undefined;
  private knownEntryPoints: EntryPoints | undefined;
  private defaultEntries: EntryPoint[] | undefined;
  private earlyReads: Finding[] | undefined;
  private hangs: Finding[] | undefined;
  private readonly cycles = new Map<Group, Cycle[]>();
  private readonly mocks = new Map<Module, Module[]>();
  private readonly failures = new WeakMap<readonly EntryPoint[], LoadFailure[]>();

  constructor(readonly project: Project) {
    this.graph = new LoadGraph(project);
  }

  /** The groups of files that load each other, the largest first. */
  findGroups(): Group[] {
    this.knownGroups ??= findGroups(this.project, this.graph.findCandidates(), false);
    return this.knownGroups;
  }

  findGroupOf(module: Module): Group | undefined {
    this.groupsByModule ??= new Map(
      this.findGroups().flatMap((group) => group.modules.map((member) => [member, group])),
    );
    return this.groupsByModule.get(module);
  }

  /** Describes the given modules as entry points. Without any, it finds the project's own. */
  findEntryPoints(modules?: readonly Module[]): EntryPoint[] {
    if (modules) return modules.map((module) => this.entryPoints().describe(module));
    this.defaultEntries ??= this.entryPoints().findAll();
    return this.defaultEntries;
  }

  /** What goes wrong from these entry points, and in what they import later. By place. */
  findLoadFailures(findEntries: () => readonly EntryPoint[]): LoadFailure[] {
    // Most projects have nothing that could fail, and are spared the search for entry points.
    const mayFail = (group: Group): boolean => this.cyclesOf(group).some(({ mayFail }) => mayFail);
    if (this.findGroups().filter(mayFail).length === 0 && this.findHangs().length === 0) return [];
    const entries = findEntries();
    return remember(this.failures, entries, () => this.run(entries, true));
  }

  /** What goes wrong before these entry points have finished loading. By place. */
  findEarlyReadsFrom(entries: readonly EntryPoint[]): LoadFailure[] {
    return this.run(entries, false);
  }

  /** What goes wrong for some first file. By place. */
  findEarlyReads(): Finding[] {
    if (this.earlyReads) return this.earlyReads;
    const ofGroups = this.findGroups().flatMap((group) => [...this.earlyReadsIn(group)]);
    // An entry point can run a cycle in another format than the cycle's own files would.
    const ofEntries = this.findLoadFailures(() => this.findEntryPoints());
    this.earlyReads = onePerPlace([...ofGroups, ...this.findHangs(), ...ofEntries]);
    return this.earlyReads;
  }

  /** What goes wrong if one of the group's files is loaded first. It simulates only as far as it is asked. */
  *earlyReadsIn(group: Group): Generator<Finding> {
    for (const cycle of this.cyclesOf(group)) {
      const formatOf = (member: Module): EntryFormat => this.entryPoints().describe(member).format;
      if (!cycle.mayFail) continue;
      const formats = [...new Set(cycle.modules.map(formatOf))];
      const risky = formats.flatMap((format) => cycle.riskyReadsIn(format));
      const undecided = new Set<Read>(risky.map(({ planned }) => planned.read));
      const findingFrom = (failure: Failure, first: Module): Finding => {
        undecided.delete(failure.planned.read);
        const start = { format: formatOf(first), members: [first], mocked: undefined };
        return findingOf(failure, first, first, () => cycle.edgesTo(start, failure));
      };
      for (const format of formats)
        for (const failure of cycle.failuresFromDefiners(format))
          if (formatOf(failure.requirement.module) === format)
            yield findingFrom(failure, failure.requirement.module);
      // The modules that the undecided reads go through are the likeliest to fail as the first.
      const suspects = risky.flatMap(({ planned, checks }) =>
        undecided.has(planned.read) ? checks.flatMap(({ rank }) => cycle.modules[rank] ?? []) : [],
      );
      let budget = WALK_BUDGET;
      for (const first of new Set([...suspects, ...cycle.modules])) {
        if (undecided.size === 0) break;
        if (budget < 0) {
          this.gaps.overBudget.add(cycle.modules[0]);
          break;
        }
        const { failures, actionCount } = cycle.simulate({
          format: formatOf(first),
          members: [first],
          mocked: undefined,
        });
        budget -= actionCount;
        for (const failure of failures)
          if (undecided.has(failure.planned.read)) yield findingFrom(failure, first);
      }
    }
  }

  /** The modules that a test, or a setup file, replaces with a factory. */
  findMocks(module: Module): Module[] {
    return remember(this.mocks, module, () => {
      const { project } = this;
      const { file, scan } = module;
      try {
        const mocks = scan?.record
          ? scanMocks(project.scanner.readAgain(file, scan), file.name)
          : [];
        if (mocks.length === 0) return [];
        const resolutions = project.resolver.resolveAll(
          file,
          project.settings.configs.of(file),
          mocks,
        );
        return resolutions.flatMap(({ targets }) =>
          targets.flatMap((target) => project.moduleOf(target) ?? []),
        );
      } catch {
        this.gaps.unread.add(module);
        return [];
      }
    });
  }

  private entryPoints(): EntryPoints {
    this.knownEntryPoints ??= new EntryPoints(this.project);
    return this.knownEntryPoints;
  }

  private findHangs(): Finding[] {
    this.hangs ??= findHangs(this.graph);
    return this.hangs;
  }

  private cyclesOf(group: Group): Cycle[] {
    return remember(this.cycles, group, () => {
      const { cycles, planner } = findCycles(this.graph, group);
      for (const module of planner.unread) this.gaps.unread.add(module);
      if (planner.isIncomplete) this.gaps.overBudget.add(group.modules[0]);
      return cycles;
    });
  }

  private run(entries: readonly EntryPoint[], followsLateImports: boolean): LoadFailure[] {
    const mocksOf = ({ isTest, module, setupFiles }: EntryPoint): Set<Module> | undefined => {
      const mocked = isTest ? [...setupFiles, module].flatMap((one) => this.findMocks(one)) : [];
      return mocked.length > 0 ? new Set(mocked) : undefined;
    };
    const runs = new EntryRuns(this.graph, entries, mocksOf, followsLateImports, this.gaps);
    for (const group of this.findGroups())
      for (const cycle of this.cyclesOf(group)) runs.addCycle(cycle);
    for (const hang of this.findHangs()) runs.addHang(hang);
    return runs.finish();
  }
}
