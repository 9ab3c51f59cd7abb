// A `tsconfig.json` or `jsconfig.json`, with all that it extends.

import type { File, Folder } from '../files/disk.js';
import { lastNameOf, pathFrom } from '../files/paths.js';
import { type ConfigFields, configPath, withConfigFolder } from './config-fields.js';
import { ConfigGlob } from './config-globs.js';

export class Config {
  private globs:
    | { included: ConfigGlob[]; excluded: ConfigGlob[]; listed?: Set<string> }
    | undefined;

  constructor(
    readonly folder: Folder,
    readonly fields: ConfigFields,
    readonly references: File[],
  ) {}

  get allowsJs(): boolean {
    return this.fields.allowJs ?? this.fields.checkJs ?? false;
  }

  /** The folders in which its sources may start, if it has no `rootDir`. */
  get includedFolders(): string[] {
    return this.compiledGlobs().included.map(({ start }) => start);
  }

  /** Whether it lists or includes the file at this absolute path. */
  holds(path: string): boolean {
    const { included, excluded, listed } = this.compiledGlobs();
    return (
      (matchesAny(included, path) && !matchesAny(excluded, path)) || listed?.has(path) === true
    );
  }

  /** The pattern of `paths` that fits a name best, and the absolute paths that it gives. */
  pathsFor(name: string): { pattern: string; paths: string[] } | undefined {
    const { paths, baseUrl } = this.fields;
    if (!paths) return undefined;
    let best: [string, string[]] | undefined;
    let bestStar = -1;
    for (const entry of paths.patterns) {
      const [pattern] = entry;
      const star = pattern.indexOf('*');
      if (star < 0 && pattern === name) {
        best = entry;
        bestStar = -1;
        break;
      }
      if (star > bestStar && fitsAround(name, pattern, star)) [best, bestStar] = [entry, star];
    }
    if (!best) return undefined;
    const [pattern, targets] = best;
    const filling = name.slice(bestStar, name.length - (pattern.length - bestStar - 1));
    return {
      pattern,
      paths: targets.map((target) => {
        const filled = bestStar < 0 ? target : target.replace('*', () => filling);
        const path = withConfigFolder(configPath(baseUrl ?? paths.folder, filled), this.folder);
        return filled.endsWith('/') ? `${path}/` : path;
      }),
    };
  }

  /** Where else a relative path may lead, since `rootDirs` makes several folders one. */
  twinsOf(from: Folder, relative: string): string[] {
    const path = pathFrom(from.path, relative) + (lastNameOf(relative) ? '' : '/');
    const { rootDirs = [] } = this.fields;
    const [own] = rootDirs
      .filter((root) => path.startsWith(`${root}/`))
      .sort((first, second) => second.length - first.length);
    return own ? rootDirs.map((root) => root + path.slice(own.length)) : [];
  }

  private compiledGlobs(): NonNullable<Config['globs']> {
    const { files, include, exclude, outDir, declarationDir } = this.fields;
    this.globs ??= {
      listed: files && new Set(files),
      included: (include ?? (files ? [] : [`${this.folder.path}**/*`])).map(
        (glob) => new ConfigGlob(glob, false),
      ),
      excluded: (exclude ?? [outDir ?? [], declarationDir ?? []].flat()).map(
        (glob) => new ConfigGlob(glob, true),
      ),
    };
    return this.globs;
  }
}

function matchesAny(globs: ConfigGlob[], path: string): boolean {
  for (let index = 0; index < globs.length; index++) if (globs[index].matches(path)) return true;
  return false;
}

function fitsAround(name: string, pattern: string, star: number): boolean {
  return (
    name.length >= pattern.length - 1 &&
    name.startsWith(pattern.slice(0, star)) &&
    name.endsWith(pattern.slice(star + 1))
  );
}
