// A bundler's aliases, from a flag, a manifest or a framework.

import type { Folder } from '../files/disk.js';
import { pathFrom } from '../files/paths.js';
import { isInstalledFrom, type Mapping } from './config-paths.js';

export class Aliases {
  /** The entries are sorted with the longest name first. */
  private readonly entries: { name: string; start: string }[];

  constructor(
    aliases: Readonly<Record<string, string>>,
    private readonly folder: Folder,
    /** A name that leads to no file here is tried with these aliases next. */
    private readonly fallback?: Aliases,
  ) {
    const bare = (text: string): string => text.replace(/(?<=.)\/\*?$/, '');
    this.entries = Object.entries(aliases)
      .map(([name, path]) => ({ name: bare(name), start: pathFrom(folder.path, bare(path)) }))
      .sort((first, second) => second.name.length - first.name.length);
  }

  /** As in Vite and webpack, an alias matches the whole request or its leading path segments. */
  mappingOf(request: string): Mapping | undefined {
    const { entries, folder } = this;
    if (entries.length === 0) return undefined;
    const entry = entries.find(({ name }) => request === name || request.startsWith(`${name}/`));
    if (!entry) return undefined;
    const path = entry.start + request.slice(entry.name.length);
    const isInstalled = isInstalledFrom(folder, path);
    return {
      candidates: isInstalled
        ? []
        : [folder.disk.candidateAt(path), ...(this.fallback?.mappingOf(request)?.candidates ?? [])],
      isAlias: true,
      isInstalled,
    };
  }
}

export function firstMapping(layers: readonly Aliases[], request: string): Mapping | undefined {
  for (let index = 0; index < layers.length; index++) {
    const mapping = layers[index].mappingOf(request);
    if (mapping) return mapping;
  }
  return undefined;
}
