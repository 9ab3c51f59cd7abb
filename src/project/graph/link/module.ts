// One file of a graph: its record, and where each of its dependencies leads.

import type { Dependency } from '../../../types/dependencies.js';
import type { FilePlace } from '../../../types/graph.js';
import type { File } from '../../files/disk.js';
import { asFileProblem, FileProblem } from '../../files/file-problem.js';
import { compareTexts } from '../../files/paths.js';
import type { Resolution } from '../../resolve/resolution.js';
import type { Config } from '../../settings/config.js';
import type { ConfigFields } from '../../settings/config-fields.js';
import { Positions } from '../scan/positions.js';
import type { FileRecord } from '../scan/scan-file.js';
import { type NameRecord, scanNames } from '../scan/scan-names.js';
import { readSource } from '../scan/source.js';

const NO_EDGES: readonly ModuleEdge[] = [];
const NO_OPTIONS: ConfigFields = {};

export interface ModuleEdge {
  readonly importer: Module;
  readonly dependency: Dependency;
  readonly resolution: Resolution;
  /** Those of the resolution's files that are not excluded. */
  readonly targets: readonly Module[];
}

export type EdgeTest = (edge: ModuleEdge) => boolean;

/** A place was asked of a file that can no longer be read as it was scanned. */
export class ChangedFileError extends Error {}

export class Module {
  /** None for a file that is no source, or could not be read. */
  record: FileRecord | undefined = undefined;
  /** Its bytes, if they have been kept. */
  source: Buffer | undefined = undefined;
  /** In source order. */
  edges: readonly ModuleEdge[] = NO_EDGES;
  config: Config | undefined = undefined;
  hasFailed = false;
  /** The `targets` of every edge that leads to this file alone. */
  readonly alone: readonly Module[] = [this];
  private deeper: NameRecord | FileProblem | undefined = undefined;
  private knownPositions: Positions | undefined = undefined;
  private edgesByStart: Map<number, ModuleEdge> | undefined = undefined;

  constructor(
    readonly file: File,
    /** Its position in the project's list. */
    readonly index: number,
  ) {}

  get path(): string {
    return this.file.shownPath;
  }

  get compilerOptions(): ConfigFields {
    return this.config?.fields ?? NO_OPTIONS;
  }

  /** The deeper level of its record, which is scanned when it is first asked for. */
  get names(): NameRecord | undefined {
    if (!this.record) return undefined;
    try {
      this.deeper ??= scanNames(this.sourceAgain(), this.file.name, this.compilerOptions);
    } catch (error) {
      this.deeper = asFileProblem(error);
    }
    return this.deeper instanceof FileProblem ? undefined : this.deeper;
  }

  /** Why `names` has given nothing: the file is broken after its last dependency, or has changed. */
  get namesProblem(): FileProblem | undefined {
    return this.deeper instanceof FileProblem ? this.deeper : undefined;
  }

  get positions(): Positions {
    try {
      this.knownPositions ??= new Positions(this.sourceAgain());
      return this.knownPositions;
    } catch (error) {
      throw new ChangedFileError(`${this.path}: ${asFileProblem(error).message}`);
    }
  }

  placeAt(offset: number): FilePlace {
    return { file: this.path, ...this.positions.placeAt(offset) };
  }

  /** The edge whose dependency starts at this offset. */
  edgeAt(start: number): ModuleEdge | undefined {
    this.edgesByStart ??= new Map(this.edges.map((edge) => [edge.dependency.start, edge]));
    return this.edgesByStart.get(start);
  }

  private sourceAgain(): Buffer {
    const source = this.source ?? readSource(this.file.path);
    if (source.length !== this.record?.size)
      throw new FileProblem('it has changed since it was first read; run modlex again');
    return source;
  }
}

export function byPath(first: Module, second: Module): number {
  return compareTexts(first.path, second.path);
}
