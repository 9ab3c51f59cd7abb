// The edges along which modules are evaluated, as the simulation needs them.

import { remember } from '../../remember.js';
import { type Condensation, condense } from '../algorithms/components.js';
import { Definitions } from '../link/definitions.js';
import { componentsOf, successorIndexes } from '../link/groups.js';
import { incomingEdges } from '../link/importers.js';
import { isDeclaration, mayBeErased, mayLoad } from '../link/loading.js';
import { compilerOptionsOf, type EdgeTest, type Module, type ModuleEdge } from '../link/module.js';
import type { Project } from '../link/project.js';
import { seesOtherFiles } from '../scan/erasure.js';
import { ALL_NAMES } from '../scan/scan-names.js';

/** With one of these queries, a bundler imports a file's text or URL and does not run it. */
const INERT_QUERY = /\?(?:.*&)?(?:raw|url|inline|worker|sharedworker)\b/;

/** Vite turns such a glob into imports, which it puts before all others. */
export const isEagerGlob: EdgeTest = ({ dependency }) => dependency.globCall?.isEager === true;

/** The edges that may evaluate their target before the importer has finished. */
export const mayRunAtOnce: EdgeTest = (edge) => {
  const { kind, specifier } = edge.dependency;
  if (kind === 'style-import' || !(kind === 'script' || mayLoad(edge) || isEagerGlob(edge)))
    return false;
  return !specifier.includes('?') || !INERT_QUERY.test(specifier);
};

const mayLoadOrRun: EdgeTest = (edge) => mayLoad(edge) || mayRunAtOnce(edge);

export const isDynamic: EdgeTest = (edge) => {
  const { kind } = edge.dependency;
  return (
    kind === 'dynamic' || kind === 'dynamic-glob' || (kind === 'meta-glob' && !isEagerGlob(edge))
  );
};

export class LoadGraph {
  readonly definitions: Definitions;
  private incoming: ModuleEdge[][] | undefined;
  private candidates: Module[][] | undefined;
  private candidatesByModule: Map<Module, Module[]> | undefined;
  private condensation: Condensation | undefined;
  private readonly edgesByComponent = new Map<Module, Map<number, ModuleEdge[]>>();
  private readonly eagerEdges = new Map<ModuleEdge, boolean>();

  constructor(readonly project: Project) {
    this.definitions = new Definitions(project);
  }

  /** The edges that may evaluate the module, at once or later. */
  edgesTo({ index }: Module): readonly ModuleEdge[] {
    const { allModules } = this.project;
    // The search for entry points may have added modules.
    if (this.incoming?.length !== allModules.length)
      this.incoming = incomingEdges(allModules, (edge) => mayRunAtOnce(edge) || isDynamic(edge));
    return this.incoming[index];
  }

  /** Sets of modules such that each group and each cycle lies within one. They need no deep scan. */
  findCandidates(): Module[][] {
    this.candidates ??= componentsOf(this.project.modules, mayLoadOrRun);
    return this.candidates;
  }

  /** Whether two modules may lie in one cycle. */
  mayShareCycle(first: Module, second: Module): boolean {
    // No module of the project imports those that the search for entry points has added.
    const { length } = this.project.modules;
    if (first.index >= length && second.index >= length) return true;
    this.candidatesByModule ??= new Map(
      this.findCandidates().flatMap((modules) => modules.map((module) => [module, modules])),
    );
    const modules = this.candidatesByModule.get(first);
    return modules !== undefined && modules === this.candidatesByModule.get(second);
  }

  /**
   * The edges to a module from those that `top` may load. Only modules of lower height or of its own
   * component qualify, so many cycles over one library need not each look at all of its importers.
   */
  edgesFromBelow(module: Module, top: Module): ModuleEdge[] {
    const { heights, components } = this.condense();
    const byComponent = remember(this.edgesByComponent, module, () => {
      const heightOf = ({ importer }: ModuleEdge): number => heights[importer.index];
      const lists = new Map<number, ModuleEdge[]>();
      for (const edge of this.edgesTo(module)
        .filter(mayRunAtOnce)
        .sort((first, second) => heightOf(first) - heightOf(second)))
        remember(lists, components[edge.importer.index], () => []).push(edge);
      return lists;
    });
    const edges = [...(byComponent.get(components[top.index]) ?? [])];
    for (const [component, list] of byComponent) {
      if (heights[component] >= heights[top.index]) break;
      for (const edge of list) edges.push(edge);
    }
    return edges;
  }

  private condense(): Condensation {
    const { allModules } = this.project;
    if (this.condensation?.heights.length !== allModules.length)
      this.condensation = condense(successorIndexes(allModules, mayRunAtOnce));
    return this.condensation;
  }

  /** Whether the importer's top level evaluates the edge's target. It may scan for names. */
  runsAtOnce(edge: ModuleEdge): boolean {
    return remember(this.eagerEdges, edge, () => {
      const { importer, dependency } = edge;
      if (!mayRunAtOnce(edge)) return false;
      if (dependency.kind === 'script' || isEagerGlob(edge)) return true;
      if (isDeclaration(edge)) return this.keepsImport(edge);
      const events = this.project.scanNames(importer)?.code.events;
      return (
        !events ||
        events.some((event) => event.type === 'require' && event.from === dependency.start)
      );
    });
  }

  /** Whether tsc puts the values of a `const enum` in the place of their reads in this module. */
  inlinesEnums(module: Module): boolean {
    return (
      module.config !== undefined && seesOtherFiles(module.file.name, compilerOptionsOf(module))
    );
  }

  private keepsImport(edge: ModuleEdge): boolean {
    const { importer, dependency, targets } = edge;
    if (dependency.hasPhase) return false;
    const scan = mayBeErased(edge) ? this.project.scanImports(importer) : undefined;
    const record = scan?.imports.get(dependency.start);
    if (!scan || !record) return true;
    const { isErased, isReexported, names, localNames } = record;
    if (isErased || names.length === 0 || !this.inlinesEnums(importer)) return !isErased;
    // This spares most imports a scan of their target, and of all that the target re-exports.
    if (!isReexported && !localNames.every(scan.mayBeInlined)) return true;
    // tsc drops an import whose names all turn out to be types or inlined enums.
    return names.some((name) => {
      const kind = name === ALL_NAMES ? 'value' : this.definitions.find(targets[0], name).kind;
      return kind !== 'type' && (kind !== 'const-enum' || dependency.kind === 'reexport');
    });
  }
}
