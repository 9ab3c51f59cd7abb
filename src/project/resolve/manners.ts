// The manners in which a specifier is looked up, and which one a dependency takes.

import type { Dependency } from '../../types/dependencies.js';
import { extensionOfName } from '../files/paths.js';
import type { Config } from '../settings/config.js';
import { findAnyStyle, findCss, findLess, findSass, findUrl } from './assets.js';
import { type Finder, scriptFinder } from './scripts.js';

export interface Manner {
  /** For an asset, a name with no `./` is beside the file before it is a package. */
  isAsset: boolean;
  find: Finder;
  /** Those of `exports` and `imports`. */
  conditions: readonly string[];
  mainFields: readonly string[];
}

const STYLE_MANNERS: Record<string, MannerName | undefined> = {
  '.scss': 'sass',
  '.sass': 'sass',
  '.less': 'less',
  '.css': 'css',
};

function script(condition: string, isTypeOnly: boolean): (config?: Config) => Manner {
  return (config) => ({
    isAsset: false,
    find: scriptFinder(isTypeOnly, config?.fields.moduleSuffixes),
    conditions: isTypeOnly ? ['types', condition] : [condition],
    mainFields: isTypeOnly ? ['types', 'typings', 'main', 'module'] : ['main', 'module'],
  });
}

function asset(find: Finder, names: string[]): () => Manner {
  return () => ({ isAsset: true, find, conditions: names, mainFields: [...names, 'main'] });
}

export const MANNERS = {
  import: script('import', false),
  require: script('require', false),
  types: script('import', true),
  sass: asset(findSass, ['sass', 'style']),
  less: asset(findLess, ['less', 'style']),
  css: asset(findCss, ['style']),
  anyStyle: asset(findAnyStyle, ['sass', 'less', 'style']),
  url: asset(findUrl, ['import']),
};

export type MannerName =
  'import' | 'require' | 'types' | 'sass' | 'less' | 'css' | 'anyStyle' | 'url';

export function mannerOf({ kind, typeOnly }: Dependency, filename: string): MannerName {
  switch (kind) {
    case 'style-import':
      return STYLE_MANNERS[extensionOfName(filename)] ?? 'anyStyle';
    case 'url':
    case 'script':
    case 'attribute':
    case 'style-url':
    case 'reference-path':
      return 'url';
    case 'require':
    case 'require-resolve':
      return 'require';
    default:
      return typeOnly ? 'types' : 'import';
  }
}
