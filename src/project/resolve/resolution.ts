// The result of resolving a dependency.

import type { EdgeStatus } from '../../types/graph.js';
import type { File } from '../files/disk.js';

export interface Resolution {
  status: EdgeStatus;
  targets: readonly File[];
  /** A computed import may load any file whose absolute path starts with one of these prefixes. */
  reach: readonly string[] | undefined;
  /** If the targets are for different platforms: the one that each platform's build takes. */
  byPlatform: readonly (File | undefined)[] | undefined;
}

export function resolution(
  status: EdgeStatus,
  targets: readonly File[] = [],
  reach?: readonly string[],
): Resolution {
  return { status, targets, reach, byPlatform: undefined };
}

export const PACKAGE = resolution('package');
/**
 * An undeclared package that has the name of a folder in the importer's package, and so is probably
 * an alias.
 */
export const LIKELY_ALIAS = resolution('package');
export const VIRTUAL = resolution('virtual');
export const BUILTIN = resolution('builtin');
export const REMOTE = resolution('remote');
export const MISSING = resolution('missing');
/** The specifier lies within the project but names no file. The URL of a folder is an example. */
export const NO_FILE = resolution('file');
export const ANYTHING = resolution('computed', [], ['']);

export function toFile(file: File | undefined): Resolution | undefined {
  return file && (file.folder.isInstalled ? PACKAGE : resolution('file', [file]));
}
