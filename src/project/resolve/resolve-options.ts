// The options by which a specifier is resolved, and which of them a dependency takes.

import type { Dependency } from '../../types/dependencies.js';
import type { Candidate, File } from '../files/disk.js';
import { extensionOfName } from '../files/paths.js';
import type { Config } from '../settings/config.js';
import { findAnyStyle, findCss, findLess, findSass, findUrl } from './assets.js';
import { type Finder, type MainOf, SEARCHES, scriptFinder } from './scripts.js';

export interface ResolveOptions {
  /** For an asset, a name with no `./` is beside the file before it is a package. */
  isAsset: boolean;
  find: Finder;
  /** It tries only what TypeScript would take first. */
  findFirstChoice: Finder;
  /** Those of `exports` and `imports`. */
  conditions: readonly string[];
  mainFields: readonly string[];
}

const STYLE_KINDS: Record<string, ResolveKind | undefined> = {
  '.scss': 'sass',
  '.sass': 'sass',
  '.less': 'less',
  '.css': 'css',
};

function script(condition: string, isTypeOnly: boolean): (config?: Config) => ResolveOptions {
  const passes = isTypeOnly ? SEARCHES.types : SEARCHES.code;
  return (config) => ({
    isAsset: false,
    find: scriptFinder(passes, config?.fields.moduleSuffixes),
    findFirstChoice: scriptFinder(passes.slice(0, 1), config?.fields.moduleSuffixes),
    conditions: isTypeOnly ? ['types', condition] : [condition],
    mainFields: isTypeOnly ? ['types', 'typings', 'main', 'module'] : ['main', 'module'],
  });
}

function asset(find: Finder, names: string[]): () => ResolveOptions {
  return () => ({
    isAsset: true,
    find,
    findFirstChoice: find,
    conditions: names,
    mainFields: [...names, 'main'],
  });
}

export const OPTIONS_BY_KIND = {
  import: script('import', false),
  require: script('require', false),
  types: script('import', true),
  sass: asset(findSass, ['sass', 'style']),
  less: asset(findLess, ['less', 'style']),
  css: asset(findCss, ['style']),
  anyStyle: asset(findAnyStyle, ['sass', 'less', 'style']),
  url: asset(findUrl, ['import']),
};

export type ResolveKind =
  'import' | 'require' | 'types' | 'sass' | 'less' | 'css' | 'anyStyle' | 'url';

export function resolveKindOf({ kind, typeOnly }: Dependency, filename: string): ResolveKind {
  switch (kind) {
    case 'style-import':
      return STYLE_KINDS[extensionOfName(filename)] ?? 'anyStyle';
    case 'url':
    case 'script':
    case 'attribute':
    case 'style-url':
    case 'reference-path':
    case 'key':
      return 'url';
    case 'require':
    case 'require-resolve':
      return 'require';
    default:
      return typeOnly ? 'types' : 'import';
  }
}

/** A first choice at a later path comes before a lesser one at an earlier path. */
export function findAtAny(
  options: ResolveOptions,
  candidates: Candidate[],
  mainOf: MainOf,
): File | undefined {
  const { find, findFirstChoice } = options;
  if (candidates.length === 1) return find(candidates[0].folder, candidates[0].path, mainOf);
  for (const finder of [findFirstChoice, find]) {
    for (const { folder, path } of candidates) {
      const file = finder(folder, path, mainOf);
      if (file) return file;
    }
  }
  return undefined;
}
