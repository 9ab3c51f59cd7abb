// The entry points that a user names.

import { isAbsolute, posix } from 'node:path';
import { File } from '../../files/disk.js';
import { spellingsOfGlob } from '../../files/matching.js';
import { pathFrom, withSlashes } from '../../files/paths.js';
import { globs } from '../../libraries.js';
import { byPath, type Module } from '../link/module.js';
import type { Project } from '../link/project.js';

/** An entry names no file of the graph. */
export class NoEntryError extends RangeError {}

/** The module at a path that the user has written. */
export function moduleAt(project: Project, path: string): Module | undefined {
  const { disk } = project.settings;
  const listed = disk.current.at(withSlashes(path));
  // A linter asks for every file by its real path, which needs no call to the system.
  const isReal = listed instanceof File && listed.path === path;
  const found = isReal ? listed : (disk.find(pathFrom(disk.current.path, path)) ?? listed);
  return found instanceof File ? project.moduleOf(found) : undefined;
}

function modulesMatching(project: Project, written: string): Module[] {
  // A file name such as `[id].tsx` is tried literally before it is read as a glob.
  const named = moduleAt(project, written);
  if (named || written === '') return named ? [named] : [];
  const { current } = project.settings.disk;
  const glob = withSlashes(written);
  const folder = current.folderAt(glob);
  if (folder) return project.modules.filter(({ file }) => file.path.startsWith(folder.path));
  const matches = globs()(spellingsOfGlob(posix.normalize(glob)), { dot: true });
  const pathOf = ({ file }: Module): string =>
    isAbsolute(glob) ? file.path : glob.includes('/') ? file.shownPath : file.name;
  return project.modules.filter((module) => matches(pathOf(module)));
}

/**
 * Returns the matching modules, sorted by path. Each pattern is a file, a folder or a glob, and
 * must match something.
 */
export function findEntries(project: Project, patterns: readonly string[]): Module[] {
  const entries = patterns.flatMap((pattern) => {
    const modules = modulesMatching(project, pattern);
    if (modules.length > 0) return modules;
    throw new NoEntryError(`The entry ${JSON.stringify(pattern)} matches no file of the graph`);
  });
  return [...new Set(entries)].sort(byPath);
}
