// Judges a project by its baseline: what is new, and what is gone.

import type { CycleStep } from '../../../types/graph.js';
import type { FileProblem } from '../../files/file-problem.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import { type Arc, type Group, shortestArcs } from '../link/groups.js';
import { pathOf } from '../link/module.js';
import { type GroupReport, type GroupReporter, type Pair, pairOf } from '../questions/cycles.js';
import {
  type LoadErrorReport,
  type ReadReport,
  reportLoadError,
  reportRead,
} from '../questions/load-errors.js';
import type { Finding, LoadFailure } from '../simulate/findings.js';
import type { Simulation } from '../simulate/simulation.js';
import type { Baseline, KnownError, KnownRead } from './format.js';
import { KnownGroups, KnownReads } from './known.js';
import { knownErrorOf, knownReadOf, RunScope, secondVersionReadsOf } from './records.js';

export interface Regression {
  readonly group: GroupReport;
  /** By version 1: the edges that it lacks, each with its place. */
  readonly newEdges?: { pair: Pair; step: CycleStep }[];
  /** By later versions: the files that have joined, with a cycle through the first. */
  readonly newFiles?: { files: string[]; cycle: CycleStep[] };
  /** If known groups have become one: a file of two of them, with a cycle through both. */
  readonly joined?: { files: string[]; cycle: CycleStep[] };
  readonly newReads?: ReadReport[];
  readonly newErrors?: LoadErrorReport[];
}

export interface BaselineStatus {
  readonly version: number;
  readonly problem: FileProblem | undefined;
  /** How many of its edges or lines, among those that were judged, no longer hold. */
  readonly goneCount: number;
  readonly renamedCount: number;
  /** How many early reads were let pass because version 2 cannot record their kind. */
  readonly unrecordableCount: number;
}

const readOf = ([file, name, definer]: KnownError): KnownRead => [file, name, definer];

export class BaselineCheck {
  private goneCount = 0;
  private unrecordableCount = 0;
  private readonly scope: RunScope;
  private readonly groups: KnownGroups;
  private readonly reads: KnownReads;
  private readonly errors: KnownReads;
  private readonly programErrors: KnownReads;

  constructor(
    private readonly simulation: Simulation,
    private readonly baseline: Baseline,
    /** The entry points that the user has named, if any. */
    private readonly named: readonly EntryPoint[] | undefined,
  ) {
    this.scope = new RunScope(simulation.project);
    const { exists } = this.scope;
    const { groups, reads, errors } = baseline;
    this.groups = new KnownGroups(groups, exists);
    this.reads = new KnownReads(reads, exists, this.groups);
    this.errors = new KnownReads(errors.map(readOf), exists, this.groups);
    this.programErrors = new KnownReads(
      errors.filter((error) => error[3] === 'program').map(readOf),
      exists,
      this.groups,
    );
  }

  get status(): BaselineStatus {
    const { version, problem } = this.baseline;
    const { goneCount, unrecordableCount } = this;
    return {
      version,
      problem,
      goneCount,
      renamedCount: this.groups.renamedCount,
      unrecordableCount,
    };
  }

  /** A recorded early read excuses no load error, and an error of tests alone is new in a program. */
  newErrorsAmong(failures: readonly LoadFailure[]): LoadFailure[] {
    const records = failures.map(knownErrorOf);
    const current = new Set(records.map((record) => JSON.stringify(readOf(record))));
    this.goneCount += this.baseline.errors.filter(
      (error) =>
        !current.has(JSON.stringify(readOf(error))) && this.scope.coversError(error, this.named),
    ).length;
    return failures.filter((_, index) => {
      const known = records[index][3] === 'program' ? this.programErrors : this.errors;
      return !known.claim(readOf(records[index]));
    });
  }

  newReadsAmong<One extends Finding>(findings: readonly One[]): One[] {
    const { version } = this.baseline;
    if (version === 1) return [...findings];
    return findings.filter((finding) => {
      const spellings = this.spellingsOf(finding);
      if (spellings.length === 0) this.unrecordableCount++;
      return spellings.length > 0 && !spellings.some((read) => this.reads.claim(read));
    });
  }

  /** The groups that the baseline does not allow. `failures` are the project's load errors. */
  findRegressions(reporter: GroupReporter, findFailures: () => LoadFailure[]): Regression[] {
    if (this.baseline.version === 1) return this.compareEdges(reporter);
    const { project } = this.simulation;
    const reads = this.simulation.findEarlyReads();
    const newReads = new Set(this.newReadsAmong(reads));
    const newErrors = new Set(this.baseline.version > 2 ? this.newErrorsAmong(findFailures()) : []);
    this.countGone(reporter.groups, reads);
    return reporter.groups.flatMap((group) => {
      const { newFiles, joined } = this.groups.compare(group);
      const [file, other] = joined;
      const regression = {
        group: reporter.report(group),
        newFiles: {
          files: newFiles.map(pathOf),
          cycle: this.stepsOf(
            newFiles.length > 0 ? shortestArcs(group, newFiles[0], newFiles[0]) : [],
          ),
        },
        joined: other && {
          files: [file, other].map(pathOf),
          cycle: this.stepsOf([
            ...shortestArcs(group, file, other),
            ...shortestArcs(group, other, file),
          ]),
        },
        newReads: reporter
          .earlyReadsOf(group)
          .flatMap((read) => (newReads.has(read) ? reportRead(project, read) : [])),
        newErrors:
          newErrors.size === 0
            ? []
            : reporter
                .failuresOf(group)
                .flatMap((error) => (newErrors.has(error) ? reportLoadError(project, error) : [])),
      };
      const count =
        newFiles.length + joined.length + regression.newReads.length + regression.newErrors.length;
      return count > 0 ? regression : [];
    });
  }

  /** Counts the files and the early reads that are gone, and the files that have been renamed. */
  compareLines(): void {
    const groups = this.simulation.findGroups();
    if (this.baseline.version === 1) return;
    this.countGone(groups, this.simulation.findEarlyReads());
    for (const group of groups) this.groups.compare(group);
  }

  private spellingsOf(finding: Finding): KnownRead[] {
    return this.baseline.version === 2 ? secondVersionReadsOf(finding) : [knownReadOf(finding)];
  }

  private stepsOf(arcs: Arc[]): CycleStep[] {
    return arcs.map(({ edges }) => this.simulation.project.findStep(edges[0]));
  }

  private countGone(groups: readonly Group[], findings: readonly Finding[]): void {
    const { baseline, scope } = this;
    const files = new Set(groups.flatMap(({ modules }) => modules.map(pathOf)));
    const reads = new Set(
      findings.flatMap((finding) => this.spellingsOf(finding)).map((read) => JSON.stringify(read)),
    );
    this.goneCount += baseline.groups
      .flat()
      .filter((file) => !files.has(file) && scope.covers(file)).length;
    this.goneCount += baseline.reads.filter(
      (read) => !reads.has(JSON.stringify(read)) && scope.covers(read[0]),
    ).length;
  }

  private compareEdges(reporter: GroupReporter): Regression[] {
    const unseen = new Map(this.baseline.edges.map((pair) => [pair.join('\0'), pair[0]]));
    const regressions = reporter.groups.flatMap((group) => {
      const arcs = group.arcs.flat().filter((arc) => !unseen.delete(pairOf(arc).join('\0')));
      const steps = this.stepsOf(arcs);
      const newEdges = arcs.map((arc, index) => ({ pair: pairOf(arc), step: steps[index] }));
      return arcs.length > 0 ? { group: reporter.report(group), newEdges } : [];
    });
    this.goneCount += [...unseen.values()].filter((file) => this.scope.covers(file)).length;
    return regressions;
  }
}
