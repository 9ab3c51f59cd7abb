// Which imports to change so that a group has no cycle.

import type { Cut, CycleStep } from '../../../types/graph.js';
import { type ChangeableArc, chooseChanges, MAX_EXACT_NODES } from '../algorithms/feedback-arcs.js';
import { searchFrom } from '../algorithms/shortest-paths.js';
import { orderByGain, type Pair, type Step } from '../algorithms/step-order.js';
import { filesNamedBy } from '../entry-points/manifest-entries.js';
import { type Redirect, Redirects } from '../fix/redirects.js';
import { Rewriter } from '../fix/rewriter.js';
import { type Arc, type Group, targetsOf } from '../link/groups.js';
import { type Module, type ModuleEdge, pathOf } from '../link/module.js';
import type { Project } from '../link/project.js';
import type { Simulation } from '../simulate/simulation.js';

/** A removal costs one for each name that has to move, up to this many. */
const MAX_COST = 6;

export interface CutReport {
  readonly record: Cut;
  /** The place of each of the file's imports of the target. */
  readonly steps: CycleStep[];
  /** For a redirect, the statements to write in place of those. */
  readonly statements: string[];
  /** The file does nothing with the target but re-export its names. */
  readonly isReexport: boolean;
  /** A package's entry point exports those names. Such an import is cut only if re-exports form a cycle. */
  readonly isPublic: boolean;
}

export interface CutPlan {
  readonly cuts: CutReport[];
  /** The group is so large that only its first steps, if any, are in the order of their gain. */
  readonly isRoughlyOrdered: boolean;
  /** It is so large that some steps may be needless. */
  readonly mayHaveNeedlessSteps: boolean;
}

interface Candidate extends ChangeableArc {
  arc: Arc;
  names: string[];
  /** One for each edge, if the arc can be redirected. */
  redirects: Redirect[] | undefined;
}

function isReexported(
  project: Project,
  { importer, dependency: { kind, start } }: ModuleEdge,
): boolean {
  if (kind !== 'import')
    return (
      kind === 'reexport' ||
      kind === 'script' ||
      project.scanNames(importer)?.stars.includes(start) === true
    );
  return project.scanNames(importer)?.imports.get(start)?.isReexported === true;
}

export class CutPlanner {
  private readonly project: Project;
  private readonly redirects: Redirects;
  private readonly rewriter: Rewriter;
  private readonly publicBarrels = new Set<Module>();
  private readonly searchedPackages = new Set<unknown>();

  constructor({ project, graph }: Simulation) {
    this.project = project;
    this.redirects = new Redirects(project, graph.definitions);
    this.rewriter = new Rewriter(project, this.redirects);
  }

  plan(group: Group): CutPlan {
    const { length } = group.modules;
    const candidates = this.candidatesOf(group);
    const changes = chooseChanges(length, candidates);
    const kept: Pair[] = [];
    const redirects: (Step & Candidate)[] = [];
    const removals: typeof redirects = [];
    for (const [index, candidate] of candidates.entries()) {
      const { arc, from, to, redirect = [] } = candidate;
      const pair = [from, to] as const;
      if (changes[index] === 'keep') {
        kept.push(pair);
      } else if (changes[index] === 'remove') {
        const waits = arc.edges.some((edge) => isReexported(this.project, edge));
        removals.push({ ...candidate, pair, redirects: undefined, isUrgent: false, waits });
      } else {
        // The importer already reaches these definers through the barrel, until a re-export is
        // removed. Such a removal is ordered after the redirects, so the new edges can count from
        // the start.
        for (const definer of redirect) kept.push([from, definer]);
        redirects.push({ ...candidate, pair, isUrgent: true, waits: false });
      }
    }
    // The redirects past one barrel help only if all are made, so they are listed together.
    redirects.sort((first, second) => first.to - second.to);
    const { ordered, lefts, isExact } = orderByGain(length, kept, [...redirects, ...removals]);
    return {
      cuts: ordered.map((candidate, index) => this.report(candidate, lefts[index])),
      isRoughlyOrdered: !isExact,
      mayHaveNeedlessSteps: length > MAX_EXACT_NODES,
    };
  }

  private candidatesOf({ modules, ranks, arcs, successors }: Group): Candidate[] {
    const { project } = this;
    for (const module of modules) this.findPublicBarrelsAround(module);
    return arcs.flatMap((own, from) =>
      own.map((arc, index) => {
        const imports = project.scanNames(arc.from)?.imports;
        const names = [
          ...new Set(
            arc.edges.flatMap(({ dependency }) => imports?.get(dependency.start)?.names ?? []),
          ),
        ];
        const redirects = this.redirects.ofArc(arc);
        const targets = redirects?.flatMap(({ destinations }) =>
          destinations.flatMap(({ module }) => (module && ranks.get(module)) ?? []),
        );
        const isPublic =
          this.publicBarrels.has(arc.from) && arc.edges.some((edge) => isReexported(project, edge));
        const cost =
          isPublic || names.includes('*')
            ? MAX_COST
            : Math.min(Math.max(names.length, 1), MAX_COST);
        return {
          arc,
          names,
          redirects,
          from,
          to: successors[from][index],
          redirect: targets && [...new Set(targets)],
          cost,
          mustStay: isPublic,
        };
      }),
    );
  }

  /** To remove a re-export of a package's entry point, or of a barrel behind it, would break its users. */
  private findPublicBarrelsAround({ file }: Module): void {
    const { project } = this;
    const manifest = project.settings.manifests.nearest(file.folder);
    if (!manifest || this.searchedPackages.has(manifest)) return;
    this.searchedPackages.add(manifest);
    const usual =
      project.resolver.findInPackage(manifest, './src/index', false) ??
      project.resolver.findInPackage(manifest, './index', false);
    const entries = [...filesNamedBy(project, manifest), usual ?? []]
      .flat()
      .flatMap((one) => project.moduleOf(one) ?? []);
    const reexported = (module: Module): Module[] =>
      targetsOf(module.edges.filter((edge) => isReexported(project, edge)));
    for (const barrel of searchFrom(entries, reexported).keys()) this.publicBarrels.add(barrel);
  }

  private report({ arc, names, redirects, mustStay }: Candidate, left: number): CutReport {
    const { project, rewriter } = this;
    const steps = arc.edges.map((edge) => project.findStep(edge));
    const moves = redirects?.flatMap(({ edge, record, destinations }) =>
      destinations.map((destination, index) => ({
        edge,
        destination,
        name: record.names[index],
        localName: record.localNames[index],
      })),
    );
    // The names come first in the order of `names`. Any further local names for them follow.
    const firsts = names.flatMap((name) => moves?.find((move) => move.name === name) ?? []);
    const instead =
      moves &&
      [...new Set([...firsts, ...moves])].map(({ edge, destination, localName }) => {
        const specifier =
          rewriter.specifierFor(edge, destination) ?? destination.via.dependency.specifier;
        return {
          name: destination.name ?? '*',
          file: destination.module ? pathOf(destination.module) : specifier,
          localName,
          specifier,
        };
      });
    return {
      record: { ...steps[0], target: pathOf(arc.to), names, instead: instead ?? null, left },
      steps,
      statements: redirects?.flatMap(({ edge }) => rewriter.rewrite(edge)?.statements ?? []) ?? [],
      isPublic: mustStay,
      isReexport: arc.edges.every(({ dependency }) => dependency.kind === 'reexport'),
    };
  }
}
