// The one resolver: from a file's dependencies to the project's files.

import type { Dependency } from '../../types/dependencies.js';
import type { GraphOptions } from '../../types/graph.js';
import { type File, Folder } from '../files/disk.js';
import { isRelative, isRooted } from '../files/paths.js';
import { packageOfPath, URL_START } from '../names.js';
import { remember } from '../remember.js';
import type { Config } from '../settings/config.js';
import type { Settings } from '../settings/settings.js';
import { GivenAliases } from './aliases.js';
import { resolveComputed, resolveMetaGlob, resolveTemplate } from './globs.js';
import { findAtAny, MANNERS, type MannerName, mannerOf } from './manners.js';
import { OwnPackages } from './own-packages.js';
import { ANYTHING, MISSING, NO_FILE, PACKAGE, type Resolution, toFile } from './resolution.js';
import { Scope, type Surroundings } from './scope.js';

/** A file, or standard input, which has only a place. */
export type Importer = Pick<File, 'folder' | 'name'>;

/** What a server or a bundler fills in: `{{ a }}`, `<%= a %>`, `%PUBLIC_URL%`, `#{$a}`, `${a}`. */
const PLACEHOLDER = /\{|<[%?]|%[A-Z_]{3,}%/;
const PUBLIC_FOLDERS = ['.', 'public', 'static'];

export class Resolver {
  readonly aliases: GivenAliases;
  private readonly around: Surroundings;
  private readonly conditions: readonly string[];
  private readonly scopes = new Map<Folder, Map<Config | undefined, Scopes>>();

  constructor(
    private readonly settings: Settings,
    { alias = {}, conditions = [] }: GraphOptions,
  ) {
    const { disk, manifests, workspaces, configs } = settings;
    const ownPackages = new OwnPackages(manifests, configs);
    this.aliases = new GivenAliases(alias, disk.current.path);
    this.around = { manifests, workspaces, ownPackages, aliases: this.aliases };
    this.conditions = conditions;
  }

  /** `globCalls` has, at the index of each pattern of an `import.meta.glob`, all of that call. */
  resolveAll(file: File, dependencies: Dependency[], globCalls: string[][]): Resolution[] {
    if (dependencies.length === 0) return [];
    const { folder, name } = file;
    const scopes = this.scopesOf(file);
    return dependencies.map((dependency, index) => {
      const { kind, specifier } = dependency;
      const scope = scopes.of(mannerOf(dependency, name));
      if (kind === 'computed') return resolveComputed(specifier, folder, scope);
      if (kind === 'dynamic-glob') return resolveTemplate(specifier, folder, scope);
      if (kind === 'meta-glob') return resolveMetaGlob(specifier, globCalls[index], file, scope);
      const answer = resolveSpecifier(specifier, folder, scope);
      return answer === MISSING ? this.resolveByNearest(dependency, file, scope) : answer;
    });
  }

  scopeOf(importer: Importer, dependency: Dependency): Scope {
    return this.scopesOf(importer).of(mannerOf(dependency, importer.name));
  }

  /** A config often excludes the tests beside it, which use its aliases all the same. */
  private resolveByNearest(dependency: Dependency, { folder, name }: File, own: Scope): Resolution {
    const config = this.settings.configs.nearest(folder);
    if (config === own.config) return MISSING;
    const scope = this.scopesFor(folder, config).of(mannerOf(dependency, name));
    const answer = resolveSpecifier(dependency.specifier, folder, scope);
    return answer.status === 'file' ? answer : MISSING;
  }

  private scopesOf({ folder, name }: Importer): Scopes {
    return this.scopesFor(folder, this.settings.configs.of(folder, name));
  }

  private scopesFor(folder: Folder, config: Config | undefined): Scopes {
    const home = this.settings.manifests.nearest(folder)?.folder ?? folder;
    const byConfig = remember(this.scopes, home, () => new Map<Config | undefined, Scopes>());
    return remember(byConfig, config, () => this.createScopes(home, config));
  }

  private createScopes(home: Folder, config: Config | undefined): Scopes {
    const byManner: Partial<Record<MannerName, Scope>> = {};
    const create = (name: MannerName): Scope => {
      const manner = MANNERS[name](config);
      const custom = config?.fields.customConditions ?? [];
      const conditions = [...manner.conditions, ...this.conditions, ...custom];
      return new Scope(this.around, home, config, { ...manner, conditions });
    };
    return { of: (name) => (byManner[name] ??= create(name)) };
  }
}

interface Scopes {
  of(manner: MannerName): Scope;
}

/** A file's name may have a `?`, `#` or `!`, so the whole of it is tried first. */
function resolveSpecifier(specifier: string, from: Folder, scope: Scope): Resolution {
  const whole = resolveRequest(specifier, from, scope);
  if (whole.status === 'file' || URL_START.test(specifier)) return whole;
  const { isAsset } = scope.manner;
  if (isAsset && whole === MISSING && PLACEHOLDER.test(specifier)) return ANYTHING;
  const request = isAsset ? pathOfUrl(specifier) : withoutLoaders(specifier);
  // What is only a `#fragment` or a `?query` is the page itself.
  if (isAsset && request === '') return NO_FILE;
  return request === specifier ? whole : resolveRequest(request, from, scope);
}

function withoutLoaders(specifier: string): string {
  return specifier.slice(specifier.lastIndexOf('!') + 1).replace(/(?<=.)[?#].*/s, '');
}

function pathOfUrl(url: string): string {
  const path = url.replace(/[?#].*/s, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function resolveRequest(request: string, from: Folder, scope: Scope): Resolution {
  if (packageOfPath(request) !== undefined) return PACKAGE;
  if (isRelative(request)) return resolvePath(request, from, scope) ?? MISSING;
  if (isRooted(request) && !request.startsWith('//')) {
    const aliased = scope.resolve(request);
    return aliased === MISSING ? (resolveRooted(request, from, scope) ?? MISSING) : aliased;
  }
  const beside = scope.manner.isAsset ? resolvePath(request, from, scope) : undefined;
  return beside?.targets.length ? beside : orElse(scope.resolve(request), beside);
}

function orElse(first: Resolution, second: Resolution | undefined): Resolution {
  return first === MISSING && second ? second : first;
}

function resolvePath(path: string, from: Folder, scope: Scope): Resolution | undefined {
  const { manner, config, mainOf } = scope;
  let file = config?.fields.rootDirs
    ? findAtAny(manner, from, [path, ...config.twinsOf(from, path)], mainOf)
    : manner.find(from, path, mainOf);
  // A page is served with the files of its `public/` beside it.
  const served = !file && manner.isAsset && from === scope.folder && from.folder('public');
  if (served) file = manner.find(served, path);
  return toFile(file) ?? (manner.isAsset && from.at(path) instanceof Folder ? NO_FILE : undefined);
}

/** A site starts at its package, or at a folder between that and the page. */
function resolveRooted(path: string, from: Folder, scope: Scope): Resolution | undefined {
  const roots = [scope.folder];
  for (let root = from; root !== scope.folder && root.parent; root = root.parent) roots.push(root);
  for (const root of roots) {
    for (const name of PUBLIC_FOLDERS) {
      const found = resolvePath(`./${name}${path}`, root, scope);
      if (found) return found;
    }
  }
  return scope.manner.isAsset ? undefined : resolvePath(path, from, scope);
}
