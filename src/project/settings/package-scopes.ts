// The settings that apply to a folder, collected from the manifests above it.

import type { File, Folder } from '../files/disk.js';
import { compileExclusions, type IsExcluded } from '../files/exclusions.js';
import type { Framework } from '../framework.js';
import { type ActiveFramework, frameworksOf, frameworksOfLayer } from './active-frameworks.js';
import { Aliases } from './aliases.js';
import { ImportMap } from './import-map.js';
import type { Manifest, Manifests } from './manifests.js';
import { type OwnField, readOwnField } from './own-field.js';

/** In each list, what the nearest manifest says comes first. */
export interface PackageScope {
  /** The folder of the nearest `package.json` or `deno.json`, if there is one. */
  readonly folder: Folder | undefined;
  readonly aliases: readonly Aliases[];
  readonly conditions: readonly string[];
  readonly calls: readonly string[];
  readonly exclusions: readonly [top: Folder, isExcluded: IsExcluded][];
  /** Globs of more entry points, each list with the folder at which it starts. */
  readonly entries: readonly [top: Folder, patterns: readonly string[]][];
  /** The module format of the programs here, if a manifest states one. */
  readonly format: OwnField['format'];
  readonly importMaps: readonly ImportMap[];
  readonly frameworks: readonly ActiveFramework[];
}

const NO_PACKAGE: PackageScope = {
  folder: undefined,
  aliases: [],
  conditions: [],
  calls: [],
  exclusions: [],
  entries: [],
  format: undefined,
  importMaps: [],
  frameworks: [],
};

function withManifest(outer: PackageScope, manifest: Manifest): PackageScope {
  const { folder } = manifest;
  const {
    alias,
    conditions = [],
    calls = [],
    exclude,
    entries,
    format,
  } = readOwnField(manifest.source);
  return {
    folder,
    aliases: alias ? [new Aliases(alias, folder), ...outer.aliases] : outer.aliases,
    conditions: [...conditions, ...outer.conditions],
    calls: [...calls, ...outer.calls],
    exclusions: exclude
      ? [[folder, compileExclusions(exclude, '.', folder.disk.current.path)], ...outer.exclusions]
      : outer.exclusions,
    entries: entries ? [[folder, entries], ...outer.entries] : outer.entries,
    format: format ?? outer.format,
    importMaps: outer.importMaps,
    frameworks: frameworksOf(manifest, outer.frameworks),
  };
}

function excludesEntry({ exclusions }: PackageScope, folder: Folder, name: string): boolean {
  for (let index = 0; index < exclusions.length; index++) {
    const [top, isExcluded] = exclusions[index];
    if (isExcluded(folder.path.slice(top.path.length) + name)) return true;
  }
  return false;
}

export class PackageScopes {
  /** The frameworks that apply in any of the folders seen so far. */
  readonly frameworks = new Set<Framework>();
  private readonly byFolder = new Map<Folder, PackageScope>();
  private readonly excludedFolders = new Map<Folder, boolean>();

  constructor(private readonly manifests: Manifests) {}

  of(folder: Folder | undefined): PackageScope {
    if (!folder) return NO_PACKAGE;
    let scope = this.byFolder.get(folder);
    if (scope) return scope;
    scope = this.of(folder.parent);
    const manifest = this.manifests.in(folder);
    const deno = this.manifests.denoIn(folder);
    if (manifest) scope = withManifest(scope, manifest);
    const ofLayer = manifest ? undefined : frameworksOfLayer(folder, scope.frameworks);
    if (ofLayer) scope = { ...scope, frameworks: ofLayer };
    if (deno) scope = { ...scope, folder, importMaps: [new ImportMap(deno), ...scope.importMaps] };
    for (const { framework } of manifest ? scope.frameworks : []) this.frameworks.add(framework);
    this.byFolder.set(folder, scope);
    return scope;
  }

  /** Returns the `calls` from the options, followed by those from the manifests. */
  callsIn(folder: Folder, given: readonly string[] | undefined): readonly string[] | undefined {
    const { calls } = this.of(folder);
    return calls.length > 0 ? [...new Set([...(given ?? []), ...calls])] : given;
  }

  /** Whether a manifest excludes the file. Manifests inside an excluded folder are not read. */
  excludes({ folder, name }: Pick<File, 'folder' | 'name'>): boolean {
    return this.isExcluded(folder) || excludesEntry(this.of(folder), folder, name);
  }

  private isExcluded(folder: Folder): boolean {
    const known = this.excludedFolders.get(folder);
    if (known !== undefined) return known;
    const { parent, name } = folder;
    const isExcluded = parent !== undefined && this.excludes({ folder: parent, name });
    this.excludedFolders.set(folder, isExcluded);
    return isExcluded;
  }
}
