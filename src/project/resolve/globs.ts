// The files that a glob or a computed load may name.

import type { Dependency } from '../../types/dependencies.js';
import { File, Folder } from '../files/disk.js';
import { matchesSegment, splitGlob, visitMatches } from '../files/matching.js';
import { isRelative } from '../files/paths.js';
import { globs } from '../libraries.js';
import { packageOfPath } from '../names.js';
import { ANYTHING, MISSING, NO_FILE, PACKAGE, type Resolution, resolution } from './resolution.js';
import type { Scope } from './scope.js';
import { DECLARATIONS_NAME } from './scripts.js';

/** A placeholder for the unknown part of a name. */
const SOME_NAME = '_';
const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?$/;

/**
 * Returns the folders that the fixed start of a pattern resolves to, or a resolution if it leads
 * outside the project.
 */
function foldersOf(start: string, from: Folder, scope: Scope): Folder[] | Resolution {
  if (packageOfPath(start)) return PACKAGE;
  if (isRelative(start)) return [from.folderAt(start) ?? []].flat();
  const mapping = scope.mappingOf(start + SOME_NAME);
  const mapped =
    mapping?.candidates.flatMap(({ folder, path }) => folder.parentFolderOf(path) ?? []) ?? [];
  mapped.push(
    ...scope.foldersByImports(start + SOME_NAME),
    ...scope.foldersByImports(`${start + SOME_NAME}.js`),
  );
  if (mapped.length > 0) return [...new Set(mapped)];
  if (/^\/(?!\/)/.test(start)) return [scope.folder.folderAt(`.${start}`) ?? []].flat();
  const [own, within] = scope.ownPackageOf(start) ?? [];
  if (!own) return scope.outsideOf(start + SOME_NAME, mapping);
  const folder = own.folder.folderAt(within ?? '');
  // The package's `exports` may lead to any file in the package.
  return folder ? [folder] : resolution('computed', [], [own.folder.path]);
}

function matchesOf(pattern: string, from: Folder, scope: Scope): File[] | Resolution {
  const [start, rest] = splitGlob(pattern);
  const folders =
    start === '' ? [rest.startsWith('**') ? scope.folder : from] : foldersOf(start, from, scope);
  if (!Array.isArray(folders)) return folders;
  const files: File[] = [];
  for (const folder of folders) {
    visitMatches(folder, rest, ({ name }, _, parent) => {
      const file = parent.file(name);
      if (file) files.push(file);
    });
  }
  return files;
}

function anywhereAmong(files: File[], pattern: string): File[] {
  const fits = globs()(pattern, { dot: true });
  return files.filter(({ path }) => fits(path.slice(1)));
}

/**
 * Resolves one pattern of an `import.meta.glob`, without the files that the call's negated patterns
 * exclude.
 */
export function resolveMetaGlob(
  { specifier: pattern, globCall }: Dependency,
  importer: File,
  scope: Scope,
): Resolution {
  if (pattern[0] === '!') return NO_FILE;
  const siblings = globCall?.patterns ?? [];
  const base = globCall?.base ?? '.';
  const from = base[0] === '/' ? scope.folder.folderAt(`.${base}`) : importer.folder.folderAt(base);
  if (!from) return MISSING;
  const matches = matchesOf(pattern, from, scope);
  if (!Array.isArray(matches)) return matches;
  const files = new Set(matches);
  files.delete(importer);
  for (const negated of siblings.filter((one) => /^!./.test(one)).map((one) => one.slice(1))) {
    const leftOut = negated.startsWith('**')
      ? anywhereAmong(matches, negated)
      : matchesOf(negated, from, scope);
    if (Array.isArray(leftOut)) for (const file of leftOut) files.delete(file);
  }
  return matches.length > 0 ? resolution('file', [...files]) : MISSING;
}

/** As in a bundler, each substitution matches a part of one path segment. */
function filesFitting(folder: Folder, steps: string[], scope: Scope): File[] {
  const [step, ...rest] = steps;
  if (!step.includes('*')) {
    if (rest.length === 0) return [scope.options.find(folder, step) ?? []].flat();
    const inner = folder.folderAt(step);
    return inner ? filesFitting(inner, rest, scope) : [];
  }
  return folder.entries().flatMap(({ name }) => {
    if (name === 'node_modules' || (name[0] === '.' && step[0] !== '.')) return [];
    const found = folder.get(name);
    if (found instanceof Folder)
      return matchesSegment(step, name)
        ? filesFitting(found, rest.length ? rest : [''], scope)
        : [];
    if (!(found instanceof File) || rest.length > 0 || DECLARATIONS_NAME.test(name)) return [];
    const spellings = [name, ...['', '.js'].map((end) => name.replace(SCRIPT_EXTENSION, end))];
    return spellings.some((spelling) => matchesSegment(step, spelling)) ? [found] : [];
  });
}

/** For `import()` of a template, whose text has a `*` for each substitution. */
export function resolveTemplate(text: string, from: Folder, scope: Scope): Resolution {
  const [start, rest] = splitGlob(text.replace(/\?.*/s, ''), /\*/);
  const folders = start === '' ? ANYTHING : foldersOf(start, from, scope);
  if (!Array.isArray(folders)) return orWorkspaces(folders, text.split('*')[0], scope);
  const files = new Set(folders.flatMap((folder) => filesFitting(folder, rest.split('/'), scope)));
  if (folders.length === 0) return MISSING;
  // A substitution may contain slashes at run time, so the import can reach more files than these.
  const reach = reachOf(folders, rest.split('*')[0]);
  return resolution(files.size > 0 ? 'file' : 'missing', [...files], reach);
}

/** Resolves a computed import, of which only the leading text is known. */
export function resolveComputed(text: string, from: Folder, scope: Scope): Resolution {
  const end = text.lastIndexOf('/') + 1;
  const folders = end === 0 ? ANYTHING : foldersOf(text.slice(0, end), from, scope);
  if (folders === MISSING) return ANYTHING;
  if (!Array.isArray(folders))
    return resolution('computed', [], orWorkspaces(folders, text, scope).reach);
  return resolution('computed', [], reachOf(folders, text.slice(end)));
}

/** A prefix of a package name, such as `@scope/plugin-`, may match workspaces. */
function orWorkspaces(outside: Resolution, startOfName: string, scope: Scope): Resolution {
  const members = outside.reach ? [] : scope.workspacesStartingWith(startOfName);
  if (members.length === 0) return outside;
  return resolution(
    'computed',
    [],
    members.map(({ folder }) => folder.path),
  );
}

function reachOf(folders: Folder[], startOfName: string): string[] {
  return folders.map(({ path }) => path + startOfName);
}
