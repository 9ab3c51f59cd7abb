// Resolves the names of the files that share a config and a package.

import { isBuiltin } from 'node:module';
import type { Candidate, File, Folder } from '../files/disk.js';
import { leadingPackageName, PACKAGE_MARK, URL_START } from '../names.js';
import { remember } from '../remember.js';
import type { Config } from '../settings/config.js';
import type { Mapping } from '../settings/config-paths.js';
import { type Manifest, type Manifests, typesPackageOf } from '../settings/manifests.js';
import type { Workspaces } from '../settings/workspaces.js';
import type { GivenAliases } from './aliases.js';
import { looksLikeOutput } from './outputs.js';
import type { OwnPackages } from './own-packages.js';
import { BUILTIN, MISSING, PACKAGE, REMOTE, type Resolution, toFile } from './resolution.js';
import { findAtAny, type ResolveOptions } from './resolve-options.js';
import type { MainOf } from './scripts.js';

/** Any other scheme, such as `virtual:`, is a bundler's own name for something. */
const SCHEMES: [RegExp, Resolution][] = [
  [/^(?:node|bun|sass|cloudflare):/, BUILTIN],
  [/^(?:npm|jsr):/, PACKAGE],
  [/^(?:(?:data|blob|about|mailto|tel|javascript):|(?:[\w+.-]+:)?\/\/)/i, REMOTE],
];

/** What all scopes of a project share. */
export interface ResolverContext {
  manifests: Manifests;
  workspaces: Workspaces;
  ownPackages: OwnPackages;
  aliases: GivenAliases;
}

const newAnswers = (): Map<string, Resolution> => new Map();

export class Scope {
  readonly mainOf: MainOf;
  /** What the resolver has found for each specifier that does not hang on its file's folder. */
  readonly answers = new Map<string, Resolution>();
  private readonly answersByFolder = new Map<Folder, Map<string, Resolution>>();
  private readonly manifest: Manifest | undefined;

  constructor(
    private readonly context: ResolverContext,
    /** The package's folder, or the importer's if it is in no package. */
    readonly folder: Folder,
    readonly config: Config | undefined,
    readonly options: ResolveOptions,
  ) {
    this.manifest = context.manifests.nearest(folder);
    this.mainOf = context.ownPackages.mainFinder(options);
  }

  /** The same as `answers`, for the last names of relative paths that lead into this folder. */
  answersWithin(folder: Folder): Map<string, Resolution> {
    return remember(this.answersByFolder, folder, newAnswers);
  }

  /** For a request that is no relative path. */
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
    return this.context.aliases.mappingOf(request) ?? this.config?.mappingOf(request);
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
    const own = name ? this.context.workspaces.packageNamed(name, this.folder) : undefined;
    return own && [own, request.slice(`${name}/`.length)];
  }

  workspacesStartingWith(startOfName: string): Manifest[] {
    return this.context.workspaces.membersStartingWith(startOfName, this.folder);
  }

  /** For a request that has led to no file of the project. */
  outsideOf(request: string, mapping: Mapping | undefined): Resolution {
    const name = leadingPackageName(request);
    if (mapping?.isInstalled) return PACKAGE;
    if (URL_START.test(request))
      return SCHEMES.find(([scheme]) => scheme.test(request))?.[1] ?? MISSING;
    if (!name || this.context.aliases.mappingOf(request)) return MISSING;
    if (!mapping?.isAlias && !this.options.isAsset) return PACKAGE;
    const { manifest } = this;
    return manifest?.declares(name) || manifest?.declares(typesPackageOf(name)) ? PACKAGE : MISSING;
  }

  private resolveName(request: string): Resolution {
    const { options } = this;
    const mapping = this.mappingOf(request);
    const mapped = mapping && toFile(this.findMapped(mapping, request));
    if (mapped) return mapped;
    if (this.context.aliases.mappingOf(request)) return this.outsideOf(request, mapping);
    if (request[0] === '#') return this.resolveImport(request);
    if (!options.isAsset && isBuiltin(request)) return BUILTIN;
    const own = this.ownPackageOf(request);
    if (own) return toFile(this.context.ownPackages.find(own[0], own[1], options)) ?? MISSING;
    return this.outsideOf(request, mapping);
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
    // Under a `baseUrl`, the package `cypress` is not `cypress.json`.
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
