// The files that a graph starts from: those that are named, and those that a search finds.

import { statSync } from 'node:fs';
import type { GraphOptions } from '../../../types/graph.js';
import { File, Folder, Link } from '../../files/disk.js';
import { FileProblem } from '../../files/file-problem.js';
import { pathFrom, withSlashes } from '../../files/paths.js';
import { readProblem } from '../../files/read.js';
import { type Found, hasKnownType, Search } from '../../files/search.js';
import type { Texts } from '../../files/texts.js';
import { Settings } from '../../settings/settings.js';
import type { SettingsFault } from '../../settings/settings-file.js';
import type { Diagnostic } from './diagnostics.js';

const NO_FILE = 'cannot read: it is not a file or a folder';

/** One view of the disk. It stays valid for as long as only the text of sources changes. */
export interface Roots {
  readonly settings: Settings;
  /** The faults of the settings that have been read so far. */
  readonly faults: SettingsFault[];
  readonly search: Search;
  readonly files: File[];
  readonly entryFiles: File[];
  /** The paths that could not be searched or opened. */
  readonly diagnostics: Diagnostic[];
}

export function findRoots(
  request: { paths: readonly string[]; entryFiles: readonly string[]; options: GraphOptions },
  texts: Texts,
  onFound?: (count: number) => void,
): Roots {
  const faults: SettingsFault[] = [];
  const settings = new Settings((fault) => faults.push(fault), request.options.cwd, texts);
  const search = new Search(request.options, onFound);
  const roots: Roots = { settings, faults, search, files: [], entryFiles: [], diagnostics: [] };
  for (const path of request.paths) addPath(path, roots);
  for (const path of request.entryFiles) {
    const file = settings.disk.find(path) && settings.disk.open(path);
    if (file instanceof File) roots.entryFiles.push(file);
  }
  return roots;
}

function addError({ diagnostics }: Roots, path: string, problem: FileProblem): undefined {
  diagnostics.push({ file: withSlashes(path), problem, isError: true });
  return undefined;
}

/** `path` is that of a file or a folder, as the user wrote it. */
function addPath(path: string, roots: Roots): void {
  try {
    const named = roots.settings.disk.open(path);
    if (named instanceof Folder) addFolder(named, path, roots);
    else if (!named) addError(roots, path, new FileProblem(NO_FILE));
    else if (hasKnownType(named.name)) roots.files.push(named);
    else {
      const problem = new FileProblem('its type is unknown, so it is not read');
      roots.diagnostics.push({ file: named.shownPath, problem, isError: false });
    }
  } catch (error) {
    addError(roots, path, readProblem(error));
  }
}

function addFolder(folder: Folder, path: string, roots: Roots): void {
  const all = roots.search.filesIn(folder, path);
  for (let index = 0; index < all.length; index++) {
    const { entry } = all[index];
    if (entry && roots.settings.packageScopes.excludes(entry)) continue;
    const file = fileOf(all[index], roots);
    // A link may be named like a source, and lead to something else.
    if (file && (file === entry || hasKnownType(file.name))) roots.files.push(file);
  }
}

function fileOf({ name, entry, problem }: Found, roots: Roots): File | undefined {
  const { disk } = roots.settings;
  const file = entry instanceof Link ? entry.target : entry;
  if (file instanceof File) return file.folder.isInstalled ? undefined : file;
  // Git may spell a name otherwise than the disk does.
  const respelt = entry || problem ? undefined : disk.find(name);
  if (respelt instanceof File) return respelt;
  return addError(roots, name, problem ?? whyUnreadable(pathFrom(disk.current.path, name)));
}

/** Explains why a name that a search has found leads to no file. */
function whyUnreadable(path: string): FileProblem {
  try {
    statSync(path);
  } catch (error) {
    return readProblem(error);
  }
  return new FileProblem(NO_FILE);
}
