// Reads and lexes the files of a project, and keeps each result for as long as the text stays.

import type { File } from '../../files/disk.js';
import { asFileProblem, FileProblem } from '../../files/file-problem.js';
import type { TextChanges, Texts } from '../../files/texts.js';
import { remember } from '../../remember.js';
import type { ConfigFields } from '../../settings/config-fields.js';
import { erasureKeyOf } from './erasure.js';
import { Positions } from './positions.js';
import { type FileRecord, scanFile } from './scan-file.js';
import { type ImportScan, type NameRecord, scanImports } from './scan-names.js';
import { asUtf8 } from './source.js';

/** The result of the quick scan for one version of a file. It has either a record or a problem. */
export interface Scan {
  readonly record: FileRecord | undefined;
  readonly problem: FileProblem | undefined;
  /** The functions whose arguments were taken for dependencies. */
  readonly calls: readonly string[] | undefined;
  /** The file's bytes in their own encoding, if the scanner keeps them. */
  readonly bytes: Buffer | undefined;
}

export interface ScanOptions {
  /** Keep each file's bytes, so that no later answer depends on what has happened to the files. */
  readonly keepsBytes: boolean;
  /** Also find what tests load through their runner, which only the search for affected files needs. */
  readonly findsTestLoads: boolean;
}

/** These depend on nothing but the scan, so every later version of a project can use them. */
const importScans = new WeakMap<Scan, { key: string; result: ImportScan | FileProblem }>();
const nameScans = new WeakMap<ImportScan, NameRecord | FileProblem>();
const positions = new WeakMap<Scan, Positions>();

/** A place was asked of a file that can no longer be read as it was scanned. */
export class ChangedFileError extends Error {}

function orProblem<Result>(scan: () => Result): Result | FileProblem {
  try {
    return scan();
  } catch (error) {
    return asFileProblem(error);
  }
}

export class Scanner {
  private readonly scans = new Map<string, Scan>();

  constructor(
    readonly texts: Texts,
    readonly options: ScanOptions,
    private readonly earlierScans?: ReadonlyMap<string, Scan>,
  ) {}

  /** A scanner for the next version of the project. A changed path may also be a folder's. */
  with(changes: TextChanges): Scanner {
    const unchanged = new Map(this.scans);
    for (const changed of changes.keys()) {
      if (unchanged.delete(changed)) continue;
      for (const path of unchanged.keys())
        if (path.startsWith(`${changed}/`)) unchanged.delete(path);
    }
    return new Scanner(this.texts.with(changes), this.options, unchanged);
  }

  /** `record` is the file's, if another thread has scanned it. */
  scan({ path, name }: File, calls: Scan['calls'], record?: FileRecord | null): Scan {
    if (record) return { record, problem: undefined, calls, bytes: undefined };
    let scan = this.earlierScans?.get(path);
    if (!scan || (scan.calls !== calls && String(scan.calls) !== String(calls)))
      scan = this.scanAnew(path, name, calls);
    this.scans.set(path, scan);
    return scan;
  }

  /** Runs the first stage of the deep scan, which finds the imports that a compiler keeps. */
  scanImports(file: File, scan: Scan, options: ConfigFields): ImportScan | FileProblem {
    const key = erasureKeyOf(options);
    const known = importScans.get(scan);
    if (known?.key === key) return known.result;
    const result = orProblem(() => scanImports(this.readAgain(file, scan), file.name, options));
    importScans.set(scan, { key, result });
    return result;
  }

  scanNames(imports: ImportScan): NameRecord | FileProblem {
    return remember(nameScans, imports, () => orProblem(imports.readNames));
  }

  readPositions(file: File, scan: Scan): Positions {
    try {
      const known = positions.get(scan) ?? new Positions(this.readAgain(file, scan));
      positions.set(scan, known);
      return known;
    } catch (error) {
      throw new ChangedFileError(`${file.shownPath}: ${asFileProblem(error).message}`);
    }
  }

  /** The source that was scanned, in UTF-8. The bytes last only until the next file is read. */
  readAgain({ path }: File, { bytes, record }: Scan): Buffer {
    const source = asUtf8(bytes ?? this.texts.readIntoSharedBuffer(path));
    if (source.length !== record?.size)
      throw new FileProblem('it has changed since it was first read; run modlex again');
    return source;
  }

  private scanAnew(path: string, name: string, calls: Scan['calls']): Scan {
    let bytes: Buffer | undefined;
    try {
      const read = this.texts.readIntoSharedBuffer(path);
      if (this.options.keepsBytes) bytes = Buffer.from(read);
      return {
        record: scanFile(asUtf8(read), name, calls, this.options.findsTestLoads),
        problem: undefined,
        calls,
        bytes,
      };
    } catch (error) {
      return { record: undefined, problem: asFileProblem(error), calls, bytes };
    }
  }
}
