// One version of a project, scanned and linked. An update makes a new one, and reuses the scans.

import type { CycleStep, FilePlace, GraphOptions } from '../../../types/graph.js';
import { File } from '../../files/disk.js';
import { FileProblem } from '../../files/file-problem.js';
import { compareTexts } from '../../files/paths.js';
import { isFile, Search } from '../../files/search.js';
import { type TextChanges, Texts } from '../../files/texts.js';
import { remember } from '../../remember.js';
import type { Resolver } from '../../resolve/resolver.js';
import type { Positions } from '../scan/positions.js';
import type { ImportScan, NameRecord } from '../scan/scan-names.js';
import { type Scan, Scanner, type ScanOptions } from '../scan/scanner.js';
import { type Diagnostic, diagnosticOfFault } from './diagnostics.js';
import { Linker } from './linker.js';
import { isErased, mayBeErased, mayLoad } from './loading.js';
import { compilerOptionsOf, type Module, type ModuleEdge, pathOf } from './module.js';
import { findRoots, type Roots } from './roots.js';

export interface ProjectRequest {
  /** The files and folders to read, as the user wrote them. */
  readonly paths: readonly string[];
  /** More files to read, at which programs start. They need no extension. */
  readonly entryFiles: readonly string[];
  readonly options: GraphOptions & { cwd: string };
}

/** These are called only while a project is first read. */
export interface LinkHooks {
  /** While a search goes on, with the number of files that it has found so far. */
  onFound?(count: number): void;
  /** Once the search has ended. It may link some of the sources itself. */
  beforeLink?(linker: Linker): void;
  onScan?(scan: Scan): void;
}

export class Project {
  /** The files that the request has reached, in the order in which they were found. */
  readonly modules: readonly Module[];
  readonly sourceCount: number;
  private readonly linker: Linker;
  /** How many faults of the settings the link has met. A question may meet more. */
  private linkFaultCount: number;
  private readonly importScans = new Map<Module, ImportScan>();
  private readonly nameScans = new Map<Module, NameRecord>();
  private readonly deepProblems = new Map<Module, FileProblem>();
  private readonly loadingEdges = new Map<Module, ReadonlySet<ModuleEdge>>();

  static read(request: ProjectRequest, options: ScanOptions, hooks: LinkHooks = {}): Project {
    const texts = new Texts();
    const roots = findRoots(request, texts, hooks.onFound);
    return new Project(request, roots, new Scanner(texts, options), hooks);
  }

  private constructor(
    readonly request: ProjectRequest,
    readonly roots: Roots,
    readonly scanner: Scanner,
    hooks: LinkHooks,
    earlier?: Linker,
  ) {
    const linker = new Linker({
      options: request.options,
      settings: roots.settings,
      search: roots.search,
      scanner,
      scanImports: (module) => this.scanImports(module),
    });
    this.linker = linker;
    for (const file of roots.files) linker.addSource(file);
    for (const file of roots.entryFiles) linker.addEntry(file);
    hooks.beforeLink?.(linker);
    linker.linkAll(earlier, hooks.onScan);
    this.modules = [...linker.modules];
    this.sourceCount = linker.sources.length;
    this.linkFaultCount = roots.faults.length;
  }

  get settings(): Roots['settings'] {
    return this.roots.settings;
  }

  get resolver(): Resolver {
    return this.linker.resolver;
  }

  /** The modules, and those that `include` has added. Each lies at its own index. */
  get allModules(): readonly Module[] {
    return this.linker.modules;
  }

  /** The next version of the project. It lexes only the changed files, and those it newly reaches. */
  with(changes: TextChanges, request: ProjectRequest = this.request): Project {
    const scanner = this.scanner.with(changes);
    const edited = [...changes.keys()].map((path) => this.editedSourceAt(path, scanner.texts));
    if (request === this.request && edited.every((module) => module !== undefined)) {
      const next = new Project(request, this.roots, scanner, {}, this.linker);
      if (this.roots.faults.length === 0) return next;
      // A faulty config counts only while some file needs it, which a changed import may end.
      next.linkFaultCount = this.linkFaultCount;
      const isAlike = (module: Module): boolean =>
        specifiersOf(module) === specifiersOf(next.moduleOf(module.file));
      if (edited.every(isAlike)) return next;
      return new Project(request, findRoots(request, scanner.texts), scanner.with(new Map()), {});
    }
    return new Project(request, findRoots(request, scanner.texts), scanner, {});
  }

  moduleOf(file: File): Module | undefined {
    const module = this.linker.moduleOf(file);
    return module && module.index < this.modules.length ? module : undefined;
  }

  /** Links a file that a question needs, such as an entry point, without listing it in `modules`. */
  include(file: File): Module | undefined {
    const module = this.linker.addEntry(file);
    this.linker.linkAll();
    return module;
  }

  /** For a question that links more files on the same view of the disk, whatever is excluded. */
  createOuterLinker(): Linker {
    const options = { ...this.request.options, exclude: undefined, skipTypes: false };
    const { settings, scanner } = this;
    return new Linker({
      options,
      settings,
      search: new Search(options),
      scanner,
      scanImports: () => undefined,
    });
  }

  /** Scans the module's imports, once. It gives nothing for an asset, or if the scan fails. */
  scanImports(module: Module): ImportScan | undefined {
    const { file, scan } = module;
    if (!scan?.record) return undefined;
    const known = this.importScans.get(module);
    if (known || this.deepProblems.has(module)) return known;
    const result = this.scanner.scanImports(file, scan, compilerOptionsOf(module));
    return this.keep(module, result, this.importScans);
  }

  /** Likewise for its exports and its code, which take longer. */
  scanNames(module: Module): NameRecord | undefined {
    const known = this.nameScans.get(module);
    if (known) return known;
    const imports = this.scanImports(module);
    return imports && this.keep(module, this.scanner.scanNames(imports), this.nameScans);
  }

  /** Why the module could not be read, or why its deep scan failed. */
  problemOf(module: Module): FileProblem | undefined {
    return module.scan?.problem ?? this.deepProblems.get(module);
  }

  hasFailed(module: Module): boolean {
    return this.problemOf(module) !== undefined;
  }

  /** The edges that count in a cycle. It runs the deep scan only if a compiler may erase one. */
  findLoadingEdges(module: Module): ReadonlySet<ModuleEdge> {
    return remember(this.loadingEdges, module, () => {
      const edges = module.edges.filter((edge) => edge.targets.length > 0 && mayLoad(edge));
      const scan = edges.some(mayBeErased) ? this.scanImports(module) : undefined;
      return new Set(scan ? edges.filter((edge) => !isErased(edge, scan)) : edges);
    });
  }

  readPositions({ file, scan }: Module): Positions {
    return this.scanner.readPositions(file, scan as Scan);
  }

  findPlace(module: Module, offset: number): FilePlace {
    return { file: pathOf(module), ...this.readPositions(module).placeAt(offset) };
  }

  findStep({ importer, dependency }: ModuleEdge): CycleStep {
    return { ...this.findPlace(importer, dependency.start), specifier: dependency.specifier };
  }

  /**
   * Lists the problems, sorted by path. With `ofQuestions`, it includes faulty settings that only a
   * question has read.
   */
  listDiagnostics(ofQuestions: boolean): Diagnostic[] {
    const { faults, diagnostics } = this.roots;
    const list = [
      ...diagnostics,
      ...faults.slice(0, ofQuestions ? undefined : this.linkFaultCount).map(diagnosticOfFault),
    ];
    const { allModules } = this;
    for (let index = 0; index < allModules.length; index++) {
      const module = allModules[index];
      const problem = this.problemOf(module);
      if (!problem) continue;
      const isError = problem === module.scan?.problem && index < this.modules.length;
      list.push({ file: pathOf(module), problem, isError });
    }
    return list.sort((first, second) => compareTexts(first.file, second.file));
  }

  private keep<Result>(
    module: Module,
    result: Result | FileProblem,
    results: Map<Module, Result>,
  ): Result | undefined {
    if (result instanceof FileProblem) return void this.deepProblems.set(module, result);
    results.set(module, result);
    return result;
  }

  /** The source at this path, if a change to it leaves every folder and setting as it is. */
  private editedSourceAt(path: string, texts: Texts): Module | undefined {
    const { disk } = this.settings;
    const file = disk.current.at(path);
    if (!(file instanceof File) || file.path !== path || disk.settingsRead.has(file))
      return undefined;
    const module = this.moduleOf(file);
    return module?.scan && (texts.isUnsaved(path) || isFile(path)) ? module : undefined;
  }
}

function specifiersOf(module: Module | undefined): string {
  const edges = module?.edges ?? [];
  return JSON.stringify(
    edges.map(({ dependency: { kind, specifier, typeOnly } }) => [kind, specifier, typeOnly]),
  );
}
