// Matches a project's groups and findings with the lines of a baseline, also after a rename.

import { posix } from 'node:path';
import { remember } from '../../remember.js';
import type { Group } from '../link/groups.js';
import { type Module, pathOf } from '../link/module.js';
import type { KnownRead } from './format.js';

type Exists = (path: string) => boolean;

/** A group of the baseline. Each of its files that no longer exists may stand for one new file. */
interface KnownGroup {
  vanished: string[];
  unclaimedCount: number;
}

export class KnownGroups {
  /** How many new files were taken for known ones that have been renamed or moved. */
  renamedCount = 0;
  private readonly groupOf = new Map<string, KnownGroup>();
  private readonly groupsByVanishedName = new Map<string, KnownGroup[]>();

  constructor(groups: readonly string[][], exists: Exists) {
    for (const files of groups) {
      const vanished = files.filter((file) => !exists(file));
      const group = { vanished, unclaimedCount: vanished.length };
      for (const file of files) this.groupOf.set(file, group);
      for (const file of vanished)
        remember(this.groupsByVanishedName, posix.basename(file), () => []).push(group);
    }
  }

  has(path: string): boolean {
    return this.groupOf.has(path);
  }

  /** The files that have joined, beyond what renames explain. If known groups have become one, a file of each. */
  compare({ modules }: Group): { newFiles: Module[]; joined: Module[] } {
    const members = new Map<KnownGroup, Module>();
    let newFiles: Module[] = [];
    for (const module of modules) {
      const known = this.groupOf.get(pathOf(module));
      if (!known) newFiles.push(module);
      else if (!members.has(known)) members.set(known, module);
    }
    const [known = this.movedGroupOf(newFiles)] = members.keys();
    if (known && newFiles.length <= known.unclaimedCount) {
      known.unclaimedCount -= newFiles.length;
      this.renamedCount += newFiles.length;
      newFiles = [];
    }
    return { newFiles, joined: members.size > 1 ? [...members.values()] : [] };
  }

  /** A group that has moved as a whole has no known path, but most of its file names. */
  private movedGroupOf(modules: Module[]): KnownGroup | undefined {
    const names = modules.map(({ file }) => file.name);
    const candidates = new Set(names.flatMap((name) => this.groupsByVanishedName.get(name) ?? []));
    return [...candidates].find(({ vanished, unclaimedCount }) => {
      const known = new Set(vanished.map((path) => posix.basename(path)));
      const sharedCount = names.filter((name) => known.has(name)).length;
      return names.length <= unclaimedCount && 2 * sharedCount > names.length;
    });
  }
}

/** The early reads of a baseline, or its load errors. */
export class KnownReads {
  private readonly reads: Set<string>;
  /** How many known reads there are with each key, in which a vanished file has no path. */
  private readonly movedReads = new Map<string, number>();

  constructor(
    reads: readonly KnownRead[],
    exists: Exists,
    private readonly groups: KnownGroups,
  ) {
    this.reads = new Set(reads.map((read) => JSON.stringify(read)));
    for (const [file, name, definer] of reads) {
      const [reader, definedIn] = [file, definer].map((path) => (exists(path) ? path : null));
      if (reader && definedIn) continue;
      const key = JSON.stringify([reader, name, definedIn]);
      this.movedReads.set(key, (this.movedReads.get(key) ?? 0) + 1);
    }
  }

  /** Whether the read is known, under its own paths or under those that its files had before. */
  claim(read: KnownRead): boolean {
    const exact = JSON.stringify(read);
    if (this.reads.has(exact)) return true;
    const [file, name, definer] = read;
    const reader = this.groups.has(file) ? file : null;
    // A definer outside the group has no line of its own, so it may have moved or not.
    const definers = this.groups.has(definer) ? [definer] : [definer, null];
    const keys = definers.map((definedIn) => JSON.stringify([reader, name, definedIn]));
    const key = keys.find((one) => this.movedReads.get(one));
    if (!key) return false;
    this.movedReads.set(key, (this.movedReads.get(key) as number) - 1);
    this.reads.add(exact);
    return true;
  }
}
