// The options by which a specifier is resolved, and which of them a dependency takes.

import type { Dependency } from '../../types/dependencies.js';
import type { Candidate, File } from '../files/disk.js';
import { extensionOfName } from '../files/paths.js';
import { JAVASCRIPT_NAME } from '../settings/configs.js';
import { findAnyStyle, findCss, findLess, findSass, findUrl } from './assets.js';
import { type Finder, type MainOf, type Pass, SEARCHES, scriptFinder } from './scripts.js';

export interface ResolveOptions {
  /**
   * For an asset, a name without `./` is first looked up beside the importer, and only then as a
   * package.
   */
  isAsset: boolean;
  isTypeOnly: boolean;
  find: Finder;
  /** This finder tries only the extensions that TypeScript prefers. */
  findFirstChoice: Finder;
  /** The conditions for `exports` and `imports`. */
  conditions: readonly string[];
  mainFields: readonly string[];
}

const STYLE_KINDS: Record<string, ResolveKind | undefined> = {
  '.scss': 'sass',
  '.sass': 'sass',
  '.less': 'less',
  '.css': 'css',
};

/** `suffixes` are tried before each extension, as TypeScript's `moduleSuffixes` are. */
function script(
  condition: string,
  passes: Pass[],
): (suffixes?: readonly string[]) => ResolveOptions {
  const isTypeOnly = passes === SEARCHES.types;
  return (suffixes) => ({
    isAsset: false,
    isTypeOnly,
    find: scriptFinder(passes, suffixes),
    findFirstChoice: scriptFinder(passes.slice(0, 1), suffixes),
    conditions: isTypeOnly ? ['types', condition] : [condition],
    mainFields: isTypeOnly ? ['types', 'typings', 'main', 'module'] : ['main', 'module'],
  });
}

function asset(find: Finder, names: string[]): () => ResolveOptions {
  return () => ({
    isAsset: true,
    isTypeOnly: false,
    find,
    findFirstChoice: find,
    conditions: names,
    mainFields: [...names, 'main'],
  });
}

export const OPTIONS_BY_KIND = {
  import: script('import', SEARCHES.code),
  require: script('require', SEARCHES.code),
  importFromJavaScript: script('import', SEARCHES.fromJavaScript),
  requireFromJavaScript: script('require', SEARCHES.requiredFromJavaScript),
  types: script('import', SEARCHES.types),
  sass: asset(findSass, ['sass', 'style']),
  less: asset(findLess, ['less', 'style']),
  css: asset(findCss, ['style']),
  anyStyle: asset(findAnyStyle, ['sass', 'less', 'style']),
  url: asset(findUrl, ['import']),
};

export type ResolveKind = keyof typeof OPTIONS_BY_KIND;

/** The kind of a plain `import` in this file. */
export function usualKindIn(filename: string): ResolveKind {
  if (JAVASCRIPT_NAME.test(filename)) return 'importFromJavaScript';
  return filename.endsWith('.cts') ? 'require' : 'import';
}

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
      return JAVASCRIPT_NAME.test(filename) ? 'requireFromJavaScript' : 'require';
    default:
      if (typeOnly) return 'types';
      // CommonJS compiles an `import` to a `require`, but leaves an `import()`.
      return kind === 'dynamic' && filename.endsWith('.cts') ? 'import' : usualKindIn(filename);
  }
}

/** A preferred extension at a later path wins over another extension at an earlier path. */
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
