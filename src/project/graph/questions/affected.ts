// Which files depend on some others, and which have no dependent.

import { File, Folder } from '../../files/disk.js';
import { compareTexts, pathFrom } from '../../files/paths.js';
import { remember } from '../../remember.js';
import { Resolver } from '../../resolve/resolver.js';
import { Settings } from '../../settings/settings.js';
import type { Module } from '../link/module.js';
import type { Project } from '../link/project.js';

/** A file that may load whatever has a path with this start. */
type OpenLoad = [module: Module, reach: string];

function importersByFile({ modules }: Project): Map<File, Module[]> {
  const importers = new Map<File, Module[]>();
  for (const module of modules) {
    for (const {
      resolution: { targets },
    } of module.edges) {
      for (const target of targets) {
        if (target !== module.file) remember(importers, target, () => []).push(module);
      }
    }
  }
  return importers;
}

/** By the folder that the reach ends in. A file that could not be read may load anything. */
function openLoadsByFolder({ modules }: Project): Map<string, OpenLoad[]> {
  const loads = new Map<string, OpenLoad[]>();
  for (const module of modules) {
    for (const { reach } of module.hasFailed
      ? [{ reach: '' }]
      : module.edges.map(({ resolution }) => resolution)) {
      if (reach === undefined) continue;
      const folder = reach.slice(0, reach.lastIndexOf('/') + 1);
      remember(loads, folder, () => []).push([module, reach]);
    }
  }
  return loads;
}

/** It resolves every edge again, on a view of the disk where these files are still there. */
function importersOfDeleted(project: Project, paths: string[]): Module[] {
  if (paths.length === 0) return [];
  const settings = new Settings(() => {}, project.settings.disk.current.path);
  const { current } = settings.disk;
  const deleted = new Set(paths.map((path) => current.restoreFile(path)));
  const resolver = new Resolver(settings, project.options);
  return project.modules.filter((module) => {
    const twin = current.at(module.file.path);
    const resolutions =
      twin instanceof File
        ? resolver.resolveAll(
            twin,
            settings.configs.of(twin),
            module.edges.map(({ dependency }) => dependency),
          )
        : [];
    return resolutions.some(
      ({ targets, reach }) =>
        targets.some((target) => deleted.has(target)) ||
        (reach !== undefined && paths.some((path) => path.startsWith(reach))),
    );
  });
}

/** A folder stands for the graph's files in it. What is deleted is not in the answer. */
export function findAffected(project: Project, changed: readonly string[]): string[] {
  const { disk } = project.settings;
  const affected = new Set<File>();
  const deleted: string[] = [];
  for (const path of changed.map((one) => pathFrom(disk.current.path, one))) {
    const found = disk.find(path);
    if (found instanceof File) affected.add(found);
    else if (found instanceof Folder) {
      for (const { file } of project.modules)
        if (file.path.startsWith(found.path)) affected.add(file);
    } else deleted.push(path);
  }
  for (const { file } of importersOfDeleted(project, deleted)) affected.add(file);

  const importers = importersByFile(project);
  const openLoads = openLoadsByFolder(project);
  const addOpenLoadsOf = (path: string): void => {
    for (let end = 0; end >= 0 && openLoads.size > 0; end = path.indexOf('/', end) + 1 || -1) {
      const folder = path.slice(0, end);
      const loads = openLoads.get(folder);
      if (!loads) continue;
      for (const [{ file }, reach] of loads) if (path.startsWith(reach)) affected.add(file);
      openLoads.set(
        folder,
        loads.filter(([{ file }]) => !affected.has(file)),
      );
    }
  };
  deleted.forEach(addOpenLoadsOf);
  // A set's loop also visits what is added to it on the way.
  for (const file of affected) {
    for (const importer of importers.get(file) ?? []) affected.add(importer.file);
    addOpenLoadsOf(file.path);
  }
  return Array.from(affected, ({ shownPath }) => shownPath).sort(compareTexts);
}
