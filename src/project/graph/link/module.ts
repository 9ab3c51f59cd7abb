// One file of a graph: its scan, and where each of its dependencies leads.

import type { Dependency } from '../../../types/dependencies.js';
import type { File } from '../../files/disk.js';
import { compareTexts } from '../../files/paths.js';
import type { Resolution } from '../../resolve/resolution.js';
import type { Config } from '../../settings/config.js';
import type { ConfigFields } from '../../settings/config-fields.js';
import { NO_CONFIG } from '../scan/erasure.js';
import type { Scan } from '../scan/scanner.js';

export interface ModuleEdge {
  readonly importer: Module;
  readonly dependency: Dependency;
  readonly resolution: Resolution;
  /** Those of the resolution's files that are not excluded. */
  readonly targets: readonly Module[];
}

export type EdgeTest = (edge: ModuleEdge) => boolean;

/** Only the linker fills a module in. It is plain data after that. */
export interface Module {
  readonly file: File;
  /** Its position in the project's list. */
  readonly index: number;
  /** This is `undefined` for a file that is not a source, such as an image. */
  readonly scan: Scan | undefined;
  readonly config: Config | undefined;
  /** The edges, in source order. */
  readonly edges: readonly ModuleEdge[];
}

export function pathOf({ file }: Module): string {
  return file.shownPath;
}

export function byPath(first: Module, second: Module): number {
  return compareTexts(first.file.shownPath, second.file.shownPath);
}

export function compilerOptionsOf({ config }: Module): ConfigFields {
  return config?.fields ?? NO_CONFIG;
}

/** The edge whose dependency starts at this offset. */
export function edgeAt({ edges }: Module, start: number): ModuleEdge | undefined {
  for (let low = 0, high = edges.length; low < high; ) {
    const middle = (low + high) >> 1;
    const found = edges[middle].dependency.start;
    if (found === start) return edges[middle];
    if (found < start) low = middle + 1;
    else high = middle;
  }
  return undefined;
}
