// What a change affects though nothing imports it: by a config, a snapshot, a mock or a package's name.

import { posix } from 'node:path';
import { File } from '../../../files/disk.js';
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

/** Each takes the absolute path of a file that may be deleted. */
export class Rules {
  private edgesByRequest: Map<string, ModuleEdge[]> | undefined;
  private modulesByConfig: Map<Config | undefined, Module[]> | undefined;

  constructor(private readonly project: Project) {}

  testsOfSnapshot(path: string): File[] {
    const [, folder, name] = (path.endsWith('.snap') && TOOL_FACTS.snapshot.exec(path)) || [];
    const test = name && findScript(this.project.settings.disk.current, folder + name);
    return test ? [test] : [];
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
    const folderName = posix.basename(posix.dirname(path));
    return [...this.bareEdges()].flatMap(([request, edges]) => {
      const name = leadingPackageName(request);
      const isLost = ({ importer, resolution: { status } }: ModuleEdge): boolean => {
        if (!name || (status !== 'package' && status !== 'missing')) return false;
        const isDeclared = this.project.settings.manifests
          .nearest(importer.file.folder)
          ?.declares(name);
        return posix.basename(name) === folderName || (status === 'missing' && isDeclared === true);
      };
      return edges.filter(isLost).map(({ importer }) => importer.file);
    });
  }

  /** The files that it is the config of, or a base of the config of. */
  filesOfConfig(path: string): File[] {
    if (!path.endsWith('.json')) return [];
    const { configs } = this.project.settings;
    const name = posix.basename(path);
    const isChanged = (source: File | string): boolean =>
      source instanceof File
        ? source.path === path
        : withoutExtension(name) === posix.basename(source).replace(/\.json$/, '') &&
          !this.project.settings.disk.current.at(path);
    const modules = [...this.configured()].flatMap(([config, own]) =>
      config && [...configs.sourcesOf(config)].some(isChanged) ? own : [],
    );
    // It may have held other files before the change, or be named by a test runner alone.
    const isInDoubt =
      CONFIG_NAMES.includes(name) || (modules.length === 0 && ANY_CONFIG_NAME.test(name));
    const folder = path.slice(0, -name.length);
    const isNearest = ({ file }: Module): boolean =>
      file.path.startsWith(folder) &&
      folder.startsWith(configs.nearest(file.folder)?.folder.path ?? '');
    return [...modules, ...(isInDoubt ? this.project.sources.filter(isNearest) : [])].map(
      ({ file }) => file,
    );
  }

  private configured(): Map<Config | undefined, Module[]> {
    if (this.modulesByConfig) return this.modulesByConfig;
    this.modulesByConfig = new Map();
    for (const module of this.project.sources) {
      const config = module.config ?? this.project.settings.configs.of(module.file);
      remember(this.modulesByConfig, config, () => []).push(module);
    }
    return this.modulesByConfig;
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
