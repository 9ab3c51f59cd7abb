// Finds the files that modlex can read in a folder, by a walk or by asking git.

import { lstatSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { canRead } from '../../api/can-read.js';
import { type Entry, File, Folder, Link } from './disk.js';
import { compileExclusions, type IsExcluded } from './exclusions.js';
import { FileProblem } from './file-problem.js';
import { filesKnownToGit } from './git.js';
import { lastNameOf, withoutQueryMarks } from './paths.js';
import { isMisnamed, readProblem } from './read.js';

export interface SearchOptions {
  exclude?: readonly string[] | undefined;
  git?: boolean | undefined;
  cwd?: string | undefined;
}

export interface Found {
  /** The file's path, starting with the searched folder as the user wrote it. */
  name: string;
  /** This is `undefined` if git lists the file but the directory listing does not. */
  entry: File | Link | undefined;
  /** Why a folder of this name could not be searched. */
  problem?: FileProblem | undefined;
}

export function hasKnownType(path: string): boolean {
  return canRead(withoutQueryMarks(path));
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // The error is reported later, when the path is read as a file.
    return false;
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Whether a search skips this folder. */
function isHiddenFolder({ name }: Folder): boolean {
  return name === 'node_modules' || name[0] === '.';
}

/** Links to folders are not followed, since they can form a cycle. */
function isReadable(entry: Entry): entry is File | Link {
  return entry instanceof File || (entry instanceof Link && !(entry.target instanceof Folder));
}

/** Git also lists files that have been deleted, and may spell a name otherwise than the disk does. */
function mayBeThere(path: string): boolean {
  try {
    return lstatSync(path).isFile();
  } catch (error) {
    // The error is reported later, when the file is read.
    const cause = error as NodeJS.ErrnoException;
    return cause.code === 'EACCES' || isMisnamed(cause);
  }
}

/** Returns the prefix for the paths of this folder's entries, which is empty for `.`. */
function prefixOf(folder: string): string {
  return join(folder, '_').slice(0, -1);
}

export class Search {
  hasMetGitignore = false;
  private readonly exclusions: [top: Folder, isExcluded: IsExcluded][] = [];
  private elsewhere: IsExcluded | undefined;

  /** `onFound` gets the number of files so far, after each folder of a walk. */
  constructor(
    private readonly options: SearchOptions,
    private readonly onFound?: (count: number) => void,
  ) {}

  /** `name` is the folder's path as the user wrote it. */
  filesIn(folder: Folder, name: string): Found[] {
    const { exclude, git, cwd = process.cwd() } = this.options;
    const isExcluded = exclude && compileExclusions(exclude, name, cwd);
    if (isExcluded) this.exclusions.push([folder, isExcluded]);
    if (git) return askGit(folder, name, isExcluded);
    const found: Found[] = [];
    const walk = (within: Folder, prefix: string, path: string): void => {
      const entries = within.entries();
      if (within.error) {
        const problem = readProblem(within.error);
        found.push({ name: path ? prefix.slice(0, -1) : name, entry: undefined, problem });
      }
      for (let index = 0; index < entries.length; index++) {
        const entry = entries[index];
        if (entry.name === '.gitignore') this.hasMetGitignore = true;
        if (isExcluded?.(path + entry.name)) continue;
        if (!(entry instanceof Folder)) {
          if (hasKnownType(entry.name) && isReadable(entry))
            found.push({ name: prefix + entry.name, entry, problem: undefined });
        } else if (!isHiddenFolder(entry)) {
          walk(entry, prefix + entry.name + sep, `${path + entry.name}/`);
        }
      }
      this.onFound?.(found.length);
    };
    walk(folder, prefixOf(name), '');
    return found;
  }

  /**
   * Whether a file that was reached by an import is excluded. Outside the searched folders, its
   * path is taken from the current folder.
   */
  excludes({ path, shownPath }: File): boolean {
    const { exclude, cwd = process.cwd() } = this.options;
    if (!exclude) return false;
    const around = this.exclusions.filter(([top]) => path.startsWith(top.path));
    if (around.length > 0)
      return around.some(([top, test]) => liesInExcluded(path.slice(top.path.length), test));
    this.elsewhere ??= compileExclusions(exclude, '.', cwd);
    return liesInExcluded(shownPath, this.elsewhere);
  }
}

function askGit(folder: Folder, folderName: string, isExcluded: IsExcluded | undefined): Found[] {
  let paths: string[];
  try {
    paths = filesKnownToGit(folder.path, folder.disk.texts.unsavedUnder(folder.path));
  } catch (error) {
    const problem = new FileProblem((error as Error).message);
    return [{ name: folderName, entry: undefined, problem }];
  }
  const found: Found[] = [];
  for (const path of paths) {
    if (!hasKnownType(path) || (isExcluded && liesInExcluded(path, isExcluded))) continue;
    const name = join(folderName, path);
    const entry = folder.parentFolderOf(path)?.entry(lastNameOf(path));
    if (entry ? isReadable(entry) : mayBeThere(folder.path + path))
      found.push({ name, entry: entry as Found['entry'] });
  }
  return found;
}

/** Whether the path or one of its folders is excluded. */
function liesInExcluded(path: string, isExcluded: IsExcluded): boolean {
  const steps = path.split('/');
  return steps.some((_, index) => isExcluded(steps.slice(0, index + 1).join('/')));
}
