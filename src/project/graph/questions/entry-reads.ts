// Which reads fail in the order in which some entries load their files.

import { remember } from '../../remember.js';
import { searchFrom } from '../algorithms/shortest-paths.js';
import { incomingEdges } from '../link/importers.js';
import { edgesInOrder, finishingOrder } from '../link/load-order.js';
import { mayLoad } from '../link/loading.js';
import type { Module } from '../link/module.js';
import type { Project } from '../link/project.js';
import { findEarlyReads, verdictOn } from './early-reads.js';
import type { Group } from './groups.js';
import { byPlace, type FailingRead, lateDefiner, placeKeyOf } from './reads.js';

export interface EntryReads {
  /** By place. */
  reads: FailingRead[];
  /** The early reads in files that no entry loads at once, though one may load them later. */
  notLoaded: FailingRead[];
  /** The files on the way whose order of loading is not known. */
  unread: Module[];
}

export function findEntryReads(project: Project, groups: Group[], entries: Module[]): EntryReads {
  // Where an entry is the very file that must not be first, no walk is needed.
  const starts = new Set(entries);
  const early = findEarlyReads(groups);
  const reads = early.filter(({ first }) => starts.has(first));
  const settled = new Set(reads.map(placeKeyOf));
  let open = groups
    .flatMap((group) => verdictOn(group).candidates)
    .filter((read) => !settled.has(placeKeyOf(read)));

  // Only the files that lead to a reader or a definer have to be scanned for their names.
  const incoming = incomingEdges(project, mayLoad);
  const leaders = searchFrom(
    [...new Set(open.flatMap(({ reader, definers }) => [reader.alone, definers]))].flat(),
    ({ index }) => incoming[index].map(({ importer }) => importer),
  );
  const matters = (module: Module): boolean => leaders.has(module);
  const nexts = new Map<Module, Module[]>();
  const nextsOf = (module: Module): Module[] =>
    remember(nexts, module, () =>
      edgesInOrder(module, matters).flatMap(({ targets }) => targets.filter(matters)),
    );

  for (const first of entries.filter(matters)) {
    if (open.length === 0) break;
    const order = finishingOrder(first, nextsOf);
    open = open.filter((read) => {
      const isSelf = read.name === null && read.target === read.reader && order.has(read.reader);
      const definer = isSelf ? read.reader : lateDefiner(read, order);
      if (definer) reads.push({ ...read, definer, first });
      return !definer;
    });
  }
  return {
    reads: reads.sort(byPlace),
    notLoaded: early.filter((read) => !settled.has(placeKeyOf(read)) && !nexts.has(read.reader)),
    unread: [...nexts.keys()].filter(({ namesProblem }) => namesProblem),
  };
}
