// The globs of `--exclude`.

import { basename, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch/posix.js';

/** Whether a path that a search of `root` has come to is left out. */
export type IsExcluded = (path: string, root: string) => boolean;

/** A glob with no slash matches a name at any depth. Any other matches from `root`, or from here. */
export function compileExclusions(globs: string[]): IsExcluded {
  const patterns = globs.map((glob) => withSlashes(glob).replace(/(?<=.)\/$/, '')).filter(Boolean);
  const matchesName = picomatch(
    patterns.filter((glob) => !glob.includes('/')),
    { dot: true },
  );
  const matchesPath = picomatch(
    patterns.filter((glob) => glob.includes('/')),
    { dot: true },
  );
  return (path, root) =>
    patterns.length > 0 &&
    (matchesName(basename(path)) ||
      [relative(root, path), relative('.', path), resolve(path)].some((form) =>
        matchesPath(withSlashes(form)),
      ));
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}
