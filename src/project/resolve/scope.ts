// Resolves the names of the files that share a config and a package.

import { isBuiltin } from 'node:module';
import type { Candidate, File, Folder } from '../files/disk.js';
import { isRelative } from '../files/paths.js';
import { leadingPackageName, PACKAGE_MARK, URL_START } from '../names.js';
import { type Aliases, firstMapping } from '../settings/aliases.js';
import type { Config } from '../settings/config.js';
import type { Mapping } from '../settings/config-paths.js';
import { type ImportMap, isPathTarget, jsrRequestOf } from '../settings/import-map.js';
import { type Manifest, type Manifests, typesPackageOf } from '../settings/manifests.js';
import type { PackageScope } from '../settings/package-scopes.js';
import type { Workspaces } from '../settings/workspaces.js';
import { looksLikeOutput } from './outputs.js';
import type { OwnPackages } from './own-packages.js';
import type { PlatformUsers } from './platforms.js';
import {
  BUILTIN,
  LIKELY_ALIAS,
  MISSING,
  PACKAGE,
  REMOTE,
  type Resolution,
  toFile,
  VIRTUAL,
} from './resolution.js';
import { findAtAny, type ResolveOptions } from './resolve-options.js';
import { DECLARATIONS_NAME, type MainOf } from './scripts.js';

/** A specifier with a scheme that is not listed here names a bundler's virtual module. */
const SCHEMES: [RegExp, Resolution][] = [
  [/^(?:node|bun|sass|cloudflare):/, BUILTIN],
  [/^(?:npm|jsr):/, PACKAGE],
  [/^virtual:/, VIRTUAL],
  [/^(?:(?:data|blob|about|mailto|tel|javascript):|(?:[\w+.-]+:)?\/\/)/i, REMOTE],
];

/** What all scopes of a project share. */
export interface ResolverContext {
  manifests: Manifests;
  workspaces: Workspaces;
  ownPackages: OwnPackages;
  platformUsers: PlatformUsers;
  /** The aliases from the command's flags. */
  aliases: Aliases;
  conditions: readonly string[];
  /**
   * Most packages have equal options. Sharing one object lets them share the lookups in workspaces
   * too.
   */
  sharedOptions: Map<string, ResolveOptions>;
}

export class Scope {
  readonly mainOf: MainOf;
  private readonly manifest: Manifest | undefined;
  /** The aliases from the flags, followed by those from the manifests. */
  private readonly givenAliases: readonly Aliases[];
  private readonly frameworkAliases: readonly Aliases[];

  constructor(
    private readonly context: ResolverContext,
    /** The package's folder, or the importer's if it is in no package. */
    readonly folder: Folder,
    private readonly packageScope: PackageScope,
    readonly config: Config | undefined,
    readonly options: ResolveOptions,
  ) {
    this.manifest = context.manifests.nearest(folder);
    this.mainOf = context.ownPackages.mainFinder(options);
    this.givenAliases = [context.aliases, ...packageScope.aliases];
    this.frameworkAliases = packageScope.frameworks.flatMap(({ aliases }) => aliases ?? []);
  }

  get hasRootedUrls(): boolean {
    return this.packageScope.frameworks.some(({ framework }) => framework.hasRootedUrls);
  }

  isVirtual(request: string): boolean {
    const { frameworks } = this.packageScope;
    for (let index = 0; index < frameworks.length; index++)
      if (frameworks[index].framework.virtual?.test(request)) return true;
    return false;
  }

  /** Resolves a request that is not a relative path. */
  resolve(request: string): Resolution {
    const answer = this.resolveName(request);
    const unmarked = answer === MISSING ? request.replace(PACKAGE_MARK, '') : request;
    if (unmarked === request || unmarked[0] === '/' || this.mappingOf(request)?.isAlias)
      return answer;
    const plain = this.resolveName(unmarked);
    if (!this.options.isAsset) return plain.status === 'file' ? plain : MISSING;
    const isPackage =
      leadingPackageName(unmarked) && !this.isAlias(unmarked) && !this.ownPackageOf(unmarked);
    return plain === MISSING && isPackage ? PACKAGE : plain;
  }

  mappingOf(request: string): Mapping | undefined {
    const given = firstMapping(this.givenAliases, request) ?? this.mappingByImportMap(request);
    if (given) return given;
    // A framework's defaults come after a config's aliases, but before its `baseUrl`.
    const ofConfig = this.config?.mappingOf(request);
    return ofConfig?.isAlias
      ? ofConfig
      : (firstMapping(this.frameworkAliases, request) ?? ofConfig);
  }

  /**
   * Returns the folders to which the package's `imports` map the `#name` that a glob starts with.
   */
  foldersByImports(request: string): Folder[] {
    const { manifest, options } = this;
    if (!manifest || request[0] !== '#') return [];
    const targets = this.context.ownPackages.targetsOf(manifest, request, options);
    return targets.flatMap(
      (target) => (isRelative(target) && manifest.folder.parentFolderOf(target)) || [],
    );
  }

  /** Whether the request is an alias for a path in the project, even if no file exists there. */
  isAlias(request: string): boolean {
    const mapping = this.mappingOf(request);
    if (!mapping) return false;
    return this.findMapped(mapping, request) ? true : mapping.isAlias && !mapping.isInstalled;
  }

  /** The project's own package that a request starts with, and the path within it. */
  ownPackageOf(request: string): [Manifest, string] | undefined {
    const name = leadingPackageName(request);
    const own = name ? this.context.workspaces.packageNamed(name, this.folder) : undefined;
    return own && [own, request.slice(`${name}/`.length)];
  }

  workspacesStartingWith(startOfName: string): Manifest[] {
    return this.context.workspaces.membersStartingWith(startOfName, this.folder);
  }

  /** Classifies a request that did not resolve to a file of the project. */
  outsideOf(request: string, mapping: Mapping | undefined): Resolution {
    const name = leadingPackageName(request);
    if (mapping?.isInstalled) return PACKAGE;
    if (URL_START.test(request))
      return SCHEMES.find(([scheme]) => scheme.test(request))?.[1] ?? MISSING;
    if (!name || firstMapping(this.givenAliases, request) || this.manifest?.wantsWorkspace(name))
      return MISSING;
    if (mapping?.isAlias || this.options.isAsset) return this.isDeclared(name) ? PACKAGE : MISSING;
    return this.hasFolderLike(name) && !this.isDeclared(name) ? LIKELY_ALIAS : PACKAGE;
  }

  private isDeclared(name: string): boolean {
    return Boolean(this.manifest?.declares(name) || this.manifest?.declares(typesPackageOf(name)));
  }

  /**
   * Whether a folder such as `parts` or `src/parts` exists for the request `parts/a` or `@parts/a`.
   */
  private hasFolderLike(packageName: string): boolean {
    const name =
      packageName[0] === '@' ? packageName.slice(1, packageName.indexOf('/')) : packageName;
    const top = this.packageScope.folder ?? this.folder.disk.current;
    return (top.folder(name) ?? top.folder('src')?.folder(name)) !== undefined;
  }

  private byImportMap(request: string): [ImportMap, string] | undefined {
    const { importMaps } = this.packageScope;
    for (let index = 0; index < importMaps.length; index++) {
      const target = importMaps[index].targetOf(request);
      if (target !== undefined) return [importMaps[index], target];
    }
    return undefined;
  }

  private mappingByImportMap(request: string): Mapping | undefined {
    const found = this.byImportMap(request);
    if (!found || !isPathTarget(found[1])) return undefined;
    const candidates = [{ folder: found[0].config.folder, path: found[1] }];
    return { candidates, isAlias: true, isInstalled: false };
  }

  /**
   * Resolves a URL or a registry specifier. Deno prefers a workspace that has the package's name.
   */
  private resolveUrl(url: string): Resolution {
    const own = this.ownPackageOf(jsrRequestOf(url) ?? '');
    return own ? this.resolveIn(own) : this.outsideOf(url, undefined);
  }

  private resolveIn([manifest, within]: [Manifest, string]): Resolution {
    return toFile(this.context.ownPackages.find(manifest, within, this.options)) ?? MISSING;
  }

  private resolveName(request: string): Resolution {
    const { options } = this;
    const isGiven = firstMapping(this.givenAliases, request) !== undefined;
    if (!isGiven && this.isVirtual(request)) return VIRTUAL;
    const target = isGiven ? undefined : this.byImportMap(request)?.[1];
    if (target !== undefined && !isPathTarget(target)) return this.resolveUrl(target);
    const mapping = this.mappingOf(request);
    const mapped = mapping && this.findMapped(mapping, request);
    if (mapped) return this.codeBehind(mapped, request) ?? (toFile(mapped) as Resolution);
    if (isGiven) return this.outsideOf(request, mapping);
    if (request[0] === '#') return this.resolveImport(request);
    if (!options.isAsset && isBuiltin(request)) return BUILTIN;
    if (request.startsWith('jsr:')) return this.resolveUrl(request);
    const own = this.ownPackageOf(request);
    return own ? this.resolveIn(own) : this.outsideOf(request, mapping);
  }

  /**
   * If `paths` leads to a declaration file of a workspace, the workspace's code is what really
   * loads.
   */
  private codeBehind({ name }: File, request: string): Resolution | undefined {
    const own =
      !this.options.isTypeOnly && DECLARATIONS_NAME.test(name) && this.ownPackageOf(request);
    const answer = own ? this.resolveIn(own) : MISSING;
    return answer === MISSING ? undefined : answer;
  }

  private resolveImport(request: string): Resolution {
    const { manifest, options } = this;
    const { ownPackages } = this.context;
    if (!manifest) return MISSING;
    const [target = '#'] = ownPackages.targetsOf(manifest, request, options);
    if (target[0] !== '.') return target[0] === '#' ? MISSING : this.resolveName(target);
    return toFile(ownPackages.findMapped(manifest, request, options)) ?? MISSING;
  }

  private findMapped({ candidates, isAlias }: Mapping, request: string): File | undefined {
    const file =
      (candidates[0] && this.sourceElsewhere(candidates[0])) ??
      findAtAny(this.options, candidates, this.mainOf);
    // With a `baseUrl`, the package `cypress` must not resolve to the file `cypress.json`.
    return file && !isAlias && isSettingsOf(file, request) ? undefined : file;
  }

  /** An alias may lead into the output of another package. */
  private sourceElsewhere(candidate: Candidate): File | undefined {
    const whole = candidate.folder.path + candidate.path.slice('./'.length);
    if (!looksLikeOutput(whole)) return undefined;
    const { manifests, ownPackages } = this.context;
    const other = manifests.nearest(candidate.folder.disk.candidateAt(whole).folder);
    return other && other !== this.manifest && whole.startsWith(other.folder.path)
      ? ownPackages.sourceOf(other.folder, whole.slice(other.folder.path.length), this.options)
      : undefined;
  }
}

function isSettingsOf({ name }: File, request: string): boolean {
  return name === `${request}.json` || (name === request && !name.includes('.'));
}
