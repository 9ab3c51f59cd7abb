// The public types of `modlex/graph`.

import type { Dependency } from './dependencies.js';

/**
 * @example
 * await readGraph(['src'], { exclude: ['*.test.ts'], alias: { '@': 'src' } });
 */
export interface GraphOptions {
  /** The folder at which all paths start, both those given and those returned. */
  cwd?: string | undefined;
  /** Globs of paths that are not read, even if a file imports them. */
  exclude?: readonly string[] | undefined;
  /** Take a folder's files from git, so that what `.gitignore` names is left out. */
  git?: boolean | undefined;
  /** Names of functions whose first argument is a dependency, such as `'jest.mock'`. */
  calls?: readonly string[] | undefined;
  /** A bundler's aliases: from a name to a path, which starts at the current folder. */
  alias?: Readonly<Record<string, string>> | undefined;
  /** More conditions for `exports` and `imports`, such as `'browser'`. */
  conditions?: readonly string[] | undefined;
  /** Leave out the edges that a compiler erases, such as an import that is used only as a type. */
  skipTypes?: boolean | undefined;
}

/**
 * Every path is real, starts at the current folder and has slashes. Every list is in a fixed order.
 *
 * @example
 * const graph = await readGraph(['src']);
 * for (const { files } of graph.cycles()) console.log(files);
 */
export interface Graph {
  /** The edges of each file, in source order. A file that is no source, such as an image, has none. */
  files: Map<string, Edge[]>;
  problems: GraphProblem[];
  /** The groups of files that load each other, the largest first. */
  cycles(options?: CycleOptions): CycleGroup[];
  /** What goes wrong while the entry points load. It is a `RangeError` if there is no entry point. */
  loadErrors(options?: EntryOptions): LoadError[];
  /** The new text of each file whose imports should bypass a barrel. It writes nothing. */
  fix(options?: EntryOptions): Map<string, string>;
  /** Uses this text for a file, which need not exist. Without a text, it reads the file from the disk again. */
  update(file: string, text?: string): void;
  /** The reads that fail because of a cycle, if some file of its group, or an entry, loads first. */
  earlyReads(options?: EntryOptions): EarlyRead[];
  /** These files and all that they affect: by imports, settings, snapshots and mocks. They may be deleted. */
  affected(files: readonly string[], options?: AffectedOptions): string[];
  /** The steps after which there is no cycle, group by group. The last of each has a `left` of 0. */
  cuts(): Cut[];
  /** A shortest chain to the file from each entry that reaches it. With no entries, a cycle through it. */
  why(file: string, options?: EntryOptions): ImportChain[];
  /** The files that no other depends on, or with entries, those that no entry reaches. */
  orphans(options?: EntryOptions): string[];
}

/**
 * `'missing'` is a path or an alias that leads to no file. `'virtual'` is a module that a framework
 * or a plugin makes, such as `astro:content`.
 *
 * @example
 * const edges = [...graph.files.values()].flat().filter(({ status }) => status === 'missing');
 */
export type EdgeStatus =
  'file' | 'package' | 'builtin' | 'remote' | 'computed' | 'virtual' | 'missing';

/**
 * Its offsets count UTF-16 code units, from after any byte-order mark.
 *
 * @example
 * graph.files.get('src/a.ts')?.flatMap(({ targets }) => targets); // ['src/b.ts']
 */
export interface Edge extends Dependency {
  /** The project's files that it stands for. A glob has several. */
  targets: string[];
  status: EdgeStatus;
}

/**
 * @example
 * for (const { file, line, cause } of graph.problems) console.error(file, line, cause);
 */
export interface GraphProblem {
  file: string;
  /** From 1. Both are `null` if the file could not be opened, or the place is not known. */
  line: number | null;
  column: number | null;
  cause: string;
  /** An error is a file that could not be read, and a warning a setting or a part of a file that was passed over. */
  severity: 'error' | 'warning';
}

/**
 * @example
 * graph.cycles({ allEdges: true });
 */
export interface CycleOptions extends EntryOptions {
  /** Count types, `import()` and every other edge too, and not only what loads along with a file. */
  allEdges?: boolean | undefined;
}

/**
 * Files of which each leads to every other, or one file that imports itself.
 *
 * @example
 * const [largest] = graph.cycles();
 */
export interface CycleGroup {
  files: string[];
  /** The edges that count, within the group. */
  edges: [from: string, to: string][];
  /** One of its shortest cycles. The last step leads back to the first file. */
  example: CycleStep[];
  /** The group can fail if it has any. */
  earlyReads: EarlyRead[];
  /** Those of them that an entry point runs into. */
  loadErrors: LoadError[];
}

/**
 * @example
 * graph.earlyReads({ entries: ['src/main.ts'] });
 */
export interface EntryOptions {
  /** Globs of the files at which programs start. One that matches no file is a `RangeError`. */
  entries?: readonly string[] | undefined;
}

/**
 * A place that reads an imported name while its module loads, and may do so before the name is set.
 *
 * @example
 * for (const { file, line, name } of graph.earlyReads()) console.log(`${file}:${line} reads ${name}`);
 */
export interface EarlyRead extends FilePlace {
  /** As it is written, such as `LIMIT` or `cart.LIMIT`. It is `null` for a `require`. */
  name: string | null;
  /** The file that has not run yet. */
  definedIn: string;
  effect: Effect;
}

/**
 * `'undefined'` means that the line does not throw, but gets `undefined` or an exports object that
 * is later replaced. `'hangs'` is a top-level `await import()` that never settles.
 *
 * @example
 * const crashes = graph.loadErrors().filter(({ effect }) => effect === 'throws');
 */
export type Effect = 'throws' | 'undefined' | 'hangs';

/**
 * An early read that an entry point runs into. There is one for each place.
 *
 * @example
 * for (const { file, line, entry } of graph.loadErrors()) console.log(`${entry} fails at ${file}:${line}`);
 */
export interface LoadError extends EarlyRead {
  /** One entry point that fails. */
  entry: string;
  /** How many do. */
  entryCount: number;
  /** The imports from that entry point, or from its setup file, to the module that is being evaluated. */
  steps: CycleStep[];
  /** The calls that lead from that module's top level to the read, the outermost first. */
  calls: FilePlace[];
}

/**
 * @example
 * graph.cycles()[0].example.map(({ file, line }) => `${file}:${line}`);
 */
export interface CycleStep extends FilePlace {
  specifier: string;
}

/**
 * @example
 * graph.earlyReads().map(({ file, line, column }) => `${file}:${line}:${column}`);
 */
export interface FilePlace {
  file: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
}

/**
 * One file's imports of one target, which have to change. The place is that of the first.
 *
 * @example
 * const removals = graph.cuts().filter(({ instead }) => instead === null);
 */
export interface Cut extends CycleStep {
  target: string;
  /** The target's names that are left after compiling. `'*'` is a namespace or an `export *`. */
  names: string[];
  /**
   * If the target is a barrel that may be bypassed: for each name, the file to import it from, its name
   * there, its name in the importer, and the specifier to write. For a package, `file` is that specifier.
   * Otherwise it is `null`, and the import has to go.
   */
  instead: { name: string; file: string; localName: string; specifier: string }[] | null;
  /** How many of the group's files are still in a cycle after this step and those before it. */
  left: number;
}

/**
 * @example
 * const [{ steps }] = graph.why('src/price.ts', { entries: ['src/main.ts'] });
 */
export interface ImportChain {
  /** Each leads to the file of the next, and the last to the file that was asked about. */
  steps: CycleStep[];
}

/**
 * @example
 * graph.affected(['src/a.ts'], { skipComputed: true, onNotice: console.warn });
 */
export interface AffectedOptions {
  /** Do not follow a computed load that may name any file, such as `require(path)`. */
  skipComputed?: boolean | undefined;
  onNotice?: ((notice: AffectedNotice) => void) | undefined;
}

/**
 * Why an answer may be too short, or is long. Later releases may add kinds.
 *
 * @example
 * graph.affected(['README.md'], { onNotice: ({ kind, file }) => console.log(kind, file) });
 */
export interface AffectedNotice {
  /** A changed file that nothing is known to load, or a setting or a computed load that adds files. */
  kind: 'not-loaded' | 'setting' | 'computed';
  file: string;
  /** Those of a computed load, and otherwise `null`. */
  line: number | null;
  column: number | null;
  /** How many files it has added to the answer. */
  count: number;
}
