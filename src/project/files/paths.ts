// Paths as text. Within `project/` they have slashes, on every system.

import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, posix, resolve, sep } from 'node:path';

const PLAIN_PATH = /^(?:\.\/)?[^./][^/]*(?:\/[^./][^/]*)*$/;
const PLAIN_FOLDER = /^\/(?:[^./][^/]*\/)*$/;

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** The absolute form of a path that starts at this folder. */
export function pathFrom(folder: string, path: string): string {
  // Most paths need no normalizing, which is slow in `node:path`.
  if (sep === '/' && PLAIN_PATH.test(path) && PLAIN_FOLDER.test(folder))
    return folder + (path[0] === '.' ? path.slice(2) : path);
  return withSlashes(resolve(folder, path));
}

/** Follows the links in an absolute path, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return withSlashes(realpathSync.native(path));
  } catch {
    const parent = dirname(path);
    return parent === path ? withSlashes(path) : posix.join(realPathOf(parent), basename(path));
  }
}

/** Whether it starts with `./` or `../`, or is `.` or `..`. */
export function isRelative(path: string): boolean {
  if (path[0] !== '.') return false;
  const end = path[1] === '.' ? 2 : 1;
  return path.length === end || path[end] === '/';
}

export function isRooted(path: string): boolean {
  return path[0] === '/' || (path[1] === ':' && isAbsolute(path));
}

/**
 * Returns the last segment of a path, or `''` if the path can only name a folder, as `a/..` does.
 */
export function lastNameOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return name === '.' || name === '..' ? '' : name;
}

/** Returns the extension with its dot, or `''` if there is none. */
export function extensionOfName(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(dot) : '';
}

/** A path has no query, so its `?` must not be taken for the start of one. */
export function withoutQueryMarks(path: string): string {
  return path.includes('?') ? path.replaceAll('?', '_') : path;
}

/** Every list in the output is sorted with this comparison. */
export function compareTexts(first: string, second: string): number {
  return first < second ? -1 : first > second ? 1 : 0;
}
