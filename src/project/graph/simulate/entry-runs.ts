// What goes wrong when some entry points are loaded.

import { remember } from '../../remember.js';
import { pathBack, searchFrom } from '../algorithms/shortest-paths.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import type { Module, ModuleEdge } from '../link/module.js';
import { Approach, type Arrival } from './approach.js';
import type { Cycle, Start } from './cycle.js';
import type { Failure } from './effects.js';
import {
  type Finding,
  findingOf,
  type Gaps,
  type LoadFailure,
  onePerPlace,
  placeKeyOf,
} from './findings.js';
import type { LoadGraph } from './load-graph.js';
import { Planner } from './plans.js';
import type { Walk } from './walk.js';

/** How many actions and steps the simulation of one cycle may take for one question. */
export const WALK_BUDGET = 400_000_000;

type MocksOf = (entry: EntryPoint) => ReadonlySet<Module> | undefined;

/** The entry points that enter a cycle in the same way. */
interface Crowd {
  readonly start: Start;
  readonly arrivals: Arrival[];
}

/** A program says more than a test does, so it is the example where both fail. */
function programsFirst({ entry: first }: Arrival, { entry: second }: Arrival): number {
  const [one, other] = [first, second].map(({ module }) => module.file.shownPath);
  return Number(first.isTest) - Number(second.isTest) || (one < other ? -1 : Number(one > other));
}

export class EntryRuns {
  private readonly entriesByRoot = new Map<Module, EntryPoint[]>();
  private readonly formats: EntryPoint['format'][];
  private readonly found: { finding: Finding; arrivals: Arrival[] }[] = [];

  constructor(
    private readonly graph: LoadGraph,
    entries: readonly EntryPoint[],
    private readonly mocksOf: MocksOf,
    /** Follow `import()`, and a `require` in a function, once the entry point has finished. */
    private readonly followsLateImports: boolean,
    private readonly gaps: Gaps,
  ) {
    for (const entry of entries)
      for (const root of [...entry.setupFiles, entry.module])
        remember(this.entriesByRoot, root, () => []).push(entry);
    this.formats = [...new Set(entries.map(({ format }) => format))];
  }

  addHang(hang: Finding): void {
    // Jest and Vitest give the unfinished module to whoever waits for it.
    const arrivals = this.arrivalsAt(new Set([hang.member]), ({ format }) => format !== 'commonjs');
    this.add(arrivals, (first, findEdges) => ({ ...hang, first, findEdges }));
  }

  addCycle(cycle: Cycle): void {
    const formats = this.formats.filter((format) => cycle.isAtRisk(format));
    if (formats.length === 0) return;
    let budget = WALK_BUDGET;
    const mayFail = (member: Module): boolean =>
      formats.some((format) => {
        if (budget < 0) return true;
        const { failures, lossyWalk, actionCount } = cycle.simulate({
          format,
          members: [member],
          mocked: undefined,
        });
        budget -= actionCount;
        return failures.length > 0 || lossyWalk;
      });
    const arrivals = this.arrivalsAt(
      new Set(cycle.modules),
      ({ format }) => formats.includes(format),
      mayFail,
    );
    const withoutHeadStart = new Map<Module, Set<string>>();
    for (const crowd of this.crowdsOf(arrivals)) {
      if (budget < 0) return void this.gaps.overBudget.add(cycle.modules[0]);
      const { failures, lossyWalk, actionCount } = cycle.simulate(crowd.start);
      budget -= actionCount + failures.length;
      for (const failure of failures) {
        const { module } = failure.requirement;
        // A module outside the cycle is missing only for the programs that have not loaded it before.
        const late =
          cycle.ranks.has(module) || failure.requirement.copied
            ? undefined
            : remember(
                withoutHeadStart,
                module,
                () =>
                  new Set(
                    this.arrivalsAt(new Set([...cycle.modules, module]), () => true).map(keyOf),
                  ),
              );
        const failing = late
          ? crowd.arrivals.filter((arrival) => late.has(keyOf(arrival)))
          : crowd.arrivals;
        this.add(failing, (first, findEdges) =>
          findingOf(failure, crowd.start.members[0], first, () => [
            ...findEdges(),
            ...cycle.edgesTo(crowd.start, failure),
          ]),
        );
      }
      if (lossyWalk) this.addLaterReads(cycle, lossyWalk, crowd);
    }
  }

  finish(): LoadFailure[] {
    const entriesByPlace = new Map<string, Set<EntryPoint>>();
    const shared = new Map<Arrival[], Set<EntryPoint>>();
    const lists = new Map<string, Arrival[][]>();
    for (const { finding, arrivals } of this.found)
      remember(lists, placeKeyOf(finding), () => []).push(arrivals);
    const entriesOf = (arrivals: Arrival[]): Set<EntryPoint> =>
      new Set(arrivals.map(({ entry }) => entry));
    for (const [key, all] of lists)
      entriesByPlace.set(
        key,
        all.length === 1
          ? remember(shared, all[0], () => entriesOf(all[0]))
          : entriesOf([...new Set(all)].flat()),
      );
    this.found.sort((first, second) => programsFirst(first.arrivals[0], second.arrivals[0]));
    return onePerPlace(this.found.map(({ finding }) => finding)).map((finding) => ({
      ...finding,
      entries: entriesByPlace.get(placeKeyOf(finding)) as Set<EntryPoint>,
    }));
  }

  private add(
    arrivals: Arrival[],
    create: (first: Module, findEdges: () => ModuleEdge[]) => Finding,
  ): void {
    const [example] = arrivals;
    if (example)
      this.found.push({ finding: create(example.entry.module, example.findEdges), arrivals });
  }

  private arrivalsAt(
    members: ReadonlySet<Module>,
    counts: (entry: EntryPoint) => boolean,
    mayFail: (member: Module) => boolean = () => true,
  ): Arrival[] {
    const approach = new Approach(this.graph, members);
    const entriesAt = (root: Module): EntryPoint[] =>
      this.entriesByRoot.get(root)?.filter(counts) ?? [];
    const entries = new Set([...approach.ancestors.keys()].flatMap(entriesAt));
    const arrivals = [...entries].flatMap(
      (entry) => approach.arrivalOf(entry, this.mocksOf(entry)) ?? [],
    );
    const late = this.followsLateImports ? approach.lateArrivals(entriesAt, mayFail) : [];
    for (const module of approach.ancestors.keys())
      if (this.graph.project.hasFailed(module)) this.gaps.unread.add(module);
    return [...arrivals, ...late.filter((arrival) => !this.isMockedOnTheWay(arrival))].sort(
      programsFirst,
    );
  }

  private isMockedOnTheWay({ entry, findEdges }: Arrival): boolean {
    const mocked = this.mocksOf(entry);
    return (
      mocked !== undefined &&
      findEdges().some(({ targets }) => targets.every((one) => mocked.has(one)))
    );
  }

  private crowdsOf(arrivals: Arrival[]): Iterable<Crowd> {
    const crowds = new Map<string, Crowd>();
    for (const arrival of arrivals) {
      const { entry, members } = arrival;
      const mocked = this.mocksOf(entry);
      const key = `${entry.format} ${[members, [...(mocked ?? [])]].map((list) => list.map(({ index }) => index)).join(' ')}`;
      remember(crowds, key, () => ({
        start: { format: entry.format, members, mocked },
        arrivals: [],
      })).arrivals.push(arrival);
    }
    return crowds.values();
  }

  /** A name that `export *` has lost stays missing for the modules that run after the cycle. */
  private addLaterReads(cycle: Cycle, walk: Walk, { start, arrivals }: Crowd): void {
    const { graph } = this;
    const { ancestors } = new Approach(graph, new Set(cycle.modules));
    const nextsOf = (module: Module): Module[] =>
      (ancestors.get(module) ?? []).flatMap(({ edge, target }) =>
        graph.runsAtOnce(edge) && !start.mocked?.has(target) ? target : [],
      );
    const rootsOf = ({ entry }: Arrival): Module[] => [...entry.setupFiles, entry.module];
    const planner = new Planner(graph, new Set(ancestors.keys()));
    const schedule = cycle.scheduleFor('commonjs');
    const knownCount = walk.failures.length;
    for (const module of searchFrom(arrivals.flatMap(rootsOf), nextsOf).keys())
      for (const planned of cycle.ranks.has(module) ? [] : planner.plan(module).reads) {
        const read = schedule.laterReadOf(planned);
        if (read) walk.judge(read);
      }
    if (planner.isIncomplete) this.gaps.overBudget.add(cycle.modules[0]);
    for (const failure of walk.failures.splice(knownCount) as Failure[]) {
      const { running } = failure.planned;
      const importers = searchFrom([running], (module) =>
        graph.edgesTo(module).flatMap((edge) => (graph.runsAtOnce(edge) ? edge.importer : [])),
      );
      const failing = arrivals.filter((arrival) =>
        rootsOf(arrival).some((root) => importers.has(root)),
      );
      this.add(failing, (first) => {
        const path = pathBack(
          importers,
          rootsOf(failing[0]).find((root) => importers.has(root)) as Module,
        );
        const edges = path
          .slice(1)
          .map(
            (next, index) =>
              graph
                .edgesTo(next)
                .find(
                  (edge) => edge.importer === path[index] && graph.runsAtOnce(edge),
                ) as ModuleEdge,
          );
        return findingOf(failure, start.members[0], first, () => edges);
      });
    }
  }
}

function keyOf({ entry, members }: Arrival): string {
  return `${entry.module.index} ${members[0].index}`;
}
