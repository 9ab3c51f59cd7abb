// What goes wrong when some entry points are loaded.

import { remember } from '../../remember.js';
import { searchFrom } from '../algorithms/shortest-paths.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import { byPath, type Module, type ModuleEdge } from '../link/module.js';
import type { Read } from '../scan/code/events.js';
import { Approach, type Arrival, rootsOf } from './approach.js';
import type { Cycle, Start } from './cycle.js';
import {
  type Finding,
  findingOf,
  type Gaps,
  type LoadFailure,
  onePerPlace,
  placeKeyOf,
} from './findings.js';
import { LaterReads } from './later-reads.js';
import type { LoadGraph } from './load-graph.js';

/** How many actions and steps the simulation of one cycle may take for one question. */
export const WALK_BUDGET = 400_000_000;

/** Recording a failure takes about as long as this many actions. */
const FAILURE_COST = 20;

/** In a larger cycle, trying each entrance beforehand costs more than it saves. */
const MAX_SCREENED_MEMBERS = 450;

type MocksOf = (entry: EntryPoint) => ReadonlySet<Module> | undefined;

/** The entry points that enter a cycle in the same way. */
interface ArrivalBatch {
  readonly start: Start;
  readonly arrivals: Arrival[];
}

/** All the ways in which one read, or one hanging import, goes wrong. */
interface Occurrences {
  finding: Finding;
  /** The arrival that `finding` describes. */
  example: Arrival;
  /** Each list is shared with the other reads that go wrong in the same walk. */
  readonly arrivals: Arrival[][];
}

/** A program says more than a test does, so it is the example where both fail. */
function programsFirst({ entry: first }: Arrival, { entry: second }: Arrival): number {
  return Number(first.isTest) - Number(second.isTest) || byPath(first.module, second.module);
}

export class EntryRuns {
  private readonly entriesByRoot = new Map<Module, EntryPoint[]>();
  private readonly formats: EntryPoint['format'][];
  private readonly found = new Map<Read | Finding, Occurrences>();

  constructor(
    private readonly graph: LoadGraph,
    entries: readonly EntryPoint[],
    private readonly mocksOf: MocksOf,
    /** Follow `import()`, and a `require` in a function, once the entry point has finished. */
    private readonly followsLateImports: boolean,
    private readonly gaps: Gaps,
  ) {
    for (const entry of entries)
      for (const root of rootsOf(entry)) remember(this.entriesByRoot, root, () => []).push(entry);
    this.formats = [...new Set(entries.map(({ format }) => format))];
  }

  addHang(hang: Finding): void {
    // Jest and Vitest give the unfinished module to whoever waits for it.
    const arrivals = this.arrivalsAt(
      new Approach(this.graph, new Set([hang.member])),
      ({ format }) => format !== 'commonjs',
    );
    this.add(hang, true, arrivals, (first, findEdges) => ({ ...hang, first, findEdges }));
  }

  addCycle(cycle: Cycle): void {
    const formats = this.formats.filter((format) => cycle.isAtRisk(format));
    if (formats.length === 0) return;
    let budget = WALK_BUDGET;
    const mayFail = (member: Module): boolean =>
      formats.some((format) => {
        const { failures, lossyWalk, actionCount } = cycle.simulate({
          format,
          members: [member],
          mocked: undefined,
        });
        budget -= actionCount;
        return failures.length > 0 || lossyWalk;
      });
    const suspects = this.findSuspects(cycle, mayFail);
    const counts = (entry: EntryPoint): boolean => {
      if (!formats.includes(entry.format)) return false;
      if (rootsOf(entry).some((root) => suspects.has(root))) return true;
      const mocked = this.mocksOf(entry);
      return mocked !== undefined && cycle.isAffectedBy(mocked);
    };
    const approach = new Approach(this.graph, new Set(cycle.modules));
    const arrivals = this.arrivalsAt(approach, counts, (module) => suspects.has(module));
    let laterReads: LaterReads | undefined;
    // A module outside the cycle is missing only for the programs that have not loaded it before.
    const keysByModule = new Map<Module, Set<string>>();
    const arrivalsWithout = (module: Module): Set<string> =>
      remember(
        keysByModule,
        module,
        () =>
          new Set(
            this.arrivalsAt(
              new Approach(this.graph, new Set([...cycle.modules, module])),
              () => true,
            ).map(keyOf),
          ),
      );
    for (const batch of this.batchesOf(arrivals)) {
      if (budget < 0) return void this.gaps.overBudget.add(cycle.modules[0]);
      const { failures, lossyWalk, actionCount } = cycle.simulate(batch.start);
      budget -= actionCount + FAILURE_COST * failures.length;
      for (const failure of failures) {
        let failing = batch.arrivals;
        for (const { requirement } of [failure, failure.inOtherFormat ?? failure]) {
          const { module, copied } = requirement;
          if (!copied && !cycle.ranks.has(module))
            failing = failing.filter((arrival) => arrivalsWithout(module).has(keyOf(arrival)));
        }
        this.add(failure.planned.read, failure.throws, failing, (first, findEdges) =>
          findingOf(failure, batch.start.members[0], first, () => [
            ...findEdges(),
            ...cycle.edgesTo(batch.start, failure),
          ]),
        );
      }
      if (!lossyWalk) continue;
      laterReads ??= new LaterReads(this.graph, cycle, approach);
      for (const { failure, arrivals: failing, findEdges } of laterReads.judge(lossyWalk, batch))
        this.add(failure.planned.read, failure.throws, failing, (first) =>
          findingOf(failure, batch.start.members[0], first, findEdges),
        );
      if (laterReads.isIncomplete) this.gaps.overBudget.add(cycle.modules[0]);
    }
  }

  finish(): LoadFailure[] {
    const all = [...this.found.values()].sort((one, other) =>
      programsFirst(one.example, other.example),
    );
    const byPlace = new Map<string, Arrival[][][]>();
    for (const { finding, arrivals } of all)
      remember(byPlace, placeKeyOf(finding), () => []).push(arrivals);
    return onePerPlace(all.map(({ finding }) => finding)).map((finding) => ({
      ...finding,
      listEntries() {
        const entries = new Set<EntryPoint>();
        for (const lists of byPlace.get(placeKeyOf(finding)) ?? [])
          for (const arrivals of lists) for (const { entry } of arrivals) entries.add(entry);
        return entries;
      },
    }));
  }

  /** The finding that is kept for a read is a crash if there is one, and otherwise a program's. */
  private add(
    key: Read | Finding,
    isFatal: boolean,
    arrivals: Arrival[],
    create: (first: Module, findEdges: () => ModuleEdge[]) => Finding,
  ): void {
    const example = arrivals[0];
    if (!example) return;
    const known = this.found.get(key);
    known?.arrivals.push(arrivals);
    if (known) {
      const wasFatal = known.finding.effect !== 'undefined';
      if (isFatal === wasFatal ? programsFirst(example, known.example) >= 0 : wasFatal) return;
    }
    const finding = create(example.entry.module, example.findEdges);
    this.found.set(key, { finding, example, arrivals: known?.arrivals ?? [arrivals] });
  }

  /**
   * The members at which the cycle fails if it is entered there, and the modules that may lead to
   * one. Finding where an entry point really enters takes deep scans, which the others are spared.
   */
  private findSuspects(
    { modules, ranks }: Cycle,
    mayFail: (member: Module) => boolean,
  ): Pick<Set<Module>, 'has'> {
    const importersOf = (module: Module): Module[] =>
      this.graph.edgesTo(module).flatMap(({ importer }) => (ranks.has(importer) ? [] : importer));
    const entrances = modules.filter(
      (member) => this.entriesByRoot.has(member) || importersOf(member).length > 0,
    );
    const isCheap = modules.length <= MAX_SCREENED_MEMBERS;
    return searchFrom(isCheap ? entrances.filter(mayFail) : entrances, importersOf);
  }

  private arrivalsAt(
    approach: Approach,
    counts: (entry: EntryPoint) => boolean,
    isSuspect: (module: Module) => boolean = () => true,
  ): Arrival[] {
    const entriesAt = (root: Module): EntryPoint[] =>
      this.entriesByRoot.get(root)?.filter(counts) ?? [];
    const entries = new Set([...approach.ancestors.keys()].flatMap(entriesAt));
    const arrivals = [...entries].flatMap(
      (entry) => approach.arrivalOf(entry, this.mocksOf(entry)) ?? [],
    );
    const late = this.followsLateImports ? approach.lateArrivals(entriesAt, isSuspect) : [];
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

  private batchesOf(arrivals: Arrival[]): Iterable<ArrivalBatch> {
    const batches = new Map<string, ArrivalBatch>();
    for (const arrival of arrivals) {
      const { entry, members } = arrival;
      const mocked = this.mocksOf(entry);
      const key = `${entry.format} ${[members, [...(mocked ?? [])]].map((list) => list.map(({ index }) => index)).join(' ')}`;
      remember(batches, key, () => ({
        start: { format: entry.format, members, mocked },
        arrivals: [],
      })).arrivals.push(arrival);
    }
    return batches.values();
  }
}

function keyOf({ entry, members }: Arrival): string {
  return `${entry.module.index} ${members[0].index}`;
}
