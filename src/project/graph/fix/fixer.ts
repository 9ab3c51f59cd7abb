// Plans the redirects, applies them to a copy of the project in memory, and keeps only what passes.

import type { CycleStep } from '../../../types/graph.js';
import { remember } from '../../remember.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import type { Group } from '../link/groups.js';
import { byPath, type Module, type ModuleEdge, pathOf } from '../link/module.js';
import type { Project } from '../link/project.js';
import type { Finding } from '../simulate/findings.js';
import { Simulation } from '../simulate/simulation.js';
import { chooseRedirects } from './choice.js';
import { type Assessment, assess, errorKeyOf, findNewErrors } from './comparison.js';
import { type Redirect, Redirects } from './redirects.js';
import { Rewriter } from './rewriter.js';

/** Each trial links and simulates the project again. Past this many, the rest is left for the next round. */
const MAX_TRIALS = 60;
/** Telling whether a fix would help must not take much longer than finding the errors. */
const MAX_TRIALS_FOR_ADVICE = 6;
const MAX_ERRORS_FOR_ADVICE = 100;

export interface FileChange {
  readonly file: string;
  /** Real and absolute. */
  readonly path: string;
  readonly before: Buffer;
  readonly after: string;
}

export interface FixRound {
  readonly changes: FileChange[];
  readonly redirected: { step: CycleStep; statements: string[] }[];
  /** The imports through a barrel that are still in a cycle, or lead to a load error. */
  readonly skipped: { step: CycleStep; reason: string }[];
  /** The paths of the barrels that are bypassed. */
  readonly barrels: string[];
  /** These two are counted before the changes. */
  readonly cyclicFileCount: number;
  readonly errorCount: number;
  readonly result: Assessment;
  /** Why nothing may be changed, if the result could not be checked. */
  readonly refusal: string | undefined;
}

interface Trial extends Assessment {
  readonly edges: ReadonlySet<ModuleEdge>;
  readonly texts: Map<Module, string>;
}

function filesInCyclesOf(simulation: Simulation): Set<string> {
  return new Set(simulation.findGroups().flatMap(({ modules }) => modules.map(pathOf)));
}

export class Fixer {
  private readonly project: Project;
  private readonly redirects: Redirects;
  private readonly rewriter: Rewriter;
  private knownOriginal: Trial | undefined;
  /** The imports that must stay, each with the reason. */
  private readonly blocked = new Map<ModuleEdge, string>();
  private readonly requested: ReadonlySet<unknown>;
  private mockers: Map<Module, Module> | undefined;
  private trialCount = 0;
  private maxTrials = MAX_TRIALS;

  constructor(
    private readonly simulation: Simulation,
    private readonly entries: readonly EntryPoint[],
  ) {
    const { project, graph } = simulation;
    this.project = project;
    this.redirects = new Redirects(project, graph.definitions);
    this.rewriter = new Rewriter(project, this.redirects);
    this.requested = new Set(project.roots.files);
  }

  private get original(): Trial {
    this.knownOriginal ??= { ...this.assess(this.simulation), edges: new Set(), texts: new Map() };
    return this.knownOriginal;
  }

  plan(): FixRound {
    // The simulation of the original shows whether anything could not be read.
    const { project, rewriter, original } = this;
    const refusal = this.findRefusal(original.simulation);
    const best = refusal ? original : this.endErrors(this.shrinkCycles());
    const edges = [...best.edges].sort(inOrder);
    const left = new Set(best.findings.map(errorKeyOf));
    const inCycles = filesInCyclesOf(best.simulation);
    return {
      changes: [...best.texts].map(([module, after]) => ({
        file: pathOf(module),
        path: module.file.path,
        before: rewriter.readBytes(module),
        after,
      })),
      redirected: edges.map((edge) => ({
        step: project.findStep(edge),
        statements: rewriter.rewrite(edge)?.statements ?? [],
      })),
      skipped: this.listSkipped(best, inCycles, left),
      barrels: edges.map(({ targets }) => pathOf(targets[0])),
      cyclicFileCount: filesInCyclesOf(this.simulation).size,
      errorCount: original.findings.length,
      result: best,
      refusal,
    };
  }

  /** For each of these load errors, whether a fix would end it. */
  findFixable(findings: readonly Finding[]): boolean[] {
    const mayHelp = (edge: ModuleEdge | undefined): boolean =>
      edge !== undefined && 'edge' in (this.redirects.of(edge) ?? {});
    this.maxTrials = MAX_TRIALS_FOR_ADVICE;
    const isWorthTrying =
      findings.length <= MAX_ERRORS_FOR_ADVICE &&
      findings.some((finding) =>
        [finding.failure?.planned.origin.edge, ...finding.findEdges()].some(mayHelp),
      );
    if (!isWorthTrying || this.findRefusal(this.simulation)) return findings.map(() => false);
    const best = this.endErrors(this.shrinkCycles());
    const left = new Set(best.findings.map(errorKeyOf));
    return findings.map((finding) => !left.has(errorKeyOf(finding)));
  }

  private assess(simulation: Simulation): Assessment {
    return assess(
      simulation,
      this.entries.map(({ module }) => module),
    );
  }

  /** A file that cannot be read may load anything, so no change could be called safe. */
  private findRefusal({ project, graph, gaps }: Simulation): string | undefined {
    const starts = new Set(this.entries.map(({ module }) => pathOf(module)));
    const isUsed = (module: Module): boolean =>
      starts.has(pathOf(module)) || graph.edgesTo(module).length > 0;
    const unread = project.allModules.find(
      (module) => gaps.unread.has(module) || (project.hasFailed(module) && isUsed(module)),
    );
    if (unread) return `${pathOf(unread)} could not be read`;
    return gaps.overBudget.size > 0 ? 'the simulation has run out of its budget' : undefined;
  }

  /** The redirect of an edge, if nothing stands in its way. */
  private redirectOf(edge: ModuleEdge): Redirect | undefined {
    const found = this.redirects.of(edge);
    if (!found || this.blocked.has(edge)) return undefined;
    const reason = 'reason' in found ? found.reason : this.findObstacle(found);
    if (reason) this.blocked.set(edge, reason);
    return reason ? undefined : (found as Redirect);
  }

  private findObstacle({ edge, destinations }: Redirect): string | undefined {
    const { importer } = edge;
    if (!this.requested.has(importer.file)) return 'the file lies outside the given paths';
    if (!this.rewriter.isEditable(importer)) return 'the file is not UTF-8';
    this.mockers ??= new Map(
      this.entries.flatMap(({ isTest, module, setupFiles }) =>
        isTest
          ? [...setupFiles, module].flatMap((test) =>
              this.simulation.findMocks(test).map((mocked) => [mocked, test] as const),
            )
          : [],
      ),
    );
    const mocked = destinations
      .flatMap(({ route }) => route)
      .find(({ importer: barrel }) => this.mockers?.has(barrel))?.importer;
    return (
      mocked &&
      `${pathOf(this.mockers.get(mocked) as Module)} mocks ${pathOf(mocked)}, and the mock would be bypassed`
    );
  }

  private chooseIn(group: Group): ModuleEdge[] {
    const { arcs, successors, ranks } = group;
    const candidates = arcs.flatMap((own, from) =>
      own.flatMap(({ edges }, index) => {
        const redirects = edges.map((edge) => this.redirectOf(edge));
        if (redirects.includes(undefined)) return [];
        const modules = redirects
          .flatMap((one) => one?.destinations ?? [])
          .map(({ module }) => module);
        const instead = [
          ...new Set(modules.flatMap((module) => (module && ranks.get(module)) ?? [])),
        ];
        return { from, to: successors[from][index], instead, edges };
      }),
    );
    const chosen = chooseRedirects(successors, candidates).flatMap(({ edges }) => edges);
    const unwritable = chosen.filter((edge) => !this.canRewrite(edge));
    return unwritable.length > 0 ? this.chooseIn(group) : chosen;
  }

  private canRewrite(edge: ModuleEdge): boolean {
    if (this.rewriter.rewrite(edge)) return true;
    this.blocked.set(
      edge,
      'no specifier in the style of this import resolves to the file that defines a name',
    );
    return false;
  }

  private tryOut(edges: ReadonlySet<ModuleEdge>): Trial {
    if (edges.size === 0) return this.original;
    this.trialCount++;
    const byImporter = new Map<Module, ModuleEdge[]>();
    for (const edge of edges) remember(byImporter, edge.importer, () => []).push(edge);
    const texts = new Map(
      Array.from(byImporter, ([module, own]) => [module, this.rewriter.apply(module, own)]),
    );
    const changed = this.project.with(
      new Map(Array.from(texts, ([{ file }, text]) => [file.path, Buffer.from(text)])),
    );
    return { ...this.assess(new Simulation(changed)), edges, texts };
  }

  private isSafe(trial: Trial, than: Trial): boolean {
    return findNewErrors(than, trial).length === 0 && !this.findRefusal(trial.simulation);
  }

  /** Takes as many files out of cycles as it can. It drops the redirects that cause an error, and plans again. */
  private shrinkCycles(): Trial {
    const groups = this.simulation.findGroups();
    const chosen = new Map(groups.map((group) => [group, this.chooseIn(group)]));
    for (;;) {
      const trial = this.tryOut(new Set([...chosen.values()].flat()));
      if (this.isSafe(trial, this.original)) return trial;
      const errors = findNewErrors(this.original, trial);
      const isLastResort = this.trialCount >= this.maxTrials / 2 || errors.length === 0;
      for (const error of errors) {
        const reason = `it would make ${pathOf(error.reader)} read ${error.name ?? pathOf(error.definer)} too early, from ${pathOf(error.first)}`;
        for (const edge of this.blame(error, trial, isLastResort)) this.blocked.set(edge, reason);
      }
      if (errors.length === 0)
        for (const edge of trial.edges)
          this.blocked.set(edge, 'the changed project could not be checked');
      for (const [group, edges] of chosen)
        if (edges.some((edge) => this.blocked.has(edge))) chosen.set(group, this.chooseIn(group));
    }
  }

  /** The redirects that are the likeliest cause of a new error. There is always at least one. */
  private blame(error: Finding, { edges }: Trial, isLastResort: boolean): ModuleEdge[] {
    const files = [...error.findEdges().map(({ importer }) => importer), error.reader].map(pathOf);
    const all = [...edges];
    const nearest = [...files]
      .reverse()
      .find((file) => all.some(({ importer }) => pathOf(importer) === file));
    if (nearest && !isLastResort) return all.filter(({ importer }) => pathOf(importer) === nearest);
    const group = this.simulation
      .findGroups()
      .find(({ modules }) => modules.some((module) => pathOf(module) === pathOf(error.member)));
    const inGroup = all.filter(({ importer }) => group?.ranks.has(importer));
    return inGroup.length > 0 ? inGroup : all;
  }

  /** Adds the redirects that end a load error, though they leave their files in a cycle. */
  private endErrors(start: Trial): Trial {
    let best = start;
    const tried = new Set<ModuleEdge>();
    const attempt = (edges: ModuleEdge[]): boolean => {
      if (edges.length === 0 || this.trialCount >= this.maxTrials) return false;
      const trial = this.tryOut(new Set([...best.edges, ...edges]));
      const isBetter = trial.keys.size < best.keys.size && this.isSafe(trial, best);
      if (isBetter) best = trial;
      return isBetter;
    };
    for (let hasImproved = true; hasImproved; ) {
      const { findings } = best;
      const fresh = (edges: (ModuleEdge | undefined)[]): ModuleEdge[] =>
        [...new Set(edges.flatMap((edge) => (edge && this.originalOf(edge)) ?? []))].filter(
          (edge) =>
            !best.edges.has(edge) &&
            !tried.has(edge) &&
            this.redirectOf(edge) &&
            this.canRewrite(edge),
        );
      // The import that a failing read goes through is tried first, and then those that lead to the reader.
      const ofReads = fresh(findings.map(({ failure }) => failure?.planned.origin.edge));
      hasImproved = ofReads.length > 1 && this.endsEach(ofReads, best) && attempt(ofReads);
      if (hasImproved) continue;
      for (const edge of new Set([
        ...ofReads,
        ...fresh(findings.slice(0, MAX_TRIALS).flatMap((finding) => finding.findEdges().reverse())),
      ])) {
        tried.add(edge);
        hasImproved = attempt([edge]);
        if (hasImproved) break;
      }
    }
    return best;
  }

  /** Whether each of these redirects, made together, ends the errors of the reads that go through it. */
  private endsEach(edges: ModuleEdge[], current: Trial): boolean {
    if (this.trialCount >= this.maxTrials) return false;
    const left = new Set(
      this.tryOut(new Set([...current.edges, ...edges])).findings.map(errorKeyOf),
    );
    return current.findings.every((finding) => {
      const edge = finding.failure?.planned.origin.edge;
      return !(
        edge &&
        edges.includes(this.originalOf(edge) as ModuleEdge) &&
        left.has(errorKeyOf(finding))
      );
    });
  }

  /** The edge of the unchanged project that an edge of a trial stands for, if it has not been rewritten. */
  private originalOf(edge: ModuleEdge): ModuleEdge | undefined {
    const file = this.project.settings.disk.current.at(edge.importer.file.path);
    const importer = file && 'id' in file ? this.project.moduleOf(file) : undefined;
    const isAlike = ({ dependency: { kind, specifier } }: ModuleEdge): boolean =>
      kind === edge.dependency.kind && specifier === edge.dependency.specifier;
    return importer?.edges.filter(isAlike)[edge.importer.edges.filter(isAlike).indexOf(edge)];
  }

  private listSkipped(
    best: Trial,
    inCycles: Set<string>,
    errorsLeft: Set<string>,
  ): FixRound['skipped'] {
    const failing = new Set(
      this.original.findings.flatMap(
        (finding) =>
          (errorsLeft.has(errorKeyOf(finding)) && finding.failure?.planned.origin.edge) || [],
      ),
    );
    return [...this.blocked]
      .filter(
        ([edge]) =>
          !best.edges.has(edge) &&
          (failing.has(edge) ||
            [edge.importer, edge.targets[0]].every((module) => inCycles.has(pathOf(module)))),
      )
      .sort(([first], [second]) => inOrder(first, second))
      .map(([edge, reason]) => ({ step: this.project.findStep(edge), reason }));
  }
}

function inOrder(first: ModuleEdge, second: ModuleEdge): number {
  return (
    byPath(first.importer, second.importer) || first.dependency.start - second.dependency.start
  );
}
