// The one resolver: from a file's dependencies to the project's files.

import type { Dependency } from '../../types/dependencies.js';
import type { GraphOptions } from '../../types/graph.js';
import type { File, Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import { Aliases, firstMapping } from '../settings/aliases.js';
import type { Config } from '../settings/config.js';
import type { Mapping } from '../settings/config-paths.js';
import type { Manifest } from '../settings/manifests.js';
import type { PackageScope } from '../settings/package-scopes.js';
import type { Settings } from '../settings/settings.js';
import { resolveComputed, resolveMetaGlob, resolveTemplate } from './globs.js';
import { OwnPackages } from './own-packages.js';
import { PackageResolver } from './package-resolver.js';
import { PlatformUsers } from './platforms.js';
import { MISSING, type Resolution } from './resolution.js';
import { resolveKindOf, usualKindIn } from './resolve-options.js';
import type { ResolverContext, Scope } from './scope.js';

/**
 * An importing file, or standard input, which has a folder and a name but does not exist on disk.
 */
export type Importer = Pick<File, 'folder' | 'name'>;

export class Resolver {
  private readonly context: ResolverContext;
  /**
   * The resolvers are keyed by package scope (or by folder, outside any package), and then by
   * config.
   */
  private readonly resolvers = new Map<
    PackageScope | Folder,
    Map<Config | undefined, PackageResolver>
  >();
  private latest: { folder: Folder; resolver: PackageResolver } | undefined;

  constructor(
    private readonly settings: Settings,
    { alias = {}, conditions = [] }: GraphOptions,
  ) {
    const { disk, manifests, workspaces, configs } = settings;
    this.context = {
      manifests,
      workspaces,
      platformUsers: new PlatformUsers(workspaces),
      ownPackages: new OwnPackages(manifests, configs),
      aliases: new Aliases(alias, disk.current),
      conditions,
      sharedOptions: new Map(),
    };
  }

  /** `config` is the tsconfig that applies to the file. */
  resolveAll(
    file: File,
    config: Config | undefined,
    dependencies: readonly Dependency[],
  ): Resolution[] {
    const { folder, name } = file;
    const resolver = this.resolverFor(folder, config);
    const usualKind = usualKindIn(name);
    const resolutions: Resolution[] = new Array(dependencies.length);
    for (let index = 0; index < dependencies.length; index++) {
      const dependency = dependencies[index];
      const { kind, specifier } = dependency;
      const resolveKind =
        kind === 'import' && !dependency.typeOnly ? usualKind : resolveKindOf(dependency, name);
      if (kind === 'computed')
        resolutions[index] = resolveComputed(specifier, folder, resolver.scopeFor(resolveKind));
      else if (kind === 'dynamic-glob')
        resolutions[index] = resolveTemplate(specifier, folder, resolver.scopeFor(resolveKind));
      else if (kind === 'meta-glob')
        resolutions[index] = resolveMetaGlob(dependency, file, resolver.scopeFor(resolveKind));
      else {
        const answer = resolver.resolve(specifier, folder, resolveKind);
        resolutions[index] =
          answer === MISSING ? this.resolveByNearest(dependency, file, config) : answer;
      }
    }
    return resolutions;
  }

  /** The source of a file that a manifest names. */
  findInPackage(manifest: Manifest, target: string, isMain: boolean): File | undefined {
    const { options } = this.resolverFor(manifest.folder, undefined).scopeFor(
      'requireFromJavaScript',
    );
    return this.context.ownPackages.findTarget(manifest, target, isMain, options);
  }

  scopeOf(importer: Importer, dependency: Dependency): Scope {
    const resolver = this.resolverFor(importer.folder, this.settings.configs.of(importer));
    return resolver.scopeFor(resolveKindOf(dependency, importer.name));
  }

  /** Maps a request by the aliases from flags and manifests, which needs no tsconfig. */
  givenMappingOf(request: string, folder: Folder): Mapping | undefined {
    const { aliases } = this.settings.packageScopes.of(folder);
    return this.context.aliases.mappingOf(request) ?? firstMapping(aliases, request);
  }

  /** A config often excludes the tests beside it, which use its aliases all the same. */
  private resolveByNearest(
    dependency: Dependency,
    { folder, name }: File,
    own: Config | undefined,
  ): Resolution {
    const config = this.settings.configs.nearest(folder);
    if (config === own) return MISSING;
    const resolver = this.resolverFor(folder, config);
    const answer = resolver.resolve(dependency.specifier, folder, resolveKindOf(dependency, name));
    return answer.status === 'file' ? answer : MISSING;
  }

  private resolverFor(folder: Folder, config: Config | undefined): PackageResolver {
    // The files of a folder are linked one after another, so the latest resolver usually fits.
    const { latest } = this;
    if (latest?.folder === folder && latest.resolver.config === config) return latest.resolver;
    const packageScope = this.settings.packageScopes.of(folder);
    const home = packageScope.folder ?? folder;
    const byConfig = remember(
      this.resolvers,
      packageScope.folder ? packageScope : folder,
      () => new Map<Config | undefined, PackageResolver>(),
    );
    const resolver = remember(
      byConfig,
      config,
      () => new PackageResolver(this.context, home, packageScope, config),
    );
    this.latest = { folder, resolver };
    return resolver;
  }
}
