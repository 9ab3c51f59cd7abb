// Reads of a name that a file of the group only passes on, from a file outside the group.
//
// That file is in no cycle with the reader, but a barrel may load the reader before it. This hangs
// on the order of the barrel's lines, so here the group is loaded from one file after another.

import { remember } from '../../remember.js';
import { searchFrom } from '../algorithms/shortest-paths.js';
import { edgesInOrder, finishingOrder } from '../link/load-order.js';
import { loadsAtOnce, mayLoad } from '../link/loading.js';
import type { Module, ModuleEdge } from '../link/module.js';
import type { Group } from './groups.js';
import { type FailingRead, lateDefiner, type Read } from './reads.js';

/** A larger group is loaded only from the files that pass names on. */
const MAX_FILES_TO_TRY_ALL = 50;
/** How many modules all walks of one group may visit. The reads that are then in doubt count. */
const MAX_VISITS = 2_000_000;

/** Whether it loads a file of the group before one whose names it passes on. */
function passesOnLate(module: Module, { ranks }: Group): boolean {
  const { names } = module;
  const passed = new Set(names?.stars);
  for (const record of names?.exports?.values() ?? [])
    if (typeof record !== 'string') passed.add(record.from);
  const [first] = edgesInOrder(module, (target) => ranks.has(target));
  return [...passed].some((from) => from > first.dependency.start);
}

/** For each file outside the group, those of these definers that have run once it has. */
function definersLoadedBy({ modules, ranks }: Group, definers: Set<Module>): Map<Module, Module[]> {
  const incoming = new Map<Module, ModuleEdge[]>();
  searchFrom(modules, (module) => {
    const edges = module.edges.filter(mayLoad);
    for (const edge of ranks.has(module) ? [] : edges)
      for (const target of edge.targets) remember(incoming, target, () => []).push(edge);
    return edges.flatMap(({ targets }) => targets);
  });
  const importersOf = (module: Module): Module[] =>
    (incoming.get(module) ?? []).filter(loadsAtOnce).map(({ importer }) => importer);
  const loaded = new Map<Module, Module[]>();
  for (const definer of definers)
    for (const loader of searchFrom([definer], importersOf).keys())
      remember(loaded, loader, () => []).push(definer);
  return loaded;
}

/** Those of these reads that fail if some file of their group is loaded first. */
export function failingPassedOnReads(reads: Read[], group: Group): FailingRead[] {
  const { modules, ranks } = group;
  const barrels = reads.length > 0 ? modules.filter((module) => passesOnLate(module, group)) : [];
  if (barrels.length === 0) return [];
  const definers = [...new Set(reads.map((read) => read.definers))].flat();
  const loaded = definersLoadedBy(group, new Set(definers.filter((one) => !ranks.has(one))));
  const nexts = new Map<Module, Module[]>();
  for (const module of modules) {
    const edges = edgesInOrder(module, (target) => ranks.has(target) || loaded.has(target));
    const targets = edges.flatMap((edge) => edge.targets);
    nexts.set(
      module,
      targets.flatMap((target) => (ranks.has(target) ? target : (loaded.get(target) ?? []))),
    );
  }

  const failing: FailingRead[] = [];
  let open = reads;
  let visits = 0;
  for (const first of new Set([
    ...barrels,
    ...(modules.length > MAX_FILES_TO_TRY_ALL ? [] : modules),
  ])) {
    if (open.length === 0) break;
    if (visits > MAX_VISITS)
      return [
        ...failing,
        ...open.map((read) => ({ ...read, definer: read.definers[0], first: read.target })),
      ];
    const order = finishingOrder(first, (module) => nexts.get(module) ?? []);
    visits += order.size;
    open = open.filter((read) => {
      const definer = lateDefiner(read, order);
      if (definer) failing.push({ ...read, definer, first });
      return !definer;
    });
  }
  return failing;
}
