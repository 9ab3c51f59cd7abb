// The folder whose graph a linted file is judged in.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'rush.json', 'nx.json'];

function listsWorkspaces(folder: string): boolean {
  if (WORKSPACE_FILES.some((name) => existsSync(join(folder, name)))) return true;
  try {
    return readFileSync(join(folder, 'package.json'), 'utf8').includes('"workspaces"');
  } catch {
    return false;
  }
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
    const isPackage = ['package.json', 'deno.json'].some((name) => existsSync(join(folder, name)));
    if (listsWorkspaces(folder) || (isPackage && (!root || isWithin(folder, cwd)))) root = folder;
    if (dirname(folder) === folder || existsSync(join(folder, '.git'))) break;
  }
  return root ?? (isWithin(start, cwd) ? cwd : start);
}
