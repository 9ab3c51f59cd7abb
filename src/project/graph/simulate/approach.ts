// Finds where each entry point first enters a set of modules. It searches backwards from the set
// once, so that no entry point has to walk through the modules that do not lead there.

import { remember } from '../../remember.js';
import { pathBack, searchFrom } from '../algorithms/shortest-paths.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import { isCompiledToCommonjs } from '../entry-points/formats.js';
import { byPath, type Module, type ModuleEdge } from '../link/module.js';
import type { Project } from '../link/project.js';
import { isDynamic, isEagerGlob, type LoadGraph, mayRunAtOnce } from './load-graph.js';

/** A path of imports that ends at a member of the set. Paths share their tails. */
export interface Route {
  readonly member: Module;
  readonly edge?: ModuleEdge;
  readonly rest?: Route;
}

export interface Arrival {
  readonly entry: EntryPoint;
  /** The members that it loads from outside, in order. Without a mock, the first loads all others. */
  readonly members: readonly Module[];
  /** The imports from the entry point, or from its setup file, to the first of them. */
  findEdges(): ModuleEdge[];
}

interface Lead {
  readonly edge: ModuleEdge;
  readonly target: Module;
}

/** The modules that an entry point loads directly, in order. */
export function rootsOf({ setupFiles, module }: EntryPoint): Module[] {
  return [...setupFiles, module];
}

function edgesOf(route: Route): ModuleEdge[] {
  const edges: ModuleEdge[] = [];
  for (let step: Route | undefined = route; step?.edge; step = step.rest) edges.push(step.edge);
  return edges;
}

/** Eager globs come first, then imports, and then calls of `require`. Only tsc keeps the last two in order. */
function phaseOf(project: Project, edge: ModuleEdge): number {
  if (isEagerGlob(edge)) return 0;
  return edge.dependency.kind === 'require' && !isCompiledToCommonjs(project, edge.importer)
    ? 2
    : 1;
}

function inEvaluationOrder(project: Project, first: Lead, second: Lead): number {
  return (
    phaseOf(project, first.edge) - phaseOf(project, second.edge) ||
    first.edge.dependency.start - second.edge.dependency.start ||
    byPath(first.target, second.target)
  );
}

export class Approach {
  /** The members, and the modules that may load one at once, with their edges that lead towards it. */
  readonly ancestors = new Map<Module, Lead[]>();
  /** For a module that is loaded from outside its own cycle: its route, or `null` if it has none. */
  private readonly routes = new Map<Module, Route | null>();

  constructor(
    private readonly graph: LoadGraph,
    private readonly members: ReadonlySet<Module>,
  ) {
    for (const member of members) this.ancestors.set(member, []);
    for (const target of this.ancestors.keys())
      for (const edge of graph.edgesTo(target))
        if (!isDynamic(edge) && !members.has(edge.importer))
          remember(this.ancestors, edge.importer, () => []).push({ edge, target });
    for (const leads of this.ancestors.values())
      leads.sort((first, second) => inEvaluationOrder(graph.project, first, second));
  }

  /** How the entry point enters the set while it loads, if it does. */
  arrivalOf(entry: EntryPoint, mocked: ReadonlySet<Module> | undefined): Arrival | undefined {
    const roots = rootsOf(entry).filter((root) => this.ancestors.has(root));
    const isDiverted = mocked && [...mocked].some((module) => this.ancestors.has(module));
    const routes = isDiverted
      ? this.routesAround(roots, mocked)
      : roots.flatMap((root) => this.routeFrom(root) ?? []).slice(0, 1);
    if (routes.length === 0) return undefined;
    return {
      entry,
      members: routes.map(({ member }) => member),
      findEdges: () => edgesOf(routes[0]),
    };
  }

  /**
   * The entry points that enter the set only later, by `import()` or by a `require` in a function.
   * Only the paths through modules that are suspects are searched.
   */
  lateArrivals(
    entriesAt: (root: Module) => readonly EntryPoint[],
    isSuspect: (module: Module) => boolean,
  ): Arrival[] {
    const { graph } = this;
    const leadsByMember = new Map<Module, Map<Module, Lead>>();
    for (const target of this.ancestors.keys()) {
      for (const edge of isSuspect(target) ? graph.edgesTo(target) : []) {
        const mayBeLate = isDynamic(edge) || edge.dependency.kind === 'require';
        if (!mayBeLate || this.routeFrom(edge.importer)) continue;
        const member = this.routeFrom(target)?.member;
        if (member)
          remember(leadsByMember, member, () => new Map()).set(edge.importer, { edge, target });
      }
    }
    return [...leadsByMember].flatMap(([member, leads]) =>
      isSuspect(member) ? this.arrivalsBy(member, leads, entriesAt) : [],
    );
  }

  private arrivalsBy(
    member: Module,
    leads: Map<Module, Lead>,
    entriesAt: (root: Module) => readonly EntryPoint[],
  ): Arrival[] {
    const { graph } = this;
    // A module that enters the set while it loads has done so before any of its late imports.
    const edgesInto = (module: Module): ModuleEdge[] =>
      graph
        .edgesTo(module)
        .filter((edge) => this.isEvaluated(edge) && !this.routeFrom(edge.importer));
    const nexts = searchFrom(leads.keys(), (module) =>
      edgesInto(module).map(({ importer }) => importer),
    );
    const findEdges = (root: Module): ModuleEdge[] => {
      const path = pathBack(nexts, root);
      const { edge, target } = leads.get(path[path.length - 1]) as Lead;
      const first = path
        .slice(1)
        .map(
          (next, index) =>
            edgesInto(next).find(({ importer }) => importer === path[index]) as ModuleEdge,
        );
      return [...first, edge, ...edgesOf(this.routeFrom(target) as Route)];
    };
    return [...nexts.keys()].flatMap((root) =>
      entriesAt(root)
        .filter((entry) => !this.arrivalOf(entry, undefined))
        .map((entry) => ({ entry, members: [member], findEdges: () => findEdges(root) })),
    );
  }

  private isEvaluated(edge: ModuleEdge): boolean {
    return (
      isDynamic(edge) ||
      (mayRunAtOnce(edge) && (edge.dependency.kind === 'require' || this.graph.runsAtOnce(edge)))
    );
  }

  private routeFrom(root: Module): Route | undefined {
    if (!this.ancestors.has(root)) return undefined;
    const known = this.routes.get(root);
    if (known !== undefined) return known ?? undefined;
    return this.search(root, new Set(), this.routes).next().value;
  }

  private routesAround(roots: Module[], mocked: ReadonlySet<Module>): Route[] {
    const splitsSet = [...mocked].some((module) => this.members.has(module));
    const visited = new Set(mocked);
    const routes: Route[] = [];
    for (const root of roots) {
      for (const route of visited.has(root) ? [] : this.search(root, visited, new Map())) {
        routes.push(route);
        if (!splitsSet) return routes;
      }
    }
    return routes;
  }

  /** Yields a route to each member that a depth-first walk from the root comes to, in that order. */
  private *search(
    root: Module,
    visited: Set<Module>,
    known: Map<Module, Route | null>,
  ): Generator<Route, undefined> {
    const { graph } = this;
    const isShared = known === this.routes;
    // A route is the same for every importer, unless the importer is in a cycle with the module.
    const path: { module: Module; next: number; isFresh: boolean }[] = [];
    let entered: Module | undefined = root;
    do {
      if (entered) {
        const outer = path.at(-1)?.module;
        const isFresh = isShared && !(outer && graph.mayShareCycle(outer, entered));
        visited.add(entered);
        let route = this.members.has(entered)
          ? { member: entered }
          : isFresh
            ? known.get(entered)
            : undefined;
        if (route === undefined) path.push({ module: entered, next: 0, isFresh });
        for (let depth = path.length - 1; route && depth >= 0; depth--) {
          const { module, next, isFresh: isKept } = path[depth];
          route = {
            member: route.member,
            edge: this.leadsOf(module)[next - 1].edge,
            rest: route,
          } as Route;
          if (isKept) known.set(module, route);
        }
        if (route) yield route;
      }
      const top = path.at(-1);
      const lead = top && this.leadsOf(top.module)[top.next++];
      entered =
        lead && !visited.has(lead.target) && graph.runsAtOnce(lead.edge) ? lead.target : undefined;
      if (top && !lead) {
        if (top.isFresh) known.set(top.module, null);
        path.pop();
      }
    } while (path.length > 0);
  }

  private leadsOf(module: Module): Lead[] {
    return this.ancestors.get(module) as Lead[];
  }
}
