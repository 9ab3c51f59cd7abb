// The one resolver: from a file's dependencies to the project's files.

import type { Dependency } from '../../types/dependencies.js';
import type { GraphOptions } from '../../types/graph.js';
import type { File, Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import type { Config } from '../settings/config.js';
import type { Settings } from '../settings/settings.js';
import { GivenAliases } from './aliases.js';
import { resolveComputed, resolveMetaGlob, resolveTemplate } from './globs.js';
import { OwnPackages } from './own-packages.js';
import { MISSING, type Resolution } from './resolution.js';
import {
  OPTIONS_BY_KIND,
  type ResolveKind,
  type ResolveOptions,
  resolveKindOf,
} from './resolve-options.js';
import { type ResolverContext, Scope } from './scope.js';
import { resolveSpecifier } from './specifiers.js';

/** A file, or standard input, which has only a place. */
export type Importer = Pick<File, 'folder' | 'name'>;

export class Resolver {
  readonly aliases: GivenAliases;
  private readonly context: ResolverContext;
  private readonly conditions: readonly string[];
  private readonly scopes = new Map<Folder, Map<Config | undefined, Scopes>>();
  private readonly optionsByKey = new Map<string, ResolveOptions>();
  private latest: { folder: Folder; config: Config | undefined; scopes: Scopes } | undefined;

  constructor(
    private readonly settings: Settings,
    { alias = {}, conditions = [] }: GraphOptions,
  ) {
    const { disk, manifests, workspaces, configs } = settings;
    const ownPackages = new OwnPackages(manifests, configs);
    this.aliases = new GivenAliases(alias, disk.current);
    this.context = { manifests, workspaces, ownPackages, aliases: this.aliases };
    this.conditions = conditions;
  }

  /** `config` is the file's own. */
  resolveAll(
    file: File,
    config: Config | undefined,
    dependencies: readonly Dependency[],
  ): Resolution[] {
    const { folder, name } = file;
    const scopes = this.scopesFor(folder, config);
    const usual = scopes.of('import');
    const resolutions: Resolution[] = new Array(dependencies.length);
    for (let index = 0; index < dependencies.length; index++) {
      const dependency = dependencies[index];
      const { kind, specifier } = dependency;
      const scope =
        kind === 'import' && !dependency.typeOnly
          ? usual
          : scopes.of(resolveKindOf(dependency, name));
      if (kind === 'computed') resolutions[index] = resolveComputed(specifier, folder, scope);
      else if (kind === 'dynamic-glob')
        resolutions[index] = resolveTemplate(specifier, folder, scope);
      else if (kind === 'meta-glob') resolutions[index] = resolveMetaGlob(dependency, file, scope);
      else {
        const answer = resolveSpecifier(specifier, folder, scope);
        resolutions[index] =
          answer === MISSING ? this.resolveByNearest(dependency, file, scope) : answer;
      }
    }
    return resolutions;
  }

  scopeOf(importer: Importer, dependency: Dependency): Scope {
    const scopes = this.scopesFor(importer.folder, this.settings.configs.of(importer));
    return scopes.of(resolveKindOf(dependency, importer.name));
  }

  /** A config often excludes the tests beside it, which use its aliases all the same. */
  private resolveByNearest(dependency: Dependency, { folder, name }: File, own: Scope): Resolution {
    const config = this.settings.configs.nearest(folder);
    if (config === own.config) return MISSING;
    const scope = this.scopesFor(folder, config).of(resolveKindOf(dependency, name));
    const answer = resolveSpecifier(dependency.specifier, folder, scope);
    return answer.status === 'file' ? answer : MISSING;
  }

  private scopesFor(folder: Folder, config: Config | undefined): Scopes {
    // The files of a folder are read one after another.
    const { latest } = this;
    if (latest?.folder === folder && latest.config === config) return latest.scopes;
    const home = this.settings.manifests.nearest(folder)?.folder ?? folder;
    const byConfig = remember(this.scopes, home, () => new Map<Config | undefined, Scopes>());
    const scopes = remember(byConfig, config, () => this.createScopes(home, config));
    this.latest = { folder, config, scopes };
    return scopes;
  }

  /** Most configs share one, and with it all that has been found in the workspaces. */
  private optionsFor(name: ResolveKind, config: Config | undefined): ResolveOptions {
    const { moduleSuffixes, customConditions = [] } = config?.fields ?? {};
    return remember(
      this.optionsByKey,
      JSON.stringify([name, moduleSuffixes, customConditions]),
      () => {
        const options = OPTIONS_BY_KIND[name](config);
        return {
          ...options,
          conditions: [...options.conditions, ...this.conditions, ...customConditions],
        };
      },
    );
  }

  private createScopes(home: Folder, config: Config | undefined): Scopes {
    const byKind: Partial<Record<ResolveKind, Scope>> = {};
    const create = (name: ResolveKind): Scope =>
      new Scope(this.context, home, config, this.optionsFor(name, config));
    return { of: (name) => (byKind[name] ??= create(name)) };
  }
}

interface Scopes {
  of(options: ResolveKind): Scope;
}
