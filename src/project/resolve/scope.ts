// Resolves the names of the files that share a config and a package. Each is resolved once.

import { isBuiltin } from 'node:module';
import type { File, Folder } from '../files/disk.js';
import { leadingPackageName, PACKAGE_MARK, URL_START } from '../names.js';
import type { Config } from '../settings/config.js';
import { type Manifest, type Manifests, typesPackageOf } from '../settings/manifests.js';
import type { Workspaces } from '../settings/workspaces.js';
import { type GivenAliases, type Mapping, mappingByConfig } from './aliases.js';
import { findAtAny, type Manner } from './manners.js';
import type { OwnPackages } from './own-packages.js';
import { BUILTIN, MISSING, PACKAGE, REMOTE, type Resolution, toFile } from './resolution.js';
import type { MainOf } from './scripts.js';

/** Any other scheme, such as `virtual:`, is a bundler's own name for something. */
const SCHEMES: [RegExp, Resolution][] = [
  [/^(?:node|bun|sass|cloudflare):/, BUILTIN],
  [/^(?:npm|jsr):/, PACKAGE],
  [/^(?:(?:data|blob|about|mailto|tel|javascript):|(?:[\w+.-]+:)?\/\/)/i, REMOTE],
];

/** What all scopes of a project share. */
export interface Surroundings {
  manifests: Manifests;
  workspaces: Workspaces;
  ownPackages: OwnPackages;
  aliases: GivenAliases;
}

export class Scope {
  readonly mainOf: MainOf;
  private readonly manifest: Manifest | undefined;
  private readonly answers = new Map<string, Resolution>();

  constructor(
    private readonly around: Surroundings,
    /** That of the package, or if there is none, that of the files. */
    readonly folder: Folder,
    readonly config: Config | undefined,
    readonly manner: Manner,
  ) {
    this.manifest = around.manifests.nearest(folder);
    this.mainOf = around.ownPackages.mainFinder(manner);
  }

  /** For a request that is no relative path. */
  resolve(request: string): Resolution {
    let answer = this.answers.get(request);
    if (!answer) {
      answer = this.resolveAnew(request);
      this.answers.set(request, answer);
    }
    return answer;
  }

  mappingOf(request: string): Mapping | undefined {
    const { config } = this;
    return this.around.aliases.mappingOf(request) ?? (config && mappingByConfig(config, request));
  }

  /** Whether it stands for a path of the project's, though there may be no file there yet. */
  isAlias(request: string): boolean {
    const mapping = this.mappingOf(request);
    if (!mapping) return false;
    return this.findMapped(mapping, request) ? true : mapping.isAlias && !mapping.isInstalled;
  }

  /** The project's own package that a request starts with, and the path within it. */
  ownPackageOf(request: string): [Manifest, string] | undefined {
    const name = leadingPackageName(request);
    const own = name ? this.around.workspaces.packageNamed(name, this.folder) : undefined;
    return own && [own, request.slice(`${name}/`.length)];
  }

  /** For a request that has led to no file of the project. */
  outsideOf(request: string, mapping: Mapping | undefined): Resolution {
    const name = leadingPackageName(request);
    if (mapping?.isInstalled) return PACKAGE;
    if (URL_START.test(request))
      return SCHEMES.find(([scheme]) => scheme.test(request))?.[1] ?? MISSING;
    if (!name || this.around.aliases.mappingOf(request)) return MISSING;
    if (this.manifest?.declares(name) || this.manifest?.declares(typesPackageOf(name)))
      return PACKAGE;
    return mapping?.isAlias || this.manner.isAsset ? MISSING : PACKAGE;
  }

  private resolveAnew(request: string): Resolution {
    const { manner } = this;
    const mapping = this.mappingOf(request);
    const mapped = mapping && toFile(this.findMapped(mapping, request));
    if (mapped) return mapped;
    if (this.around.aliases.mappingOf(request)) return this.outsideOf(request, mapping);
    if (request[0] === '#') return this.resolveImport(request);
    if (!manner.isAsset && isBuiltin(request)) return BUILTIN;

    const unmarked = request.replace(PACKAGE_MARK, '');
    if (unmarked !== request && unmarked[0] !== '/' && !mapping?.isAlias) {
      const answer = this.resolve(unmarked);
      const isPackage = manner.isAsset && leadingPackageName(unmarked) && !this.isAlias(unmarked);
      if (answer.status === 'file' || (manner.isAsset && answer !== MISSING)) return answer;
      return isPackage && !this.ownPackageOf(unmarked) ? PACKAGE : MISSING;
    }
    const own = this.ownPackageOf(request);
    if (own) return toFile(this.around.ownPackages.find(...own, manner)) ?? MISSING;
    return this.outsideOf(request, mapping);
  }

  private resolveImport(request: string): Resolution {
    const { manifest, manner } = this;
    const { ownPackages } = this.around;
    if (!manifest) return MISSING;
    const [target = '#'] = ownPackages.targetsOf(manifest, request, manner);
    if (target[0] !== '.') return target[0] === '#' ? MISSING : this.resolve(target);
    return toFile(ownPackages.findMapped(manifest, request, manner)) ?? MISSING;
  }

  private findMapped({ paths, isAlias }: Mapping, request: string): File | undefined {
    const file =
      paths.map((path) => this.sourceElsewhere(path)).find(Boolean) ??
      findAtAny(this.manner, this.folder, paths, this.mainOf);
    // Under a `baseUrl`, the package `cypress` is not `cypress.json`.
    return file && !isAlias && isSettingsOf(file, request) ? undefined : file;
  }

  /** An alias may lead into the output of another package. */
  private sourceElsewhere(path: string): File | undefined {
    const { manifests, ownPackages } = this.around;
    const other = manifests.nearest(this.folder.deepestOn(path));
    if (!other || other === this.manifest) return undefined;
    const { folder } = other;
    return path.startsWith(folder.path)
      ? ownPackages.sourceOf(folder, path.slice(folder.path.length), this.manner)
      : undefined;
  }
}

function isSettingsOf({ name }: File, request: string): boolean {
  return name === `${request}.json` || (name === request && !name.includes('.'));
}
