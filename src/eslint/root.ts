// The folder whose graph a linted file is judged in.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { remember } from '../project/remember.js';

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'rush.json', 'nx.json'];

interface FolderFacts {
  readonly isPackage: boolean;
  readonly isMonorepo: boolean;
  readonly isRepository: boolean;
}

/** The linted files share most of the folders above them. */
const factsByFolder = new Map<string, FolderFacts>();

function factsOf(folder: string): FolderFacts {
  let names: string[] = [];
  let manifest = '';
  try {
    names = readdirSync(folder);
    if (names.includes('package.json'))
      manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  } catch {
    // The folder of an unsaved file may not exist, and the graph reports an unreadable manifest.
  }
  return {
    isPackage: names.includes('package.json') || names.includes('deno.json'),
    isMonorepo:
      manifest.includes('"workspaces"') || WORKSPACE_FILES.some((name) => names.includes(name)),
    isRepository: names.includes('.git'),
  };
}

const isWithin = (folder: string, outer: string): boolean =>
  (folder + sep).startsWith(join(outer, sep));

/**
 * An entry point or a cycle may lie in another package, so this is the top of the monorepo if there is
 * one. Otherwise it is the outermost package within ESLint's folder, or else the nearest package.
 */
export function findRoot(start: string, cwd: string): string {
  let root: string | undefined;
  for (let folder = start; ; folder = dirname(folder)) {
    const { isPackage, isMonorepo, isRepository } = remember(factsByFolder, folder, () =>
      factsOf(folder),
    );
    if (isMonorepo || (isPackage && (!root || isWithin(folder, cwd)))) root = folder;
    if (dirname(folder) === folder || isRepository) break;
  }
  return root ?? (isWithin(start, cwd) ? cwd : start);
}
