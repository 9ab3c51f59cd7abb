// The files at which a project's programs and tests start, each with its module format.

import type { Folder } from '../../files/disk.js';
import { spellingsOfGlob } from '../../files/matching.js';
import { globs } from '../../libraries.js';
import { remember } from '../../remember.js';
import { DECLARATIONS_NAME } from '../../resolve/scripts.js';
import type { PackageScope } from '../../settings/package-scopes.js';
import { markImported } from '../link/importers.js';
import { byPath, type Module } from '../link/module.js';
import type { Project } from '../link/project.js';
import { type EntryFormat, formatByFile } from './formats.js';
import { filesNamedBy } from './manifest-entries.js';
import { isTest, TestRunners } from './tests.js';

const USUAL_NAME = /^(?:index|main)\.[cm]?[jt]sx?$/;
const PAGE_NAME = /\.html?$/i;
const NO_PROGRAM_NAME = /\.(?:css|pcss|postcss|scss|sass|less)$/i;

export interface EntryPoint {
  readonly module: Module;
  readonly format: EntryFormat;
  readonly isTest: boolean;
  /** The test runner loads these first. */
  readonly setupFiles: readonly Module[];
}

function isProjectRoot(folder: Folder | undefined): boolean {
  return (folder?.file('package.json') ?? folder?.file('tsconfig.json')) !== undefined;
}

export class EntryPoints {
  private readonly isImported: Uint8Array;
  private readonly runners: TestRunners;
  private readonly known = new Map<Module, EntryPoint>();
  private readonly routeTests = new Map<Folder, [start: string, routes: RegExp][]>();
  private readonly entryGlobs = new Map<readonly string[], (path: string) => boolean>();

  constructor(private readonly project: Project) {
    this.isImported = markImported(project.modules);
    this.runners = new TestRunners(project);
  }

  /** How a program that starts at this module is loaded. */
  describe(module: Module): EntryPoint {
    return remember(this.known, module, () => {
      if (!isTest(module, this.isImported[module.index] === 1))
        return { module, format: this.formatOfProgram(module), isTest: false, setupFiles: [] };
      const { isJestOrVitest, setupFiles } = this.runners.runnerOf(module);
      const format = isJestOrVitest ? 'commonjs' : formatByFile(this.project, module);
      return { module, format, isTest: true, setupFiles };
    });
  }

  /**
   * Returns the entry points, sorted by path. A file is not one merely because nothing imports it.
   */
  findAll(): EntryPoint[] {
    const { project } = this;
    const { manifests } = project.settings;
    const sources = project.modules.filter(({ scan }) => scan);
    const found = new Set(sources.filter((module) => this.isEntryByItself(module)));
    const folders = new Set(sources.map(({ file }) => file.folder));
    const packages = new Set(Array.from(folders, (folder) => manifests.nearest(folder)));
    for (const manifest of packages) {
      if (!manifest) continue;
      // A package's scripts may run the files of a package inside it. The loop visits that too.
      packages.add(manifest.outer());
      for (const file of filesNamedBy(project, manifest)) {
        const module = project.include(file);
        if (module) found.add(module);
      }
    }
    return [...found]
      .filter(({ file: { name } }) => !DECLARATIONS_NAME.test(name) && !NO_PROGRAM_NAME.test(name))
      .sort(byPath)
      .map((module) => this.describe(module));
  }

  private isEntryByItself(module: Module): boolean {
    const { folder, name } = module.file;
    const isImported = this.isImported[module.index] === 1;
    if (isTest(module, isImported) || this.isRoute(module) || this.isListed(module)) return true;
    if (isImported) return false;
    if (PAGE_NAME.test(name))
      return module.edges.some(({ dependency: { kind } }) =>
        ['script', 'import', 'dynamic'].includes(kind),
      );
    return USUAL_NAME.test(name) && (isProjectRoot(folder) || isProjectRoot(folder.parent));
  }

  private formatOfProgram(module: Module): EntryFormat {
    const { format } = this.scopeOf(module.file.folder);
    return format ?? (this.isRoute(module) ? 'esm' : formatByFile(this.project, module));
  }

  private scopeOf(folder: Folder): PackageScope {
    return this.project.settings.packageScopes.of(folder);
  }

  private isListed({ file }: Module): boolean {
    const { entries } = this.scopeOf(file.folder);
    if (entries.length === 0) return false;
    return entries.some(([top, patterns]) => {
      const path = file.path.slice(top.path.length);
      return remember(this.entryGlobs, patterns, () => matcherOf(patterns))(path);
    });
  }

  private isRoute({ file }: Module): boolean {
    const tests = this.routeTestsIn(file.folder);
    return (
      tests.length > 0 &&
      tests.some(([start, routes]) => routes.test(file.path.slice(start.length)))
    );
  }

  /** An application starts at its package, or at the nearest folder that has the framework's config. */
  private routeTestsIn(folder: Folder): [start: string, routes: RegExp][] {
    const scope = this.scopeOf(folder);
    if (scope.frameworks.length === 0) return [];
    return remember(this.routeTests, folder, () => {
      const frameworks = scope.frameworks.map(({ framework }) => framework);
      const isRoot =
        folder === scope.folder ||
        frameworks.some(({ configName }) =>
          folder.entries().some(({ name }) => configName?.test(name)),
        );
      if (!isRoot && folder.parent) return this.routeTestsIn(folder.parent);
      return frameworks.flatMap(({ routes }) => (routes ? [[folder.path, routes]] : []));
    });
  }
}

function matcherOf(patterns: readonly string[]): (path: string) => boolean {
  const compile = (list: string[]): ((path: string) => boolean) =>
    globs()(list.flatMap(spellingsOfGlob), { dot: true });
  const isListed = compile(patterns.filter((one) => one !== '' && one[0] !== '!'));
  const isLeftOut = compile(patterns.filter((one) => /^!./.test(one)).map((one) => one.slice(1)));
  return (path) => isListed(path) && !isLeftOut(path);
}
