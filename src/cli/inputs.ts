// Turns the paths on the command line into things to read.

import { basename, dirname } from 'node:path';
import { type Disk, File, Folder } from '../project/files/disk.js';
import type { FileProblem } from '../project/files/file-problem.js';
import { readProblem } from '../project/files/read.js';
import { isFolder, type Search } from '../project/files/search.js';
import type { Importer } from '../project/resolve/resolver.js';
import { STANDARD_INPUT } from './arguments.js';

export interface Input {
  name: string;
  origin: 'standard input' | 'named' | 'found';
  /** The directory entry, if a search has found this input. */
  entry?: Importer;
  /** Why a folder could not be searched. */
  problem?: FileProblem;
}

export function listInputs(paths: string[], disk: Disk, search: Search): Input[] {
  const inputs: Input[] = [];
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    const folder = path !== STANDARD_INPUT && isFolder(path) && disk.open(path);
    if (folder instanceof Folder) {
      for (const { name, entry, problem } of search.filesIn(folder, path))
        inputs.push({ name, origin: 'found', entry, problem });
    } else if (path === STANDARD_INPUT) {
      inputs.push({ name: '<stdin>', origin: 'standard input' });
    } else {
      inputs.push({ name: path, origin: 'named' });
    }
  }
  return inputs;
}

/** Whether the input is known to be a regular file, and not a pipe or a device. */
export function isRegular({ entry }: Input): boolean {
  return entry instanceof File;
}

export function importerOf({ name, entry }: Input, disk: Disk): Importer {
  if (entry) return entry;
  const folder = disk.find(dirname(name));
  return { folder: folder instanceof Folder ? folder : disk.current, name: basename(name) };
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of process.stdin) chunks.push(chunk);
    return Buffer.concat(chunks);
  } catch (error) {
    throw readProblem(error);
  }
}
