// Reads the files under some paths, and each file that they reach.

import { statSync } from 'node:fs';
import type { Dependency } from '../../types/dependencies.js';
import type { GraphOptions } from '../../types/graph.js';
import { File, Folder, Link } from '../files/disk.js';
import { asFileProblem, FileProblem } from '../files/file-problem.js';
import { compareTexts, withSlashes } from '../files/paths.js';
import { readProblem } from '../files/read.js';
import { type Found, hasKnownType, Search } from '../files/search.js';
import { Resolver } from '../resolve/resolver.js';
import { Settings } from '../settings/settings.js';
import type { SettingsFault } from '../settings/settings-file.js';
import { roughTest } from './erasure.js';
import { Module } from './module.js';
import { isPage, mayImportPage } from './pages.js';

export interface Trouble {
  file: string;
  problem: FileProblem;
  isError: boolean;
}

export interface Reading {
  /** Whether most places will be asked for. */
  withPlaces: boolean;
  /** Whether a page that a search finds is wanted only if it can be in a cycle. */
  skipsPages?: boolean;
  onRead?(hasFailed: boolean): void;
}

export class Project {
  /** In the order in which they were found. */
  readonly modules: Module[] = [];
  /** Each as a module and the index of its dependency. */
  readonly missing: [Module, number][] = [];
  edgeCount = 0;
  computedCount = 0;
  readonly settings: Settings;
  readonly search: Search;
  private readonly resolver: Resolver;
  private readonly troubles: Trouble[] = [];
  /** By the id of the file. */
  private readonly byFile: (Module | undefined)[] = [];
  /** Those that have been found, and passed over for now. */
  private readonly pages: File[] = [];
  private readonly excluded = new Set<File>();

  constructor(
    readonly options: GraphOptions,
    private readonly reading: Reading,
  ) {
    this.settings = new Settings((fault) => this.reportSettings(fault));
    this.search = new Search(options);
    this.resolver = new Resolver(this.settings, options);
  }

  moduleOf(file: File): Module | undefined {
    return this.byFile[file.id];
  }

  get problems(): Trouble[] {
    return [...this.troubles].sort((first, second) => compareTexts(first.file, second.file));
  }

  /** Reads each module that is still waiting, and those that are added on the way. */
  readAll(): void {
    const hasOnlyPages = this.modules.length === 0;
    for (const page of this.pages) if (hasOnlyPages || mayImportPage(page)) this.add(page);
    for (let index = 0; index < this.modules.length; index++) this.read(this.modules[index]);
  }

  /** `list` has its dependencies, if they have been found elsewhere. */
  read(module: Module, list?: Dependency[] | null): void {
    if (!module.isWaiting) return;
    module.isWaiting = false;
    const { file } = module;
    try {
      module.read(this.reading.withPlaces, list);
    } catch (error) {
      module.hasFailed = true;
      this.report(file.shownPath, error);
    }
    this.reading.onRead?.(module.hasFailed);
    if (module.dependencies.length === 0) return;
    module.config = this.settings.configs.of(file);
    module.resolutions = this.resolver.resolveAll(file, module.config, module);
    this.addTargets(module);
  }

  /** It notes the likely loads too, while the module's edges are still in the cache. */
  private addTargets(module: Module): void {
    const { dependencies, resolutions } = module;
    const mayLoad = roughTest(module);
    const loads: number[] = [];
    for (let index = 0; index < resolutions.length; index++) {
      const { status, targets } = resolutions[index];
      if (status === 'missing') this.missing.push([module, index]);
      else if (status === 'computed') this.computedCount++;
      for (let count = 0; count < targets.length; count++) {
        const target = this.byFile[targets[count].id] ?? this.addReached(targets[count]);
        if (target && mayLoad(dependencies[index], index)) loads.push(target.index);
      }
    }
    module.likelyLoads = loads;
    this.edgeCount += resolutions.length;
  }

  private addReached(file: File): Module | undefined {
    if (this.excluded.has(file) || this.search.excludes(file)) this.excluded.add(file);
    else this.add(file);
    return this.moduleOf(file);
  }

  /** Adds a file, or the files in a folder. */
  addPath(path: string): void {
    let named: File | Folder | undefined;
    try {
      named = this.settings.disk.open(path);
    } catch (error) {
      this.report(withSlashes(path), readProblem(error));
      return;
    }
    if (named instanceof Folder) {
      for (const found of this.search.filesIn(named, path)) this.addFound(found);
    } else if (!named) {
      this.report(withSlashes(path), new FileProblem('cannot read: it is no file or folder'));
    } else if (hasKnownType(named.name)) {
      this.add(named);
    } else {
      const problem = new FileProblem('its type is unknown, so it is not read');
      this.troubles.push({ file: named.shownPath, problem, isError: false });
    }
  }

  private addFound({ name, entry, problem }: Found): void {
    const file = entry instanceof Link ? entry.target : entry;
    if (file instanceof File) {
      if (file.folder.isInstalled) return;
      if (this.reading.skipsPages && isPage(file)) this.pages.push(file);
      else this.add(file);
      return;
    }
    const spelt = entry || problem ? undefined : this.settings.disk.find(name);
    if (spelt instanceof File) this.add(spelt);
    else this.report(withSlashes(name), problem ?? whyUnreadable(name));
  }

  private add(file: File): void {
    if (this.byFile[file.id]) return;
    const module = new Module(file, this.modules.length, this.options.calls);
    // A list with a long gap would become a slow table.
    while (this.byFile.length < file.id) this.byFile.push(undefined);
    this.byFile[file.id] = module;
    this.modules.push(module);
  }

  private report(file: string, error: unknown): void {
    this.troubles.push({ file, problem: asFileProblem(error), isError: true });
  }

  private reportSettings({ file, problem, detail, isBroken }: SettingsFault): void {
    const { message, text, offset } = problem;
    const detailed = detail ? new FileProblem(`${message} (${detail})`, text, offset) : problem;
    this.troubles.push({ file: file.shownPath, problem: detailed, isError: isBroken });
  }
}

/** For a name that a search has found, but that leads to no file. */
function whyUnreadable(path: string): FileProblem {
  try {
    statSync(path);
  } catch (error) {
    return readProblem(error);
  }
  return new FileProblem('cannot read: it is no file or folder');
}
