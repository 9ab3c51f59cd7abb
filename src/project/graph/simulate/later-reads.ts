// In CommonJS, a name that `export *` has not copied stays missing after the cycle has finished. This
// judges the reads of the modules that run then.

import { remember } from '../../remember.js';
import { pathBack, searchFrom } from '../algorithms/shortest-paths.js';
import type { Module, ModuleEdge } from '../link/module.js';
import { type Approach, type Arrival, rootsOf } from './approach.js';
import type { Cycle, Start } from './cycle.js';
import type { Failure } from './effects.js';
import type { LoadGraph } from './load-graph.js';
import { Planner } from './plans.js';
import type { RiskyRead } from './schedule.js';
import type { Walk } from './walk.js';

export interface LaterFailure {
  readonly failure: Failure;
  /** The entry points that load the reader. */
  readonly arrivals: Arrival[];
  /** The imports from the first of them to the reader. */
  findEdges(): ModuleEdge[];
}

export class LaterReads {
  private readonly planner: Planner;
  private readonly readsByModule = new Map<Module, RiskyRead[]>();

  constructor(
    private readonly graph: LoadGraph,
    private readonly cycle: Cycle,
    private readonly approach: Approach,
  ) {
    this.planner = new Planner(graph, new Set(approach.ancestors.keys()));
  }

  get isIncomplete(): boolean {
    return this.planner.isIncomplete;
  }

  /** `walk` has finished the cycle for these entry points. */
  judge(walk: Walk, { start, arrivals }: { start: Start; arrivals: Arrival[] }): LaterFailure[] {
    const nextsOf = (module: Module): Module[] =>
      (this.approach.ancestors.get(module) ?? []).flatMap(({ edge, target }) =>
        this.graph.runsAtOnce(edge) && !start.mocked?.has(target) ? target : [],
      );
    const knownCount = walk.failures.length;
    const roots = arrivals.flatMap(({ entry }) => rootsOf(entry));
    for (const module of searchFrom(roots, nextsOf).keys())
      if (!this.cycle.ranks.has(module)) for (const read of this.readsOf(module)) walk.judge(read);
    return walk.failures.splice(knownCount).map((failure) => this.locate(failure, arrivals));
  }

  private readsOf(module: Module): RiskyRead[] {
    const schedule = this.cycle.scheduleFor('commonjs');
    return remember(this.readsByModule, module, () =>
      this.planner.plan(module).reads.flatMap((planned) => schedule.laterReadOf(planned) ?? []),
    );
  }

  private locate(failure: Failure, all: Arrival[]): LaterFailure {
    const { graph } = this;
    const edgesTo = (module: Module): ModuleEdge[] =>
      graph.edgesTo(module).filter((edge) => graph.runsAtOnce(edge));
    const importers = searchFrom([failure.planned.running], (module) =>
      edgesTo(module).map(({ importer }) => importer),
    );
    const rootOf = ({ entry }: Arrival): Module | undefined =>
      rootsOf(entry).find((root) => importers.has(root));
    const arrivals = all.filter(rootOf);
    const findEdges = (): ModuleEdge[] => {
      const path = pathBack(importers, rootOf(arrivals[0]) as Module);
      return path
        .slice(1)
        .map(
          (next, index) =>
            edgesTo(next).find(({ importer }) => importer === path[index]) as ModuleEdge,
        );
    };
    return { failure, arrivals, findEdges };
  }
}
