// What a dependency stands for.

import type { EdgeStatus } from '../../types/graph.js';
import type { File } from '../files/disk.js';

export interface Resolution {
  status: EdgeStatus;
  targets: readonly File[];
  /** For a load that is not written out: it may name any file whose absolute path starts with one of these. */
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
/** A package that nothing declares, and that is named like a folder of the importer's own. */
export const LIKELY_ALIAS = resolution('package');
export const VIRTUAL = resolution('virtual');
export const BUILTIN = resolution('builtin');
export const REMOTE = resolution('remote');
export const MISSING = resolution('missing');
/** It is the project's, but names no file, as the URL of a folder does. */
export const NO_FILE = resolution('file');
export const ANYTHING = resolution('computed', [], ['']);

export function toFile(file: File | undefined): Resolution | undefined {
  return file && (file.folder.isInstalled ? PACKAGE : resolution('file', [file]));
}
