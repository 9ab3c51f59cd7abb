// Turns the paths on the command line into things to read.

import { type Dirent, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';
import { inspectLanguageOf } from '../api/inspect-language.js';
import type { IsExcluded } from './exclusions.js';
import { FileProblem } from './file-problem.js';

export const STANDARD_INPUT = '-';

export interface InputFile {
  name: string;
  read(): Uint8Array | Promise<Uint8Array>;
}

export async function readInput({ read }: InputFile): Promise<Uint8Array> {
  try {
    return await read();
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new FileProblem(`cannot read: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
  }
}

/** A path has no query, so its `?` must not be taken for the start of one. */
export function withoutQueryMarks(path: string): string {
  return path.replaceAll('?', '_');
}

export function* listInputs(paths: string[], isExcluded: IsExcluded): Generator<InputFile> {
  for (const path of paths) {
    if (path === STANDARD_INPUT) yield { name: '<stdin>', read: () => buffer(process.stdin) };
    else if (isFolder(path)) yield* listFolder(path, (found) => isExcluded(found, path));
    else yield fileInput(path);
  }
}

function fileInput(path: string): InputFile {
  return { name: path, read: () => readFileSync(path) };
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
function* listFolder(folder: string, isLeftOut: (path: string) => boolean): Generator<InputFile> {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    yield { name: folder, read: () => Promise.reject(error) };
    return;
  }
  for (const entry of entries.sort((first, second) => (first.name < second.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (isLeftOut(path)) continue;
    if (entry.isDirectory()) {
      if (entry.name !== 'node_modules' && !entry.name.startsWith('.'))
        yield* listFolder(path, isLeftOut);
    } else if (
      inspectLanguageOf(withoutQueryMarks(entry.name)) &&
      (entry.isFile() || (entry.isSymbolicLink() && !isFolder(path)))
    ) {
      yield fileInput(path);
    }
  }
}
