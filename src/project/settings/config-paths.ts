// `paths` and `baseUrl`, with the folder of each target looked up once.

import { posix } from 'node:path';
import type { Candidate, Folder } from '../files/disk.js';
import { type ConfigFields, configPath, withConfigFolder } from './config-fields.js';

export interface Mapping {
  /** The first choice first. */
  candidates: Candidate[];
  /** It was made for this name, which is therefore missing, and no package, if it leads nowhere. */
  isAlias: boolean;
  /** It leads into `node_modules`. */
  isInstalled: boolean;
}

interface Pattern {
  /** What stands before and after its star. With no star, `suffix` is `undefined`. */
  prefix: string;
  suffix: string | undefined;
  written: string[];
  /** Its candidates still have their stars. It is made when a name first fits. */
  mapping: Mapping | undefined;
}

export function isInstalledFrom(folder: Folder, path: string): boolean {
  return (
    path.includes('/node_modules') &&
    posix.relative(folder.path, path).split('/').includes('node_modules')
  );
}

function rankOf({ prefix, suffix }: Pattern): number {
  return suffix === undefined ? Number.MAX_SAFE_INTEGER : prefix.length;
}

export class ConfigPaths {
  /** TypeScript takes a whole name first, and then the longest prefix. */
  private readonly patterns: Pattern[];
  private readonly base: Folder | undefined;

  constructor(
    private readonly folder: Folder,
    private readonly fields: ConfigFields,
  ) {
    const { baseUrl, paths } = fields;
    this.base =
      baseUrl === undefined || isInstalledFrom(folder, baseUrl)
        ? undefined
        : folder.folderAt(baseUrl);
    this.patterns = (paths?.patterns ?? [])
      .map(([pattern, written]): Pattern => {
        const [prefix, suffix] = pattern.split('*');
        return { prefix, suffix, written, mapping: undefined };
      })
      .sort((first, second) => rankOf(second) - rankOf(first));
  }

  mappingOf(request: string): Mapping | undefined {
    const { patterns, base } = this;
    for (let index = 0; index < patterns.length; index++) {
      const { prefix, suffix } = patterns[index];
      if (!request.startsWith(prefix)) continue;
      const end = request.length - (suffix?.length ?? 0);
      const fits =
        suffix === undefined
          ? request === prefix
          : end >= prefix.length && request.endsWith(suffix);
      if (fits) return this.fill(patterns[index], request, request.slice(prefix.length, end));
    }
    const candidates = base && [{ folder: base, path: `./${request}` }];
    return candidates && { candidates, isAlias: this.startsInBase(request), isInstalled: false };
  }

  private startsInBase(request: string): boolean {
    const slash = request.indexOf('/');
    return this.base?.folder(slash > 0 ? request.slice(0, slash) : request) !== undefined;
  }

  private fill(pattern: Pattern, request: string, filling: string): Mapping {
    pattern.mapping ??= this.compile(pattern);
    if (pattern.suffix === undefined) return pattern.mapping;
    const { candidates, isAlias, isInstalled } = pattern.mapping;
    return {
      candidates: candidates.map(({ folder, path }) => {
        const star = path.indexOf('*');
        return {
          folder,
          path: star < 0 ? path : path.slice(0, star) + filling + path.slice(star + 1),
        };
      }),
      isAlias: isAlias || this.startsInBase(request),
      isInstalled,
    };
  }

  private compile({ prefix, suffix, written }: Pattern): Mapping {
    const { folder, fields } = this;
    const start = fields.baseUrl ?? fields.paths?.folder ?? folder.path;
    const all = written.map(
      (target) =>
        withConfigFolder(configPath(start, target), folder) + (target.endsWith('/') ? '/' : ''),
    );
    const isAlias = prefix !== '' || suffix !== '';
    // Whether a package is installed must not matter, so what follows one is never tried.
    const end = isAlias ? all.findIndex((path) => isInstalledFrom(folder, path)) : -1;
    const paths =
      end < 0 ? all.filter((path) => !isInstalledFrom(folder, path)) : all.slice(0, end);
    return {
      candidates: paths.map((path) => folder.disk.candidateAt(path)),
      isAlias,
      isInstalled: end >= 0,
    };
  }
}
