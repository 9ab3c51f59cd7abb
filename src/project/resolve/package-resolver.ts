// Resolves for the files that share a package and a config, with the options that those give.

import type { Folder } from '../files/disk.js';
import { extensionOfName, lastNameOf } from '../files/paths.js';
import { remember } from '../remember.js';
import type { Config } from '../settings/config.js';
import type { PackageScope } from '../settings/package-scopes.js';
import { type Resolution, resolution } from './resolution.js';
import { OPTIONS_BY_KIND, type ResolveKind } from './resolve-options.js';
import { type ResolverContext, Scope } from './scope.js';
import { SpecifierResolver } from './specifiers.js';

/** TypeScript then takes a package as a bundler does, and not as Node does. */
function isForBundler(config: Config | undefined): boolean {
  const { moduleResolution, module } = config?.fields ?? {};
  return (
    /^bundler$/i.test(moduleResolution ?? '') ||
    (!moduleResolution && /^preserve$/i.test(module ?? ''))
  );
}

export class PackageResolver {
  /** For each kind, the plain resolver, and then one for each platform. */
  private readonly byKind: Partial<Record<ResolveKind, SpecifierResolver[]>> = {};
  private readonly conditions: readonly string[];
  private readonly platforms: readonly string[];
  private readonly assetSuffixes: readonly string[];

  constructor(
    private readonly context: ResolverContext,
    private readonly folder: Folder,
    private readonly packageScope: PackageScope,
    readonly config: Config | undefined,
  ) {
    const frameworks = packageScope.frameworks.map(({ framework }) => framework);
    const asked = [
      ...context.conditions,
      ...packageScope.conditions,
      ...(config?.fields.customConditions ?? []),
      ...frameworks.flatMap(({ conditions = [] }) => conditions),
    ];
    const isForNode = !asked.includes('browser') && !isForBundler(config);
    this.conditions = [...asked, 'module-sync', ...(isForNode ? ['node'] : [])];
    this.platforms = frameworks.flatMap(({ platforms = [] }) => platforms);
    this.assetSuffixes = frameworks.flatMap(({ assetSuffixes = [] }) => assetSuffixes);
  }

  scopeFor(kind: ResolveKind): Scope {
    return (this.byKind[kind] ?? this.createResolvers(kind))[0].scope;
  }

  resolve(specifier: string, from: Folder, kind: ResolveKind): Resolution {
    const resolvers = this.byKind[kind] ?? this.createResolvers(kind);
    const plain = resolvers[0].resolve(specifier, from);
    return resolvers.length === 1 ? plain : this.withVariants(plain, specifier, from, resolvers);
  }

  /** Which platform or screen a build is for is not known, so the files for all of them count. */
  private withVariants(
    plain: Resolution,
    specifier: string,
    from: Folder,
    [usual, ...ofPlatforms]: SpecifierResolver[],
  ): Resolution {
    const name = lastNameOf(specifier);
    const extension = extensionOfName(name);
    const stem = specifier.slice(0, specifier.length - extension.length);
    const isAsWritten = plain.targets[0]?.name === name;
    const variants = [
      ...(isAsWritten ? [] : ofPlatforms).map((resolver) => resolver.resolve(specifier, from)),
      ...(extension ? this.assetSuffixes : []).map((suffix) =>
        usual.resolve(stem + suffix + extension, from),
      ),
    ];
    const files = new Set([plain, ...variants].flatMap(({ targets }) => targets));
    return files.size > plain.targets.length ? resolution('file', [...files]) : plain;
  }

  private createResolvers(kind: ResolveKind): SpecifierResolver[] {
    const plain = this.createResolver(kind, this.config?.fields.moduleSuffixes);
    const platforms = plain.scope.options.isAsset ? [] : this.platforms;
    const resolvers = [
      plain,
      ...platforms.map((platform) => this.createResolver(kind, [platform])),
    ];
    this.byKind[kind] = resolvers;
    return resolvers;
  }

  private createResolver(
    kind: ResolveKind,
    suffixes: readonly string[] | undefined,
  ): SpecifierResolver {
    const { context, conditions } = this;
    const options = remember(
      context.sharedOptions,
      `${kind} ${JSON.stringify(suffixes)} ${conditions}`,
      () => {
        const own = OPTIONS_BY_KIND[kind](suffixes);
        return { ...own, conditions: [...own.conditions, ...conditions] };
      },
    );
    return new SpecifierResolver(
      new Scope(context, this.folder, this.packageScope, this.config, options),
    );
  }
}
