// The workspaces that one folder lists, for npm, Yarn, pnpm, Lerna, Deno and Rush.

import { Folder, Link } from '../files/disk.js';
import { splitGlob, visitMatches } from '../files/matching.js';
import { globs } from '../libraries.js';
import type { Manifests } from './manifests.js';
import { isObject, isString, isStringList, type OnFault, SettingsFile } from './settings-file.js';

const LERNA_DEFAULT = ['packages/*'];

export interface Member {
  folder: Folder;
  /**
   * The packages that the member installs from a registry, even though a workspace has their name.
   */
  decoupled?: readonly string[];
}

function foldersMatching(root: Folder, written: string[]): Member[] {
  const patterns = written.map((pattern) =>
    pattern.replace(/^(!?)\.?\//, '$1').replace(/\/+$/, ''),
  );
  const negated = patterns.filter((pattern) => /^!./.test(pattern)).map((one) => one.slice(1));
  const isLeftOut = negated.length > 0 ? globs()(negated) : undefined;
  const members: Member[] = [];
  const add = (folder: unknown, path: string): void => {
    if (folder instanceof Folder && !isLeftOut?.(path)) members.push({ folder });
  };
  for (const pattern of patterns.filter((one) => one[0] !== '!')) {
    const [start, rest] = splitGlob(pattern);
    const base = root.folderAt(start);
    if (!base) continue;
    // `a/**` also matches `a` itself, and `.` matches the root.
    if (rest === '**' || rest === '.') add(base, start);
    visitMatches(base, rest, (entry, path) =>
      add(entry instanceof Link ? entry.target : entry, start + path),
    );
  }
  return members;
}

/** Each of these tools takes a list, or an object that has the list under a key. */
function listIn(
  source: SettingsFile | undefined,
  key: string,
  innerKey: string,
): string[] | null | undefined {
  return source?.field(isObject(source.fields[key]) ? [key, innerKey] : [key], isStringList);
}

function rushMembersOf(source: SettingsFile): Member[] {
  return (source.field(['projects'], Array.isArray) ?? []).flatMap((project: unknown, index) => {
    const { projectFolder, decoupledLocalDependencies, cyclicDependencyProjects } = isObject(
      project,
    )
      ? project
      : ({} as Record<string, unknown>);
    if (!isString(projectFolder))
      source.reportField(['projects', index], 'a project needs a "projectFolder"');
    const folder = isString(projectFolder) && source.file.folder.folderAt(projectFolder);
    const decoupled = [decoupledLocalDependencies, cyclicDependencyProjects]
      .filter(isStringList)
      .flat();
    return folder ? { folder, decoupled } : [];
  });
}

/** Returns `undefined` if the folder lists no workspaces. */
export function membersListedIn(
  folder: Folder,
  manifests: Manifests,
  onFault: OnFault,
): Member[] | undefined {
  const sourceOf = (name: string, role: 'config' | 'workspaces'): SettingsFile | undefined => {
    const file = folder.file(name);
    return file && new SettingsFile(file, role, onFault);
  };
  const ofManager =
    sourceOf('pnpm-workspace.yaml', 'workspaces')?.field(['packages'], isStringList) ??
    listIn(manifests.in(folder)?.source, 'workspaces', 'packages');
  const lerna = sourceOf('lerna.json', 'config');
  const ofLerna = lerna && (lerna.field(['packages'], isStringList) ?? ofManager ?? LERNA_DEFAULT);
  const deno = manifests.denoIn(folder);
  // A package of Deno may import itself by its name.
  const ofDeno = deno && ['.', ...(listIn(deno.source, 'workspace', 'members') ?? [])];
  const rush = sourceOf('rush.json', 'config');
  const lists = [...new Set([ofManager, ofLerna, ofDeno])].filter(isStringList);
  if (lists.length === 0 && !rush) return undefined;
  return [
    ...lists.flatMap((list) => foldersMatching(folder, list)),
    ...(rush ? rushMembersOf(rush) : []),
  ];
}
