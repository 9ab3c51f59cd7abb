// `paths` and `baseUrl`, with the folder of each target looked up once.

import { posix } from 'node:path';
import type { Candidate, Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import { type ConfigFields, configPath, withConfigFolder } from './config-fields.js';

export interface Mapping {
  /** The paths to try, in order of preference. */
  candidates: Candidate[];
  /**
   * The name matches an alias. An alias that does not resolve is reported as missing, not as a
   * package.
   */
  isAlias: boolean;
  /** It leads into `node_modules`. */
  isInstalled: boolean;
}

interface Pattern {
  /** `prefix` and `suffix` are the text around the `*`. Without a `*`, `suffix` is `undefined`. */
  prefix: string;
  suffix: string | undefined;
  written: string[];
}

export function isInstalledFrom(folder: Folder, path: string): boolean {
  return (
    path.includes('/node_modules') &&
    posix.relative(folder.path, path).split('/').includes('node_modules')
  );
}

/** The patterns of one `paths`, which all the configs that extend its file share. */
class PatternIndex {
  private readonly whole = new Map<string, Pattern>();
  private readonly byPrefix = new Map<string, Pattern[]>();
  /** The lengths of the prefixes, in descending order. */
  private readonly lengths: number[];

  constructor(patterns: [string, string[]][]) {
    for (const [pattern, written] of patterns) {
      const [prefix, suffix] = pattern.split('*');
      if (suffix === undefined) this.whole.set(prefix, { prefix, suffix, written });
      else remember(this.byPrefix, prefix, () => []).push({ prefix, suffix, written });
    }
    const lengths = new Set(Array.from(this.byPrefix.keys(), ({ length }) => length));
    this.lengths = [...lengths].sort((first, second) => second - first);
  }

  /** TypeScript prefers an exact match, and then the pattern with the longest prefix. */
  find(request: string): Pattern | undefined {
    let found = this.whole.get(request);
    for (let index = 0; !found && index < this.lengths.length; index++) {
      const length = this.lengths[index];
      found = this.byPrefix
        .get(request.slice(0, length))
        ?.find(
          ({ prefix, suffix = '' }) =>
            prefix.length === length &&
            length + suffix.length <= request.length &&
            request.endsWith(suffix),
        );
    }
    return found;
  }
}

const indexes = new WeakMap<object, PatternIndex>();

export class ConfigPaths {
  private readonly index: PatternIndex | undefined;
  /**
   * Each mapping is made when a name first matches its pattern. Its candidates still contain the
   * `*`.
   */
  private readonly mappings = new Map<Pattern, Mapping>();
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
    this.index = paths && remember(indexes, paths, () => new PatternIndex(paths.patterns));
  }

  mappingOf(request: string): Mapping | undefined {
    const { base } = this;
    const pattern = this.index?.find(request);
    if (pattern) {
      const end = request.length - (pattern.suffix?.length ?? 0);
      return this.fill(pattern, request, request.slice(pattern.prefix.length, end));
    }
    const candidates = base && [{ folder: base, path: `./${request}` }];
    return candidates && { candidates, isAlias: this.startsInBase(request), isInstalled: false };
  }

  private startsInBase(request: string): boolean {
    const slash = request.indexOf('/');
    return this.base?.folder(slash > 0 ? request.slice(0, slash) : request) !== undefined;
  }

  private fill(pattern: Pattern, request: string, filling: string): Mapping {
    const mapping = remember(this.mappings, pattern, () => this.compile(pattern));
    if (pattern.suffix === undefined) return mapping;
    const { candidates, isAlias, isInstalled } = mapping;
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
    // The answer must not depend on what is installed, so targets after one in `node_modules` are
    // never tried.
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
