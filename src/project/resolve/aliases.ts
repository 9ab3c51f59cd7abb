// The names that stand for paths: a bundler's aliases, and `paths` and `baseUrl` of a config.

import { posix } from 'node:path';
import { pathFrom } from '../files/paths.js';
import type { Config } from '../settings/config.js';

export interface Mapping {
  /** Absolute, the first choice first. */
  paths: string[];
  /** It was made for this name, which is therefore missing, and no package, if it leads nowhere. */
  isAlias: boolean;
  /** It leads into `node_modules`. */
  isInstalled: boolean;
}

function isInstalledFrom(folder: string, path: string): boolean {
  return (
    path.includes('/node_modules') &&
    posix.relative(folder, path).split('/').includes('node_modules')
  );
}

export class GivenAliases {
  /** The longest name first. */
  private readonly entries: [name: string, path: string][];

  constructor(
    aliases: Readonly<Record<string, string>>,
    private readonly folder: string,
  ) {
    const bare = (text: string): string => text.replace(/(?<=.)\/\*?$/, '');
    this.entries = Object.entries(aliases)
      .map(([name, path]): [string, string] => [bare(name), pathFrom(folder, bare(path))])
      .sort(([first], [second]) => second.length - first.length);
  }

  /** As in Vite and webpack, an alias is the whole name or its first steps. */
  mappingOf(request: string): Mapping | undefined {
    for (const [name, start] of this.entries) {
      if (request !== name && !request.startsWith(`${name}/`)) continue;
      const path = start + request.slice(name.length);
      return { paths: [path], isAlias: true, isInstalled: isInstalledFrom(this.folder, path) };
    }
    return undefined;
  }
}

export function mappingByConfig(config: Config, request: string): Mapping | undefined {
  const { folder, fields } = config;
  const match = config.pathsFor(request);
  const { baseUrl } = fields;
  const all = match?.paths ?? (baseUrl === undefined ? undefined : [`${baseUrl}/${request}`]);
  if (!all) return undefined;
  const isInstalled = (path: string): boolean => isInstalledFrom(folder.path, path);
  if (match && match.pattern !== '*') {
    const end = all.findIndex(isInstalled);
    return { paths: end < 0 ? all : all.slice(0, end), isAlias: true, isInstalled: end >= 0 };
  }
  const paths = all.filter((path) => !isInstalled(path));
  const slash = request.indexOf('/');
  const first = slash > 0 ? request.slice(0, slash) : request;
  const isAlias = baseUrl !== undefined && folder.folderAt(`${baseUrl}/${first}`) !== undefined;
  return { paths, isAlias, isInstalled: false };
}
