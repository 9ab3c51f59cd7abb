// The graph's one interface. The command, `modlex/graph` and the ESLint plugin ask it and nothing
// else, and get plain data, or functions that compute the costly parts of it.

import { pathFrom, realPathOf } from '../files/paths.js';
import { BaselineCheck, type BaselineStatus, type Regression } from './baseline/check.js';
import { readBaseline } from './baseline/store.js';
import { type BaselineUpdate, updateBaseline } from './baseline/update.js';
import type { EntryPoint } from './entry-points/entry-points.js';
import { findEntries, moduleAt } from './entry-points/named.js';
import { Fixer } from './fix/fixer.js';
import { type FixPlan, planFix } from './fix/rounds.js';
import type { Diagnostic } from './link/diagnostics.js';
import { componentsOf, findGroups, type Group } from './link/groups.js';
import { everyEdge } from './link/loading.js';
import { byPath, type Module, pathOf } from './link/module.js';
import { Project, type ProjectRequest } from './link/project.js';
import { type Affected, findAffected } from './questions/affected/affected.js';
import { type CutPlan, CutPlanner } from './questions/cuts.js';
import { type GroupReport, GroupReporter } from './questions/cycles.js';
import { type EdgeTally, type FileReport, reportFiles, tallyEdges } from './questions/edges.js';
import { FileQuestions } from './questions/file-questions.js';
import {
  type LoadErrorReport,
  type ReadReport,
  reportLoadError,
  reportRead,
} from './questions/load-errors.js';
import { findOrphans } from './questions/orphans.js';
import { type ChainReport, findChains } from './questions/why.js';
import type { ScanOptions } from './scan/scanner.js';
import { placeKeyOf } from './simulate/findings.js';
import { Simulation } from './simulate/simulation.js';
import { type ReadHooks, sharingHooks } from './threads/sharing.js';

export type { BaselineStatus, Regression } from './baseline/check.js';
export { NoEntryError } from './entry-points/named.js';
export type { FileChange } from './fix/fixer.js';
export type { FixPlan } from './fix/rounds.js';
export type { Diagnostic } from './link/diagnostics.js';
export type { CutPlan, CutReport } from './questions/cuts.js';
export type { GroupReport, Verdict } from './questions/cycles.js';
export type { EdgeTally, UnresolvedEdge } from './questions/edges.js';
export type { FileQuestions, Span } from './questions/file-questions.js';
export type { LoadErrorReport, ReadReport } from './questions/load-errors.js';
export type { ChainReport } from './questions/why.js';
export { ChangedFileError } from './scan/scanner.js';

export interface Question {
  /** Files, folders or globs. Without them, the project's own entry points are found. */
  readonly entries?: readonly string[] | undefined;
  /** The path of a baseline, whose lines are then left out of the answer. */
  readonly baseline?: string | undefined;
  readonly allEdges?: boolean | undefined;
}

interface Judged {
  readonly baseline: BaselineStatus | undefined;
}

export class ProjectGraph {
  private simulation: Simulation;

  private constructor(private project: Project) {
    this.simulation = new Simulation(project);
  }

  static read(request: ProjectRequest, options: ScanOptions, hooks?: ReadHooks): ProjectGraph {
    return new ProjectGraph(Project.read(request, options, hooks && sharingHooks(hooks, options)));
  }

  /** Gives each file its unsaved text, or with `undefined` reads it from the disk again. */
  update(files: Iterable<readonly [path: string, text: Buffer | undefined]>): void {
    const { cwd } = this.project.request.options;
    const changes = Array.from(files, ([path, text]) => [pathFrom(cwd, path), text] as const);
    const real = new Map(changes.map(([path, text]) => [realPathOf(path), text]));
    // A link may now lead to another file, which only a new listing shows.
    const isLinked = changes.some(([path]) => !real.has(path));
    this.replace(this.project.with(real, isLinked ? { ...this.project.request } : undefined));
  }

  /** Lists the folders again, and also reads these files from now on. */
  relist(files: readonly string[] = []): void {
    const { request } = this.project;
    this.replace(
      this.project.with(new Map(), { ...request, entryFiles: [...request.entryFiles, ...files] }),
    );
  }

  /** The real paths of the files and folders that the graph has read. */
  listInputs(): { files: string[]; folders: string[] } {
    const { disk } = this.project.settings;
    const sources = this.project.allModules.flatMap(({ file, scan }) => (scan ? file : []));
    return {
      files: [...sources, ...disk.settingsRead].map(({ path }) => path),
      folders: disk.listedFolders.map(({ path }) => path),
    };
  }

  /** Each update gives a new one. */
  get version(): object {
    return this.project;
  }

  get summary(): {
    sourceCount: number;
    hasMetGitignore: boolean;
    frameworksWithAutoImports: string[];
  } {
    const { sourceCount, roots, settings } = this.project;
    const frameworks = [...settings.packageScopes.frameworks].filter(
      ({ hasAutoImports }) => hasAutoImports,
    );
    return {
      sourceCount,
      hasMetGitignore: roots.search.hasMetGitignore,
      frameworksWithAutoImports: frameworks.map(({ name }) => name),
    };
  }

  /** With `ofQuestions`, it also has the faulty settings that only a question has read. */
  listDiagnostics(ofQuestions: boolean): Diagnostic[] {
    return this.project.listDiagnostics(ofQuestions);
  }

  /** What the simulation could not judge, in the questions so far. */
  listGaps(): { unread: string[]; overBudget: string[] } {
    const [unread, overBudget] = [this.simulation.gaps.unread, this.simulation.gaps.overBudget].map(
      (modules) => [...modules].sort(byPath).map(pathOf),
    );
    return { unread, overBudget };
  }

  tallyEdges(): EdgeTally {
    return tallyEdges(this.project);
  }

  listFiles(): FileReport[] {
    return reportFiles(this.project);
  }

  /** The questions about one file, if it is a source of the graph. */
  fileAt(path: string): FileQuestions | undefined {
    const module = moduleAt(this.project, path);
    return module?.scan && new FileQuestions(this.simulation, module);
  }

  countLargestGroup(): number {
    return this.simulation.findGroups()[0]?.modules.length ?? 0;
  }

  countEntryPoints({ entries }: Question): number {
    return (this.namedEntries(entries) ?? this.simulation.findEntryPoints()).length;
  }

  /** With a baseline, `regressions` has the groups that it does not allow. */
  findGroups(
    question: Question,
  ): Judged & { groups: GroupReport[]; regressions: Regression[] | undefined } {
    const { simulation } = this;
    const named = this.namedEntries(question.entries);
    const findEntryPoints = (): readonly EntryPoint[] => named ?? simulation.findEntryPoints();
    const reporter = new GroupReporter(simulation, this.groupsFor(question), findEntryPoints);
    const check = this.checkFor(question, named);
    const regressions = check?.findRegressions(reporter, () =>
      simulation.findLoadFailures(findEntryPoints),
    );
    return {
      groups: reporter.groups.map((group) => reporter.report(group)),
      regressions,
      baseline: check?.status,
    };
  }

  findLoadErrors(
    question: Question,
  ): Judged & { errors: LoadErrorReport[]; findFixable(): boolean[] } {
    const { project, simulation } = this;
    const named = this.namedEntries(question.entries);
    const entries = named ?? simulation.findEntryPoints();
    const check = this.checkFor(question, named);
    const all = simulation.findLoadFailures(() => entries);
    const failures = check?.newErrorsAmong(all) ?? all;
    return {
      errors: failures.map((failure) => reportLoadError(project, failure)),
      baseline: check?.status,
      findFixable: () => new Fixer(simulation, entries).findFixable(failures),
    };
  }

  /** `lateCount` counts the early reads in files that the entry points load only after they have finished. */
  findEarlyReads(question: Question): Judged & { reads: ReadReport[]; countLate(): number } {
    const { project, simulation } = this;
    const named = this.namedEntries(question.entries);
    const check = this.checkFor(question, named);
    const all = named ? simulation.findEarlyReadsFrom(named) : simulation.findEarlyReads();
    const reads = (check?.newReadsAmong(all) ?? all).map((finding) => reportRead(project, finding));
    check?.compareLines();
    const countLate = (): number => {
      const known = new Set(all.map(placeKeyOf));
      return named
        ? simulation.findLoadFailures(() => named).filter((one) => !known.has(placeKeyOf(one)))
            .length
        : 0;
    };
    return { reads, countLate, baseline: check?.status };
  }

  updateBaseline(question: Question, path: string): BaselineUpdate {
    return updateBaseline(
      this.simulation,
      this.groupsFor(question),
      this.namedEntries(question.entries),
      path,
    );
  }

  /** One for each group, in their order. */
  planCuts(): CutPlan[] {
    const planner = new CutPlanner(this.simulation);
    return this.simulation.findGroups().map((group) => planner.plan(group));
  }

  /** Named entry points are checked beside the project's own, since a fix must break none of either. */
  planFix({ entries }: Question): FixPlan {
    const all = new Set([
      ...this.simulation.findEntryPoints(),
      ...(this.namedEntries(entries) ?? []),
    ]);
    return planFix(this.simulation, [...all]);
  }

  findAffected(changed: readonly string[], skipsComputed: boolean): Affected {
    return findAffected(this.project, changed, skipsComputed);
  }

  /** It gives nothing if the file is not in the graph. */
  findChains(
    file: string,
    { entries }: Question,
  ): { file: string; chains: ChainReport[] } | undefined {
    const starts = this.namedModules(entries);
    const goal = moduleAt(this.project, file);
    return goal && { file: pathOf(goal), chains: findChains(this.project, goal, starts) };
  }

  findOrphans({ entries }: Question): string[] {
    return findOrphans(this.project, this.namedModules(entries));
  }

  private replace(project: Project): void {
    this.project = project;
    this.simulation = new Simulation(project);
  }

  private groupsFor({ allEdges }: Question): Group[] {
    if (!allEdges) return this.simulation.findGroups();
    return findGroups(this.project, componentsOf(this.project.modules, everyEdge), true);
  }

  private namedModules(patterns: Question['entries']): Module[] | undefined {
    return patterns?.length ? findEntries(this.project, patterns) : undefined;
  }

  private namedEntries(patterns: Question['entries']): EntryPoint[] | undefined {
    const modules = this.namedModules(patterns);
    return modules && this.simulation.findEntryPoints(modules);
  }

  private checkFor(
    { baseline }: Question,
    named: EntryPoint[] | undefined,
  ): BaselineCheck | undefined {
    return baseline === undefined
      ? undefined
      : new BaselineCheck(this.simulation, readBaseline(baseline, false), named);
  }
}
