// The files that a graph starts from: those that are named, and those that a search finds.

import { statSync } from 'node:fs';
import { type Disk, File, Folder, Link } from '../../files/disk.js';
import { FileProblem } from '../../files/file-problem.js';
import { withSlashes } from '../../files/paths.js';
import { readProblem } from '../../files/read.js';
import { type Found, hasKnownType, type Search } from '../../files/search.js';
import type { Settings } from '../../settings/settings.js';
import type { Diagnostics } from './diagnostics.js';

const NO_FILE = 'cannot read: it is no file or folder';

/** The sources there. `path` is that of a file or a folder, as the user wrote it. */
export function filesAt(
  path: string,
  { disk, packageScopes }: Settings,
  search: Search,
  diagnostics: Diagnostics,
): File[] {
  try {
    const named = disk.open(path);
    if (named instanceof Folder) {
      const all = search.filesIn(named, path);
      const files: File[] = [];
      for (let index = 0; index < all.length; index++) {
        const { entry } = all[index];
        const file =
          entry && packageScopes.excludes(entry)
            ? undefined
            : fileOf(all[index], disk, diagnostics);
        // A link may be named like a source, and lead to something else.
        if (file && (file === entry || hasKnownType(file.name))) files.push(file);
      }
      return files;
    }
    if (!named) diagnostics.error(withSlashes(path), new FileProblem(NO_FILE));
    else if (hasKnownType(named.name)) return [named];
    else
      diagnostics.warn(named.shownPath, new FileProblem('its type is unknown, so it is not read'));
  } catch (error) {
    diagnostics.error(withSlashes(path), readProblem(error));
  }
  return [];
}

function fileOf(
  { name, entry, problem }: Found,
  disk: Disk,
  diagnostics: Diagnostics,
): File | undefined {
  const file = entry instanceof Link ? entry.target : entry;
  if (file instanceof File) return file.folder.isInstalled ? undefined : file;
  // Git may spell a name otherwise than the disk does.
  const respelt = entry || problem ? undefined : disk.find(name);
  if (respelt instanceof File) return respelt;
  diagnostics.error(withSlashes(name), problem ?? whyUnreadable(name));
  return undefined;
}

/** For a name that a search has found, but that leads to no file. */
function whyUnreadable(path: string): FileProblem {
  try {
    statSync(path);
  } catch (error) {
    return readProblem(error);
  }
  return new FileProblem(NO_FILE);
}
