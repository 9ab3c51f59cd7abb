// Resolves the dependencies of each source, and follows them until every file that is reached has
// been scanned.

import type { Dependency } from '../../../types/dependencies.js';
import type { GraphOptions } from '../../../types/graph.js';
import type { File } from '../../files/disk.js';
import { extensionOfName } from '../../files/paths.js';
import { hasKnownType, type Search } from '../../files/search.js';
import type { Resolution } from '../../resolve/resolution.js';
import { Resolver } from '../../resolve/resolver.js';
import type { Config } from '../../settings/config.js';
import type { Settings } from '../../settings/settings.js';
import type { FileRecord } from '../scan/scan-file.js';
import type { ImportScan } from '../scan/scan-names.js';
import type { Scan, Scanner } from '../scan/scanner.js';
import { isErased, mayBeErased } from './loading.js';
import type { Module, ModuleEdge } from './module.js';

const NONE: readonly never[] = [];
/** With a query or a loader, as in `./LICENSE?raw`, a file need not be a script. */
const BUNDLER_SYNTAX = /[?!]/;

interface LinkedModule extends Module {
  scan: Scan | undefined;
  config: Config | undefined;
  edges: readonly ModuleEdge[];
  /** One for each dependency of the scan. The next link reuses them if the scan is the same. */
  resolutions: readonly Resolution[];
  /** The `targets` that all edges to this one file share. */
  asTargets: readonly Module[];
}

export interface LinkContext {
  readonly options: GraphOptions;
  readonly settings: Settings;
  readonly search: Search;
  readonly scanner: Scanner;
  scanImports(module: Module): ImportScan | undefined;
}

export class Linker {
  /** The modules, in the order in which they were found. */
  readonly modules: Module[] = [];
  /** The modules that are sources, in the order in which they are to be scanned. */
  readonly sources: Module[] = [];
  readonly resolver: Resolver;
  /** The modules by file id, with `null` for an excluded file. */
  private readonly byFile: (LinkedModule | null | undefined)[] = [];
  /** The files with no extension. Each becomes a source once something runs it. */
  private readonly extensionless = new Set<Module>();
  private linkedCount = 0;

  constructor(private readonly context: LinkContext) {
    this.resolver = new Resolver(context.settings, context.options);
  }

  moduleOf(file: File): Module | undefined {
    return this.byFile[file.id] ?? undefined;
  }

  /** Adds a source, whether or not it is excluded. */
  addSource(file: File): Module {
    return this.byFile[file.id] ?? this.add(file, hasKnownType(file.name));
  }

  /** Adds a file at which a program starts, unless it is excluded. It needs no extension. */
  addEntry(file: File): Module | undefined {
    const module = this.reach(file);
    if (module && this.extensionless.delete(module)) this.sources.push(module);
    return module ?? undefined;
  }

  /** The names of the functions whose first argument is a dependency in this file. */
  callsIn({ folder }: File): readonly string[] | undefined {
    const { settings, options } = this.context;
    return settings.packageScopes.callsIn(folder, options.calls);
  }

  /** Links each source that is waiting. `earlier` has linked the project with the same settings. */
  linkAll(earlier?: Linker, onScan?: (scan: Scan) => void): void {
    while (this.linkedCount < this.sources.length) {
      const module = this.sources[this.linkedCount++];
      if (module.scan) continue;
      const scan = this.link(module, undefined, earlier);
      onScan?.(scan);
    }
  }

  /** `record` is the module's, if another thread has scanned it. */
  link(source: Module, record?: FileRecord | null, earlier?: Linker): Scan {
    const module = source as LinkedModule;
    const { file } = module;
    const scan = this.context.scanner.scan(file, this.callsIn(file), record);
    const dependencies = scan.record?.dependencies ?? NONE;
    module.scan = scan;
    if (dependencies.length === 0) return scan;
    const known = earlier?.byFile[file.id];
    if (known?.scan === scan) {
      module.config = known.config;
      module.resolutions = known.resolutions;
    } else {
      module.config = this.context.settings.configs.of(file);
      module.resolutions = this.resolver.resolveAll(file, module.config, dependencies);
    }
    module.edges = this.edgesOf(module, dependencies);
    return scan;
  }

  private edgesOf(module: LinkedModule, dependencies: readonly Dependency[]): ModuleEdge[] {
    const { context } = this;
    const edges: ModuleEdge[] = [];
    for (let index = 0; index < dependencies.length; index++) {
      const dependency = dependencies[index];
      const resolution = module.resolutions[index];
      const edge = { importer: module, dependency, resolution, targets: NONE as readonly Module[] };
      if (
        context.options.skipTypes &&
        isErased(edge, mayBeErased(edge) ? context.scanImports(module) : undefined)
      )
        continue;
      if (resolution.targets.length > 0) edge.targets = this.targetsOf(resolution, dependency);
      edges.push(edge);
    }
    return edges;
  }

  private targetsOf({ targets }: Resolution, dependency: Dependency): readonly Module[] {
    if (targets.length > 1) return targets.flatMap((file) => this.reach(file) ?? []);
    const target = this.byFile[targets[0].id] ?? this.reach(targets[0]);
    if (!target) return NONE;
    if (
      this.extensionless.size > 0 &&
      runsAsScript(dependency) &&
      this.extensionless.delete(target)
    )
      this.sources.push(target);
    return target.asTargets;
  }

  private reach(file: File): LinkedModule | null {
    const known = this.byFile[file.id];
    if (known !== undefined) return known;
    const { search, settings } = this.context;
    if (!search.excludes(file) && !settings.packageScopes.excludes(file))
      return this.add(file, hasKnownType(file.name));
    this.setModule(file, null);
    return null;
  }

  private add(file: File, isSource: boolean): LinkedModule {
    const module: LinkedModule = {
      file,
      index: this.modules.length,
      scan: undefined,
      config: undefined,
      edges: NONE,
      resolutions: NONE,
      asTargets: NONE,
    };
    module.asTargets = [module];
    this.setModule(file, module);
    this.modules.push(module);
    if (isSource) this.sources.push(module);
    else if (!extensionOfName(file.name) && file.name[0] !== '.') this.extensionless.add(module);
    return module;
  }

  private setModule(file: File, module: LinkedModule | null): void {
    // V8 would turn an array with a long gap into a slow hash table.
    while (this.byFile.length < file.id) this.byFile.push(undefined);
    this.byFile[file.id] = module;
  }
}

/** Node runs a file with no extension, such as `bin/www`, as JavaScript. */
function runsAsScript({ kind, specifier }: Dependency): boolean {
  const isLoad =
    kind === 'require' || kind === 'import' || kind === 'reexport' || kind === 'dynamic';
  return isLoad && !BUNDLER_SYNTAX.test(specifier);
}
