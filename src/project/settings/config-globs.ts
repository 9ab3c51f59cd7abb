// The globs of `include` and `exclude`, which have a syntax of TypeScript's own.

import { splitGlob } from '../files/matching.js';
import { lastNameOf } from '../files/paths.js';
import { remember } from '../remember.js';

const WILDCARD = /[*?]/;
/** The wildcards in `include` skip hidden names and package folders. */
const NOT_SKIPPED = '(?!\\.|(?:node_modules|bower_components|jspm_packages)(?:/|$))';

/** Compiled globs are cached, because the packages of a project mostly have the same ones. */
const patterns = new Map<string, RegExp>();

/** Each `*` except the last of a segment matches lazily and atomically, to prevent backtracking. */
function sourceOf(steps: string[], isExclusion: boolean): string {
  let groups = 0;
  const guard = isExclusion ? '' : NOT_SKIPPED;
  const sources = steps.map((step, index) => {
    if (step === '**') return steps[index + 1] === '**' ? '' : `(?:${guard}[^/]+/)*`;
    const [first, ...rest] = step
      .split(/\*+/)
      .map((part) => part.replace(/[^\w?]/g, '\\$&').replaceAll('?', '[^/]'));
    const stars = rest.map((part, at) =>
      at < rest.length - 1 ? `(?=([^/]*?${part}))(?:\\${++groups})` : `[^/]*${part}`,
    );
    const end = index < steps.length - 1 ? '/' : isExclusion ? '(?:/|$)' : '$';
    return (WILDCARD.test(step[0]) ? guard : '') + first + stars.join('') + end;
  });
  return sources.join('');
}

export class ConfigGlob {
  /** The folders before its first wildcard, with a closing slash. */
  readonly start: string;
  private readonly pattern: RegExp;

  /**
   * The glob must be absolute. A glob from `exclude` also matches everything inside a matching
   * folder.
   */
  constructor(written: string, isExclusion: boolean) {
    const namesFolder = !isExclusion && !/[.*?]/.test(lastNameOf(written));
    const glob = namesFolder ? `${written}/**/*` : written;
    const [start, rest] = splitGlob(glob, WILDCARD);
    this.start = start;
    // TypeScript refuses an `include` that ends in `**`.
    const isRefused = !isExclusion && lastNameOf(rest) === '**';
    this.pattern = remember(patterns, `${isExclusion} ${rest}`, () =>
      isRefused ? /(?!)/y : new RegExp(sourceOf(rest.split('/'), isExclusion), 'y'),
    );
  }

  matches(path: string): boolean {
    if (!path.startsWith(this.start)) return false;
    this.pattern.lastIndex = this.start.length;
    return this.pattern.test(path);
  }
}
