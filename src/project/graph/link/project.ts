// Links the records of a project's files: it resolves their dependencies, and follows those to
// more files, until every file that is reached has been scanned.

import type { Dependency } from '../../../types/dependencies.js';
import type { GraphOptions } from '../../../types/graph.js';
import { File } from '../../files/disk.js';
import { asFileProblem } from '../../files/file-problem.js';
import { compareTexts, extensionOfName } from '../../files/paths.js';
import { hasKnownType, Search } from '../../files/search.js';
import type { Resolution } from '../../resolve/resolution.js';
import { Resolver } from '../../resolve/resolver.js';
import { Settings } from '../../settings/settings.js';
import { type FileRecord, scanFile } from '../scan/scan-file.js';
import { readSource } from '../scan/source.js';
import { type Diagnostic, Diagnostics } from './diagnostics.js';
import { isErased } from './loading.js';
import { Module, type ModuleEdge } from './module.js';
import { filesAt } from './roots.js';

const NO_TARGETS: readonly Module[] = [];
/** With a query or a loader, as in `./LICENSE?raw`, a file need not be a script. */
const BUNDLER_SYNTAX = /[?!]/;

export interface Hooks {
  /** Keep each file's bytes, so that questions can be answered whatever happens to the files. */
  keepsSources?: boolean;
  /** While a search goes on, with the number of files that it has found so far. */
  onFound?(count: number): void;
  onScan?(hasFailed: boolean): void;
}

export class Project {
  /** In the order in which they were found. */
  readonly modules: Module[] = [];
  readonly diagnostics = new Diagnostics();
  readonly settings: Settings;
  readonly search: Search;
  readonly resolver: Resolver;
  /** The modules that are sources, in the order in which they are to be scanned. */
  readonly sources: Module[] = [];
  /** By the id of the file. It is `null` for one that is excluded. */
  private readonly byFile: (Module | null | undefined)[] = [];
  private readonly extensionless = new Set<Module>();

  constructor(
    readonly options: GraphOptions,
    private readonly hooks: Hooks,
    /** Those of another project, to share its view of the disk. */
    settings?: Settings,
  ) {
    this.settings = settings ?? new Settings((fault) => this.diagnostics.addSettingsFault(fault));
    this.search = new Search(options, hooks.onFound);
    this.resolver = new Resolver(this.settings, options);
  }

  moduleOf(file: File): Module | undefined {
    return this.byFile[file.id] ?? undefined;
  }

  /** By path, with a warning for each file whose names a question has asked for in vain. */
  listDiagnostics(): Diagnostic[] {
    const list = [...this.diagnostics.list];
    for (const { path: file, namesProblem: problem } of this.modules.filter(lacksNames))
      if (problem) list.push({ file, problem, isError: false });
    return list.sort((first, second) => compareTexts(first.file, second.file));
  }

  /** Adds a file, or the files in a folder. */
  addPath(path: string): void {
    for (const file of filesAt(path, this.settings, this.search, this.diagnostics))
      if (!this.byFile[file.id]) this.add(file, true);
  }

  /** Adds a file at which a program starts, unless it is excluded. It needs no extension. */
  addEntry(path: string): void {
    const file = this.settings.disk.open(path);
    const module = file instanceof File && this.reach(file);
    if (module && this.extensionless.delete(module)) this.sources.push(module);
  }

  addFile(file: File): Module {
    return this.byFile[file.id] ?? this.add(file);
  }

  /** The names of functions whose first argument is a dependency in this file. */
  callsIn({ folder }: File): readonly string[] | undefined {
    return this.settings.packageScopes.callsIn(folder, this.options.calls);
  }

  /** Links each source that is still waiting, and those that are reached on the way. */
  linkAll(): void {
    for (let index = 0; index < this.sources.length; index++) this.link(this.sources[index]);
  }

  /** `record` is the module's, if another thread has scanned it. */
  link(module: Module, record?: FileRecord | null): void {
    if (module.record || module.hasFailed) return;
    module.record = record ?? this.scan(module);
    this.hooks.onScan?.(module.hasFailed);
    if (!module.record?.dependencies.length) return;
    const { dependencies } = module.record;
    module.config = this.settings.configs.of(module.file);
    const resolutions = this.resolver.resolveAll(module.file, module.config, dependencies);
    const edges: ModuleEdge[] = [];
    for (let index = 0; index < dependencies.length; index++) {
      const dependency = dependencies[index];
      const resolution = resolutions[index];
      const edge = { importer: module, dependency, resolution, targets: NO_TARGETS };
      if (this.options.skipTypes && isErased(edge)) continue;
      if (resolution.targets.length > 0) edge.targets = this.targetsOf(resolution, dependency);
      edges.push(edge);
    }
    module.edges = edges;
  }

  private scan(module: Module): FileRecord | undefined {
    const { file } = module;
    try {
      const source = readSource(file.path);
      if (this.hooks.keepsSources) module.source = Buffer.from(source);
      return scanFile(source, file.name, this.callsIn(file));
    } catch (error) {
      module.hasFailed = true;
      this.diagnostics.error(module.path, asFileProblem(error));
      return undefined;
    }
  }

  private targetsOf({ targets }: Resolution, dependency: Dependency): readonly Module[] {
    if (targets.length > 1) return targets.flatMap((file) => this.reach(file) ?? []);
    const target = this.byFile[targets[0].id] ?? this.reach(targets[0]);
    if (!target) return NO_TARGETS;
    if (
      this.extensionless.size > 0 &&
      runsAsScript(dependency) &&
      this.extensionless.delete(target)
    )
      this.sources.push(target);
    return target.alone;
  }

  private reach(file: File): Module | null {
    const known = this.byFile[file.id];
    if (known !== undefined) return known;
    if (!this.search.excludes(file) && !this.settings.packageScopes.excludes(file))
      return this.add(file);
    this.setModule(file, null);
    return null;
  }

  private add(file: File, isSource: boolean = hasKnownType(file.name)): Module {
    const module = new Module(file, this.modules.length);
    this.setModule(file, module);
    this.modules.push(module);
    if (isSource) this.sources.push(module);
    else if (!extensionOfName(file.name) && file.name[0] !== '.') this.extensionless.add(module);
    return module;
  }

  private setModule(file: File, module: Module | null): void {
    // A list with a long gap would become a slow table.
    while (this.byFile.length < file.id) this.byFile.push(undefined);
    this.byFile[file.id] = module;
  }
}

function lacksNames({ namesProblem }: Module): boolean {
  return namesProblem !== undefined;
}

/** Node runs a file with no extension, such as `bin/www`, as JavaScript. */
function runsAsScript({ kind, specifier }: Dependency): boolean {
  const isLoad =
    kind === 'require' || kind === 'import' || kind === 'reexport' || kind === 'dynamic';
  return isLoad && !BUNDLER_SYNTAX.test(specifier);
}
