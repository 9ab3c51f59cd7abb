// The places where a file uses a package, for `--packages` and `--uses`.

import type { Dependency } from '../../types/dependencies.js';
import { BUILTIN_PREFIX } from '../names.js';
import type { Importer, Resolver } from '../resolve/resolver.js';
import { type Manifest, type Manifests, typesPackageOf } from '../settings/manifests.js';
import { type ImporterContext, mayNamePackage, mentionsOf } from './mentions.js';

export interface PackageUse {
  name: string;
  dependency: Dependency;
  declared: boolean;
  /** The nearest `package.json`, which is where a package that is not declared belongs. */
  manifest: Manifest | undefined;
}

export type IsWanted = (name: string) => boolean;

export class PackageFinder {
  constructor(
    private readonly manifests: Manifests,
    private readonly resolver: Resolver,
    private readonly isWanted: IsWanted,
  ) {}

  /**
   * A tsconfig is read only for an undeclared name, so a project that declares all packages needs
   * none.
   */
  usesIn(importer: Importer, dependencies: Dependency[]): PackageUse[] {
    const uses: PackageUse[] = [];
    const candidates = dependencies.filter(mayNamePackage);
    if (candidates.length === 0) return uses;
    const { resolver } = this;
    const manifest = this.manifests.nearest(importer.folder);
    const isDeclared = (name: string): boolean => manifest?.declares(name) ?? false;
    const context: ImporterContext = { folder: importer.folder, isDeclared };
    for (const dependency of candidates) {
      for (const { name, request } of mentionsOf(dependency, context)) {
        if (!this.isWanted(name)) continue;
        const declared =
          name.startsWith(BUILTIN_PREFIX) ||
          isDeclared(name) ||
          (dependency.typeOnly && isDeclared(typesPackageOf(name)));
        const isAlias = declared
          ? resolver.givenMappingOf(request, importer.folder)?.isInstalled === false
          : resolver.scopeOf(importer, dependency).isAlias(request.replace(/[?#].*/s, ''));
        if (!isAlias) uses.push({ name, dependency, declared, manifest });
      }
    }
    return uses;
  }
}
