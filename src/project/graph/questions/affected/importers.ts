// Finds the modules that depend on a file: by importing it, by importing its output, or by an
// import that its deletion broke.

import { File } from '../../../files/disk.js';
import { isRelative, pathFrom } from '../../../files/paths.js';
import { remember } from '../../../remember.js';
import { configuredSource, sourceAtSamePath } from '../../../resolve/outputs.js';
import { Resolver } from '../../../resolve/resolver.js';
import { scriptFinder } from '../../../resolve/scripts.js';
import { Settings } from '../../../settings/settings.js';
import type { Module, ModuleEdge } from '../../link/module.js';
import type { Project } from '../../link/project.js';

const OUTPUT_NAME = /\.(?:[cm]?js|d\.[cm]?ts)$/;
const SETTINGS_NAME = /\/(?:package|[jt]sconfig|deno)\.json$/;
const findScript = scriptFinder();

/** Maps outputs to their sources, on one view of the disk. */
class Outputs {
  private readonly known = new Map<string, [File | undefined]>();

  constructor(private readonly settings: Settings) {}

  /** The source of what the edge leads to, or would lead to once that is built. */
  sourceFor({ importer, dependency: { specifier }, resolution }: ModuleEdge): File | undefined {
    const [target] = resolution.targets;
    if (target) return this.sourceOf(target);
    const mayBeOutput = resolution.status === 'missing' && isRelative(specifier);
    return mayBeOutput ? this.sourceAt(pathFrom(importer.file.folder.path, specifier)) : undefined;
  }

  sourceOf(file: File): File | undefined {
    return OUTPUT_NAME.test(file.name) ? this.sourceAt(file.path) : undefined;
  }

  private sourceAt(path: string): File | undefined {
    const { disk, manifests, configs } = this.settings;
    return remember(this.known, path, (): [File | undefined] => {
      const { folder } = disk.candidateAt(path);
      const home =
        manifests.nearest(folder)?.folder ?? configs.nearest(folder)?.folder ?? disk.current;
      // An output may also lie beside its source.
      const beside = findScript(folder, path);
      if (beside && beside.path !== path) return [beside];
      if (!path.startsWith(home.path)) return [undefined];
      const target = path.slice(home.path.length);
      return [
        configuredSource(home, configs.ofPackage(home), target, findScript) ??
          sourceAtSamePath(home, target, findScript),
      ];
    })[0];
  }
}

/** Returns the importers of each file, indexed by the file's id. */
export function importersById(
  { settings, resolver }: Project,
  modules: Module[],
): (Module[] | undefined)[] {
  const importers = new Array<Module[] | undefined>(settings.disk.fileCount).fill(undefined);
  const outputs = new Outputs(settings);
  const imported: File[] = [];
  const add = (file: File | undefined, module: Module): void => {
    if (!file || file === module.file) return;
    const known = importers[file.id];
    if (known) known.push(module);
    else {
      importers[file.id] = [module];
      imported.push(file);
    }
  };
  for (const module of modules) {
    const { edges } = module;
    const loads = module.scan?.record?.testLoads?.modules;
    if (loads?.length)
      for (const { targets } of resolver.resolveAll(
        module.file,
        settings.configs.of(module.file),
        loads,
      ))
        for (const target of targets) add(target, module);
    for (let index = 0; index < edges.length; index++) {
      const { targets, status } = edges[index].resolution;
      for (let count = 0; count < targets.length; count++) add(targets[count], module);
      if (status === 'missing') add(outputs.sourceFor(edges[index]), module);
    }
  }
  for (const file of [...imported]) {
    const source = outputs.sourceOf(file);
    if (source) for (const module of importers[file.id] ?? []) add(source, module);
  }
  return importers;
}

/**
 * Returns the importers of each deleted path. It resolves every edge again, as if those files still
 * existed.
 */
export function importersOfDeleted(
  project: Project,
  modules: Module[],
  paths: string[],
): Map<string, Module[]> {
  const importers = new Map<string, Module[]>();
  if (paths.length === 0) return importers;
  const settings = new Settings(
    () => {},
    project.settings.disk.current.path,
    project.scanner.texts,
  );
  const { current } = settings.disk;
  // A deleted settings file is not restored, because an empty one would hide the settings above it.
  const restored = paths.filter((path) => !SETTINGS_NAME.test(path));
  const deleted = new Map(restored.map((path) => [current.restoreFile(path), path] as const));
  const resolver = new Resolver(settings, project.request.options);
  const outputs = new Outputs(settings);
  for (const module of modules) {
    const file = current.at(module.file.path);
    const list = [
      ...module.edges.map(({ dependency }) => dependency),
      ...(module.scan?.record?.testLoads?.modules ?? []),
    ];
    if (!(file instanceof File) || list.length === 0) continue;
    const resolutions = resolver.resolveAll(file, settings.configs.of(file), list);
    const targets = resolutions.flatMap((resolution, index) => [
      ...resolution.targets,
      module.edges[index] && outputs.sourceFor(module.edges[index]),
    ]);
    for (const target of targets) {
      const path = target && deleted.get(target);
      if (path) remember(importers, path, () => []).push(module);
    }
  }
  return importers;
}
