// What a change affects though nothing imports it: by a config, a snapshot, a mock or a package's name.

import { posix } from 'node:path';
import { File } from '../../../files/disk.js';
import { compareTexts, pathFrom } from '../../../files/paths.js';
import { leadingPackageName } from '../../../names.js';
import { remember } from '../../../remember.js';
import { scriptFinder } from '../../../resolve/scripts.js';
import type { Config } from '../../../settings/config.js';
import { ANY_CONFIG_NAME, CONFIG_NAMES } from '../../../settings/configs.js';
import type { Module, ModuleEdge } from '../../link/module.js';
import type { Project } from '../../link/project.js';
import { TOOL_FACTS } from './tool-facts.js';

const findScript = scriptFinder();

const withoutExtension = (path: string): string => path.replace(/\.\w+$/, '');

/**
 * Each method takes the absolute path of a file that may be deleted. They look it up in indexes, since
 * a version bump changes as many manifests as there are packages.
 */
export class Rules {
  private edgesByRequest: Map<string, ModuleEdge[]> | undefined;
  private importersByLostName: Map<string, File[]> | undefined;
  private filesByConfigSource: Map<string, File[][]> | undefined;
  private testsBySnapshot: Map<string, File[]> | undefined;
  private sortedByFolder: Module[] | undefined;

  constructor(private readonly project: Project) {}

  /** The graph's modules under a folder, whose path has a closing slash. */
  modulesUnder(folder: string): Module[] {
    const folderOf = ({ file }: Module): string => file.folder.path;
    this.sortedByFolder ??= [...this.project.modules].sort((first, second) =>
      compareTexts(folderOf(first), folderOf(second)),
    );
    const sorted = this.sortedByFolder;
    let start = 0;
    for (let high = sorted.length; start < high; ) {
      const middle = (start + high) >> 1;
      if (folderOf(sorted[middle]) < folder) start = middle + 1;
      else high = middle;
    }
    let end = start;
    while (end < sorted.length && folderOf(sorted[end]).startsWith(folder)) end++;
    return sorted.slice(start, end);
  }

  testsOfSnapshot(path: string): File[] {
    const { modules, settings } = this.project;
    if (!this.testsBySnapshot) {
      this.testsBySnapshot = new Map();
      for (const { file, scan } of modules)
        for (const snapshot of scan?.record?.testLoads?.snapshots ?? [])
          remember(this.testsBySnapshot, pathFrom(file.folder.path, snapshot), () => []).push(file);
    }
    const byName = TOOL_FACTS.snapshots.flatMap((pattern) => {
      const [, folder, name] = (path.includes('snap') && pattern.exec(path)) || [];
      return (name && findScript(settings.disk.current, folder + name)) || [];
    });
    return [...byName, ...(this.testsBySnapshot.get(path) ?? [])];
  }

  /** The file that a mock stands for, and the importers of the package of its name. */
  usersOfMock(path: string): File[] {
    const at = path.lastIndexOf(TOOL_FACTS.mocksFolder);
    if (at < 0) return [];
    const { current } = this.project.settings.disk;
    const name = path.slice(at + TOOL_FACTS.mocksFolder.length);
    const stem = withoutExtension(name);
    const mocked = [name, stem].flatMap(
      (one) => findScript(current, `${path.slice(0, at)}/${one}`) ?? [],
    );
    const requests = [stem, `node:${stem}`, name, stem.replace(/\/index$/, '')];
    const edges = requests.flatMap((request) => this.bareEdges().get(request) ?? []);
    return [...mocked, ...edges.map(({ importer }) => importer.file)];
  }

  /** A workspace may have been deleted or renamed. Its old name is lost, but is often its folder's. */
  importersOfLostPackage(path: string): File[] {
    if (posix.basename(path) !== 'package.json') return [];
    this.importersByLostName ??= this.indexLostNames();
    const index = this.importersByLostName;
    // Each list is given only once, since its files stay affected.
    return [posix.basename(posix.dirname(path)), ''].flatMap((key) => {
      const files = index.get(key) ?? [];
      index.delete(key);
      return files;
    });
  }

  /** Returns the files that use this config, directly or as a base. */
  filesOfConfig(path: string): File[] {
    if (!path.endsWith('.json')) return [];
    const { configs, disk } = this.project.settings;
    const name = posix.basename(path);
    this.filesByConfigSource ??= this.indexConfigSources();
    const keys = disk.current.at(path) ? [path] : [withoutExtension(name)];
    const files = keys.flatMap((key) => this.filesByConfigSource?.get(key) ?? []).flat();
    // The config may have included other files before the change, or be used only by a test runner.
    if (!CONFIG_NAMES.includes(name) && (files.length > 0 || !ANY_CONFIG_NAME.test(name)))
      return files;
    const folder = path.slice(0, -name.length);
    const isNearest = ({ file, scan }: Module): boolean =>
      scan !== undefined && folder.startsWith(configs.nearest(file.folder)?.folder.path ?? '');
    return [
      ...files,
      ...this.modulesUnder(folder)
        .filter(isNearest)
        .map(({ file }) => file),
    ];
  }

  /**
   * Indexes importers by the last segment of a package's name. The key `''` holds the importers of
   * missing declared packages.
   */
  private indexLostNames(): Map<string, File[]> {
    const index = new Map<string, File[]>();
    for (const [request, edges] of this.bareEdges()) {
      const name = leadingPackageName(request);
      for (const {
        importer: { file },
        resolution: { status },
      } of name ? edges : []) {
        if (status !== 'package' && status !== 'missing') continue;
        const isDeclared =
          status === 'missing' &&
          this.project.settings.manifests.nearest(file.folder)?.declares(name as string);
        remember(index, isDeclared ? '' : posix.basename(name as string), () => []).push(file);
      }
    }
    return index;
  }

  /**
   * Indexes files by the path of their config and its bases. A missing base is indexed by its name
   * without `.json`.
   */
  private indexConfigSources(): Map<string, File[][]> {
    const { configs } = this.project.settings;
    const byConfig = new Map<Config, File[]>();
    for (const { file, scan, config: known } of this.project.modules) {
      const config = scan && (known ?? configs.of(file));
      if (config) remember(byConfig, config, () => []).push(file);
    }
    const index = new Map<string, File[][]>();
    for (const [config, files] of byConfig) {
      for (const source of configs.sourcesOf(config)) {
        const key = source instanceof File ? source.path : posix.basename(source, '.json');
        remember(index, key, () => []).push(files);
      }
    }
    return index;
  }

  private bareEdges(): Map<string, ModuleEdge[]> {
    if (this.edgesByRequest) return this.edgesByRequest;
    this.edgesByRequest = new Map();
    for (const edge of this.project.modules.flatMap(({ edges }) => edges)) {
      const { specifier } = edge.dependency;
      if (specifier[0] !== '.') remember(this.edgesByRequest, specifier, () => []).push(edge);
    }
    return this.edgesByRequest;
  }
}
