// What the files of a group read of each other at load, followed to the files that define it.

import { remember } from '../../remember.js';
import { type Definition, Definitions, isOpaque } from '../link/definitions.js';
import { byPath, type Module } from '../link/module.js';
import type { ReadRecord } from '../scan/scan-names.js';
import type { Group } from './groups.js';

/** A read at load of a name that is imported from a file of the group, and is not hoisted. */
export interface Read {
  reader: Module;
  start: number;
  /** As it is written, or `null` for a `require`. */
  name: string | null;
  /** The file that it is imported from. */
  target: Module;
  /** The read fails if any of these has not finished. Only a whole namespace has several. */
  definers: readonly Module[];
  /** The files that load each other at once, among which it was found. */
  group: Group;
}

export interface FailingRead extends Read {
  definer: Module;
  /** The read fails if this file is loaded first. */
  first: Module;
}

export function byPlace(first: Read, second: Read): number {
  return byPath(first.reader, second.reader) || first.start - second.start;
}

export function placeKeyOf({ reader, start }: Read): string {
  return `${reader.index} ${start}`;
}

/** The definer that has not finished when the reader runs, in this order. */
export function lateDefiner(
  { reader, definers }: Read,
  order: Map<Module, number>,
): Module | undefined {
  const time = order.get(reader) ?? Number.POSITIVE_INFINITY;
  return definers.find((module) => (order.get(module) ?? -1) > time);
}

/** Whether the name has no value until its file has run. */
function isSetLate({ kind }: Definition): boolean {
  return kind === 'value' || kind === 'unknown';
}

export class ReadFinder {
  private readonly definitions: Definitions;
  private readonly definersOfNamespaces = new Map<Module, Module[]>();

  constructor(private readonly group: Group) {
    this.definitions = new Definitions(
      group.modules,
      ({ targets }) => targets.find((target) => group.ranks.has(target)) ?? targets[0],
    );
  }

  readsOf(reader: Module): Read[] {
    const { group } = this;
    const reads: Read[] = [];
    // A file outside the group has run, with all that it loads, before any of its importers.
    const targetAt = (from: number): Module | undefined =>
      reader.edgeAt(from)?.targets.find((target) => group.ranks.has(target));
    for (const record of reader.names?.readsAtLoad ?? []) {
      const target = targetAt(record.from);
      if (!target) continue;
      const { name, definers } = this.follow(target, record);
      if (definers.some((module) => module !== reader))
        reads.push({ reader, start: record.start, name, target, definers, group });
    }
    for (const start of reader.names?.requiresAtLoad ?? []) {
      const target = targetAt(start);
      if (target) reads.push({ reader, start, name: null, target, definers: target.alone, group });
    }
    return reads;
  }

  private follow(
    target: Module,
    { importName, localName, member }: ReadRecord,
  ): Pick<Read, 'name' | 'definers'> {
    const { definitions } = this;
    const found: Definition =
      importName === null
        ? { module: target, name: localName, kind: 'namespace', namespaceOf: target }
        : definitions.find(target, importName);
    if (!found.namespaceOf || member === null)
      return { name: localName, definers: this.definersOf(found) };
    const definers = this.definersOf(definitions.find(found.namespaceOf, member));
    return { name: `${localName}.${member}`, definers };
  }

  private definersOf(found: Definition): readonly Module[] {
    if (found.namespaceOf) return this.definersOfAll(found.namespaceOf);
    return isSetLate(found) ? found.module.alone : [];
  }

  /** A namespace that is spread, indexed or passed on may have any of its names read. */
  private definersOfAll(namespace: Module): Module[] {
    const { definitions } = this;
    return remember(this.definersOfNamespaces, namespace, () => {
      const definers = new Set<Module>();
      const holders = new Set([namespace]);
      for (const holder of holders) {
        if (isOpaque(holder)) definers.add(holder);
        for (const name of holder.names?.exports?.keys() ?? []) {
          const found = definitions.find(holder, name);
          if (isSetLate(found)) definers.add(found.module);
          if (found.namespaceOf) holders.add(found.namespaceOf);
        }
        for (const target of definitions.starTargetsOf(holder)) holders.add(target);
      }
      return [...definers];
    });
  }
}
