// Which reads fail because of a cycle.
//
// If a file reads at load what another defines, and that other leads to it by imports, then loading
// the other first runs the reader too early. Within a group each file leads to every other, so each
// such read is an early read, and no order has to be tried.

import type { EarlyRead } from '../../../types/graph.js';
import { remember } from '../../remember.js';
import { loadsAtOnce } from '../link/loading.js';
import { byPath, type Module } from '../link/module.js';
import { type Arc, type Group, groupsAmong, shortestWay } from './groups.js';
import { failingPassedOnReads } from './passed-on-reads.js';
import { byPlace, type FailingRead, type Read, ReadFinder } from './reads.js';

export interface Verdict {
  /** By place. */
  reads: FailingRead[];
  /** All reads that the order of loading bears on, whether they have been found to fail or not. */
  candidates: Read[];
  /** The files of which it is not known what they read. */
  unread: Module[];
}

function judge({ modules }: Group): Verdict {
  const verdict: Verdict = { reads: [], candidates: [], unread: [] };
  for (const group of groupsAmong(modules, loadsAtOnce)) {
    const finder = new ReadFinder(group);
    const passedOn: Read[] = [];
    for (const read of group.modules.flatMap((module) => finder.readsOf(module))) {
      // A file that requires itself gets its own exports half filled.
      const definer = read.definers.find(
        (module) => group.ranks.has(module) && (module !== read.reader || read.name === null),
      );
      if (definer) verdict.reads.push({ ...read, definer, first: definer });
      else passedOn.push(read);
      verdict.candidates.push(read);
    }
    for (const read of failingPassedOnReads(passedOn, group)) verdict.reads.push(read);
    for (const module of group.modules) if (module.namesProblem) verdict.unread.push(module);
  }
  verdict.reads.sort(byPlace);
  verdict.unread.sort(byPath);
  return verdict;
}

const verdicts = new WeakMap<Group, Verdict>();

export function verdictOn(group: Group): Verdict {
  return remember(verdicts, group, () => judge(group));
}

/** By place. */
export function findEarlyReads(groups: Group[]): FailingRead[] {
  return groups.flatMap((group) => verdictOn(group).reads).sort(byPlace);
}

/** The files of these groups of which it is not known what they read. */
export function findUnread(groups: Group[]): Module[] {
  return groups.flatMap((group) => verdictOn(group).unread);
}

/** The shortest chain of imports from the file that must not be loaded first to the reader. */
export function importsTo({ reader, first, group }: FailingRead): Arc[] {
  return first === reader ? [] : shortestWay(group, first, reader);
}

export function describeRead({ reader, start, name, definer }: FailingRead): EarlyRead {
  return { ...reader.placeAt(start), name, definedIn: definer.path };
}
