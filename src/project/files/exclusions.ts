// The globs that leave paths out of a search.

import { basename, isAbsolute, relative, resolve } from 'node:path';
import { globs } from '../libraries.js';
import { withSlashes } from './paths.js';

/** Whether a path, written with slashes from the searched folder, is left out. */
export type IsExcluded = (path: string) => boolean;

const STARTS_AT_ANY_DEPTH = /(?:^|[{,(|])(?:\.\/)?\*\*/;
/** No glob contains this name literally, so a glob that matches it matches every name. */
const ANY_NAME = '\x01';

/** `root` is the searched folder, which may be written as a path from `cwd`. */
export function compileExclusions(
  patterns: readonly string[],
  root: string,
  cwd: string,
): IsExcluded {
  const tests = patterns
    .map((glob) => withSlashes(glob).replace(/(?<=.)\/$/, ''))
    .filter(Boolean)
    .map((glob) => compileGlob(glob, resolve(cwd, root), cwd));
  return (path) => tests.some((isExcluded) => isExcluded(path));
}

function compileGlob(glob: string, root: string, cwd: string): IsExcluded {
  const matches = globs()(glob, { dot: true });
  if (!glob.includes('/')) return (path) => matches(basename(path));
  const prefixes = prefixesFor(glob, root, cwd, matches).map((folder) =>
    withSlashes(folder).replace(/(?<=[^/])$/, '/'),
  );
  return (path) => prefixes.some((prefix) => matches(prefix + path));
}

/** Returns the spellings of the searched folder that a glob with a slash may start with. */
function prefixesFor(glob: string, root: string, cwd: string, matches: IsExcluded): string[] {
  if (isAbsolute(glob)) return [root];
  if (!STARTS_AT_ANY_DEPTH.test(glob)) return ['', relative(cwd, root)];
  // The folders above the project must not match. Its own name may, unless that would exclude
  // everything.
  const name = basename(root);
  return matches(`${name}/${ANY_NAME}`) ? [''] : ['', name];
}
