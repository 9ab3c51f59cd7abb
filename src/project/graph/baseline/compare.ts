// What a project's groups have that its baseline lacks.

import { posix } from 'node:path';
import { remember } from '../../remember.js';
import type { Module } from '../link/module.js';
import { pairOf } from '../questions/cycles.js';
import { verdictOn } from '../questions/early-reads.js';
import type { Arc, Group } from '../questions/groups.js';
import type { FailingRead } from '../questions/reads.js';
import type { Baseline, EdgeBaseline, FileBaseline, KnownRead } from './format.js';

export interface Regression {
  group: Group;
  /** By the first format: the edges that it lacks. */
  newArcs?: Arc[];
  /** By the second: the files that have joined, beyond what renames explain. */
  newFiles?: Module[];
  /** By the second, if groups have become one: a file of each. */
  joined?: Module[];
  newReads?: FailingRead[];
}

export interface Comparison {
  regressions: Regression[];
  /** How many edges, or files and reads, of the baseline are in no cycle now. */
  goneCount: number;
  /** How many new files were taken for known ones that have been renamed or moved. */
  renamedCount: number;
}

type Exists = (path: string) => boolean;

export function knownReadOf({ reader, name, definer }: FailingRead): KnownRead {
  return [reader.path, name, definer.path];
}

function compareEdges(groups: Group[], { edges }: EdgeBaseline): Comparison {
  const known = new Set(edges.map((pair) => pair.join('\0')));
  const regressions = groups.flatMap((group) => {
    // What is not taken out of the set here is gone.
    const newArcs = group.arcs.flat().filter((arc) => !known.delete(pairOf(arc).join('\0')));
    return newArcs.length > 0 ? { group, newArcs } : [];
  });
  return { regressions, goneCount: known.size, renamedCount: 0 };
}

/** A group of the baseline. Each of its files that no longer exists may stand for one new file. */
interface KnownGroup {
  vanished: string[];
  unclaimedCount: number;
}

class FileComparison {
  renamedCount = 0;
  private readonly groupOf = new Map<string, KnownGroup>();
  private readonly groupsByVanishedName = new Map<string, KnownGroup[]>();
  private readonly reads: Set<string>;
  /** How many known reads there are with each key, in which a vanished file has no path. */
  private readonly movedReads = new Map<string, number>();

  constructor({ groups, reads }: FileBaseline, exists: Exists) {
    for (const files of groups) {
      const vanished = files.filter((file) => !exists(file));
      const group = { vanished, unclaimedCount: vanished.length };
      for (const file of files) this.groupOf.set(file, group);
      for (const file of vanished)
        remember(this.groupsByVanishedName, posix.basename(file), () => []).push(group);
    }
    this.reads = new Set(reads.map((read) => JSON.stringify(read)));
    for (const [file, name, definer] of reads) {
      const [reader, definedIn] = [file, definer].map((path) => (exists(path) ? path : null));
      if (reader && definedIn) continue;
      const key = JSON.stringify([reader, name, definedIn]);
      this.movedReads.set(key, (this.movedReads.get(key) ?? 0) + 1);
    }
  }

  regressionOf(group: Group): Regression | undefined {
    const members = new Map<KnownGroup, Module>();
    let newFiles: Module[] = [];
    for (const module of group.modules) {
      const known = this.groupOf.get(module.path);
      if (!known) newFiles.push(module);
      else if (!members.has(known)) members.set(known, module);
    }
    const [known = this.movedGroupOf(newFiles)] = members.keys();
    if (known && newFiles.length <= known.unclaimedCount) {
      known.unclaimedCount -= newFiles.length;
      this.renamedCount += newFiles.length;
      newFiles = [];
    }
    const joined = members.size > 1 ? [...members.values()] : [];
    const newReads = verdictOn(group).reads.filter((read) => !this.claims(read));
    const isWorse = newFiles.length + joined.length + newReads.length > 0;
    return isWorse ? { group, newFiles, joined, newReads } : undefined;
  }

  /** A group that has moved as a whole has no known path, but most of its names. */
  private movedGroupOf(modules: Module[]): KnownGroup | undefined {
    const names = modules.map(({ file }) => file.name);
    const candidates = new Set(names.flatMap((name) => this.groupsByVanishedName.get(name) ?? []));
    return [...candidates].find(({ vanished, unclaimedCount }) => {
      const known = new Set(vanished.map((path) => posix.basename(path)));
      const sharedCount = names.filter((name) => known.has(name)).length;
      return names.length <= unclaimedCount && 2 * sharedCount > names.length;
    });
  }

  /** Whether the read is known, under its own paths or under those that its files had before. */
  private claims(read: FailingRead): boolean {
    const known = knownReadOf(read);
    const exact = JSON.stringify(known);
    if (this.reads.has(exact)) return true;
    const [file, name, definer] = known;
    const reader = this.groupOf.has(file) ? file : null;
    // A definer outside the group has no line of its own, so it may have moved or not.
    const definers = this.groupOf.has(definer) ? [definer] : [definer, null];
    const keys = definers.map((definedIn) => JSON.stringify([reader, name, definedIn]));
    const key = keys.find((one) => this.movedReads.get(one));
    if (!key) return false;
    this.movedReads.set(key, (this.movedReads.get(key) as number) - 1);
    this.reads.add(exact);
    return true;
  }
}

function compareFiles(groups: Group[], baseline: FileBaseline, exists: Exists): Comparison {
  const comparison = new FileComparison(baseline, exists);
  const regressions = groups.flatMap((group) => comparison.regressionOf(group) ?? []);
  const files = new Set(groups.flatMap(({ modules }) => modules.map(({ path }) => path)));
  const reads = new Set(
    groups.flatMap((group) =>
      verdictOn(group).reads.map((read) => JSON.stringify(knownReadOf(read))),
    ),
  );
  const goneCount =
    baseline.groups.flat().filter((file) => !files.has(file)).length +
    baseline.reads.filter((read) => !reads.has(JSON.stringify(read))).length;
  return { regressions, goneCount, renamedCount: comparison.renamedCount };
}

export function compareWithBaseline(
  groups: Group[],
  baseline: Baseline,
  exists: Exists,
): Comparison {
  return baseline.version === 1
    ? compareEdges(groups, baseline)
    : compareFiles(groups, baseline, exists);
}
