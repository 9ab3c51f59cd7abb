// The globs of `--exclude` and `--ignore`.

import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch/posix.js';
import { BUILTIN_PREFIX } from './package-names.js';

/** Whether a path, written with slashes from the searched folder, is left out. */
export type IsExcluded = (path: string) => boolean;

const STARTS_AT_ANY_DEPTH = /(?:^|[{,(|])(?:\.\/)?\*\*/;
/** No glob names this, so one that matches it matches every name. */
const ANY_NAME = '\x01';

/** The test for the name of a package. One of Node's own matches with its prefix or without. */
export function compileIgnores(globs: string[]): (name: string) => boolean {
  const matches = picomatch(globs.filter(Boolean), { dot: true });
  return (name) => matches(name) || matches(name.replace(BUILTIN_PREFIX, ''));
}

export function compileExclusions(globs: string[], root: string): IsExcluded {
  const tests = globs
    .map((glob) => withSlashes(glob).replace(/(?<=.)\/$/, ''))
    .filter(Boolean)
    .map((glob) => compileGlob(glob, root));
  return (path) => tests.some((isExcluded) => isExcluded(path));
}

function compileGlob(glob: string, root: string): IsExcluded {
  const matches = picomatch(glob, { dot: true });
  if (!glob.includes('/')) return (path) => matches(basename(path));
  const prefixes = prefixesFor(glob, root, matches).map((folder) =>
    withSlashes(folder).replace(/(?<=[^/])$/, '/'),
  );
  return (path) => prefixes.some((prefix) => matches(prefix + path));
}

/** The ways to write the searched folder that count for a glob with a slash. */
function prefixesFor(glob: string, root: string, matches: IsExcluded): string[] {
  if (isAbsolute(glob)) return [resolve(root)];
  if (!STARTS_AT_ANY_DEPTH.test(glob)) return ['', relative('.', root)];
  // Where a project happens to lie must not matter. Its own name may, unless nothing would be left.
  const name = basename(resolve(root));
  return matches(`${name}/${ANY_NAME}`) ? [''] : ['', name];
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}
