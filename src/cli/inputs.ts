// Turns the paths on the command line into things to read.

import { type Dirent, lstatSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { canRead } from '../entries/inspect.js';
import type { Options } from './arguments.js';
import type { IsExcluded } from './exclusions.js';
import { FileProblem } from './file-problem.js';
import { isMisnamed, readProblem } from './read.js';

const STANDARD_INPUT = '-';

export interface Input {
  name: string;
  origin: 'standard input' | 'named' | 'found';
  /** Whether it is sure to be no pipe or device. */
  isRegular?: boolean;
  /** Why a folder could not be searched. */
  problem?: FileProblem;
}

/** A path has no query, so its `?` must not be taken for the start of one. */
export function withoutQueryMarks(path: string): string {
  return path.includes('?') ? path.replaceAll('?', '_') : path;
}

export function hasKnownType(path: string): boolean {
  return canRead(withoutQueryMarks(path));
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it as a file will report the cause.
    return false;
  }
}

/** Links to folders are not followed, since they can form a cycle. */
function isReadable(entry: Pick<Dirent, 'isFile' | 'isSymbolicLink'>, path: string): boolean {
  return entry.isFile() || (entry.isSymbolicLink() && !isFolder(path));
}

/** Git also lists submodules, and files that have been deleted. */
function isReadableNow(path: string): boolean {
  try {
    return isReadable(lstatSync(path), path);
  } catch (error) {
    // Reading it will report the cause.
    const cause = error as NodeJS.ErrnoException;
    return cause.code === 'EACCES' || isMisnamed(cause);
  }
}

/** What comes before the name of an entry of this folder, which for `.` is nothing. */
function prefixOf(folder: string): string {
  return join(folder, '_').slice(0, -1);
}

type Git = typeof import('./git.js');

export class InputSearch {
  hasMetGitignore = false;

  /** Globs and git take some milliseconds to load, so only a run that needs them does. */
  async list({ paths, exclude, git }: Options): Promise<Input[]> {
    const globs = exclude && (await import('./exclusions.js'));
    const gitModule = git && (await import('./git.js'));
    const inputsOf = (path: string): Iterable<Input> => {
      if (path === STANDARD_INPUT) return [{ name: '<stdin>', origin: 'standard input' }];
      if (!isFolder(path)) return [{ name: path, origin: 'named' }];
      const isExcluded = globs ? globs.compileExclusions(exclude, path) : () => false;
      return gitModule ? this.askGit(path, isExcluded, gitModule) : this.walk(path, '', isExcluded);
    };
    return (paths.length > 0 ? paths : [STANDARD_INPUT]).flatMap((path) => [...inputsOf(path)]);
  }

  /** `within` is the folder's path from the root of the search, with a closing slash. */
  private *walk(folder: string, within: string, isExcluded: IsExcluded): Generator<Input> {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      yield { name: folder, origin: 'found', problem: readProblem(error) };
      return;
    }
    const prefix = within ? folder + sep : prefixOf(folder);
    for (const entry of entries.sort((first, second) => (first.name < second.name ? -1 : 1))) {
      const { name } = entry;
      if (name === '.gitignore') this.hasMetGitignore = true;
      if (isExcluded(within + name)) continue;
      if (!entry.isDirectory()) {
        if (hasKnownType(name) && isReadable(entry, prefix + name))
          yield { name: prefix + name, origin: 'found', isRegular: entry.isFile() };
      } else if (name !== 'node_modules' && !name.startsWith('.')) {
        yield* this.walk(prefix + name, `${within + name}/`, isExcluded);
      }
    }
  }

  private *askGit(
    folder: string,
    isExcluded: IsExcluded,
    { filesKnownToGit }: Git,
  ): Generator<Input> {
    let paths: string[];
    try {
      paths = filesKnownToGit(folder);
    } catch (error) {
      yield { name: folder, origin: 'found', problem: new FileProblem((error as Error).message) };
      return;
    }
    for (const path of paths) {
      const steps = path.split('/');
      const name = join(folder, path);
      const isLeftOut = steps.some((_, index) => isExcluded(steps.slice(0, index + 1).join('/')));
      if (!isLeftOut && hasKnownType(path) && isReadableNow(name)) yield { name, origin: 'found' };
    }
  }
}
