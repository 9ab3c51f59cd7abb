// Finds the file that `extends` names, as TypeScript does, and also in a workspace that is not installed.

import { File, Folder } from '../files/disk.js';
import { isRelative, isRooted } from '../files/paths.js';
import { leadingPackageName, packageOfPath } from '../names.js';
import type { Manifest, Manifests } from './manifests.js';
import { hasExports, mappedTargets } from './package-maps.js';
import type { PackageScopes } from './package-scopes.js';
import type { Workspaces } from './workspaces.js';

const CONDITIONS = ['require', 'types', 'node'];

export interface Packages {
  manifests: Manifests;
  workspaces: Workspaces;
  packageScopes: PackageScopes;
}

function jsonFileAt(folder: Folder, path: string): File | undefined {
  return [folder.at(path), folder.at(`${path}.json`)].find((found) => found instanceof File);
}

function configAt(folder: Folder, path: string, manifests: Manifests): File | undefined {
  const inner = folder.folderAt(path);
  const [named] = (inner && manifests.in(inner)?.pathsIn(['tsconfig'])) ?? [];
  return (
    jsonFileAt(folder, path) ??
    (inner && named ? jsonFileAt(inner, named) : undefined) ??
    inner?.file('tsconfig.json')
  );
}

function installedFolder(name: string, from: Folder | undefined): Folder | undefined {
  return from && (from.folderAt(`node_modules/${name}`) ?? installedFolder(name, from.parent));
}

function mappedConfig(manifest: Manifest, request: string, packages: Packages): File | undefined {
  return mappedTargets(manifest, request, CONDITIONS)
    .map((target) => (target[0] === '#' ? undefined : findBase(target, manifest.folder, packages)))
    .find(Boolean);
}

/**
 * A path such as `./node_modules/a/base.json` leads into the workspace `a`, even before that is
 * installed.
 */
function throughLink(path: string, from: Folder, { workspaces }: Packages): File | undefined {
  const name = packageOfPath(path);
  const folder = name && workspaces.packageNamed(name, from)?.folder;
  const start = `node_modules/${name}/`;
  return folder
    ? jsonFileAt(folder, path.slice(path.lastIndexOf(start) + start.length))
    : undefined;
}

export function findBase(written: string, from: Folder, packages: Packages): File | undefined {
  const { manifests, workspaces } = packages;
  const path = written.replaceAll('\\', '/');
  if (path === '.' || path === '..') return configAt(from, path, manifests);
  if (isRelative(path) || isRooted(path))
    return jsonFileAt(from, path) ?? throughLink(path, from, packages);
  if (path[0] === '#') {
    const own = manifests.nearest(from);
    return own && mappedConfig(own, path, packages);
  }
  // A tool may generate a folder in `node_modules` that has no package's name, such as `$app`.
  const name = leadingPackageName(path) ?? path.split('/')[0];
  const folder =
    name && (workspaces.packageNamed(name, from)?.folder ?? installedFolder(name, from));
  if (!(folder instanceof Folder)) return undefined;
  const manifest = manifests.in(folder);
  const within = path.slice(`${name}/`.length);
  return manifest && hasExports(manifest)
    ? mappedConfig(manifest, within, packages)
    : configAt(folder, within, manifests);
}
