// Resolves specifiers for all files that share a package and a tsconfig, and so have the same
// options.

import type { File, Folder } from '../files/disk.js';
import { extensionOfName, lastNameOf } from '../files/paths.js';
import { remember } from '../remember.js';
import type { Config } from '../settings/config.js';
import type { PackageScope } from '../settings/package-scopes.js';
import { MISSING, type Resolution, resolution } from './resolution.js';
import { OPTIONS_BY_KIND, type ResolveKind } from './resolve-options.js';
import { type ResolverContext, Scope } from './scope.js';
import { SpecifierResolver } from './specifiers.js';

/** Whether TypeScript resolves packages as a bundler does, and not as Node does. */
function isForBundler(config: Config | undefined): boolean {
  const { moduleResolution, module } = config?.fields ?? {};
  return (
    /^bundler$/i.test(moduleResolution ?? '') ||
    (!moduleResolution && /^preserve$/i.test(module ?? ''))
  );
}

export class PackageResolver {
  /** For each kind, the plain resolver, and then one for each of `suffixes`. */
  private readonly byKind: Partial<Record<ResolveKind, SpecifierResolver[]>> = {};
  private readonly variants = new Map<Resolution, Resolution>();
  private readonly conditions: readonly string[];
  private readonly mainFields: readonly string[];
  private readonly platforms: readonly (readonly string[])[];
  /** The suffixes of all platforms, each once. */
  private readonly suffixes: readonly string[];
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
    this.mainFields = frameworks.flatMap(({ mainFields = [] }) => mainFields);
    const builder =
      frameworks.find(({ platforms }) => platforms) ?? context.platformUsers.builderOf(folder);
    this.platforms = builder?.platforms ?? [];
    this.suffixes = [...new Set(this.platforms.flat())];
    this.assetSuffixes = builder?.assetSuffixes ?? [];
  }

  scopeFor(kind: ResolveKind): Scope {
    return (this.byKind[kind] ?? this.createResolvers(kind))[0].scope;
  }

  resolve(specifier: string, from: Folder, kind: ResolveKind): Resolution {
    const resolvers = this.byKind[kind] ?? this.createResolvers(kind);
    const plain = resolvers[0].resolve(specifier, from);
    if (resolvers.length === 1 || !this.mayHaveVariants(plain)) return plain;
    // The answer is cached by the file, so that its importers share it.
    const findAll = (): Resolution => this.withVariants(plain, specifier, from, resolvers);
    return plain === MISSING ? findAll() : remember(this.variants, plain, findAll);
  }

  /**
   * Checks the folder's listing for platform files, which saves most edges a lookup for each
   * platform.
   */
  private mayHaveVariants(plain: Resolution): boolean {
    const [file] = plain.targets;
    if (!file) return plain === MISSING;
    const { platformUsers } = this.context;
    const { folder, name } = file;
    const stem = name.slice(0, name.length - extensionOfName(name).length);
    if (platformUsers.hasVariants(folder, stem)) return true;
    return (
      stem === 'index' &&
      folder.parent !== undefined &&
      platformUsers.hasVariants(folder.parent, folder.name)
    );
  }

  /**
   * The platform and the screen density of the build are not known, so the files for all of them
   * count.
   */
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
    const bySuffix = (isAsWritten ? [] : ofPlatforms).map(
      (resolver) => resolver.resolve(specifier, from).targets[0],
    );
    const ofScreens = (extension ? this.assetSuffixes : []).map(
      (suffix) => usual.resolve(stem + suffix + extension, from).targets[0],
    );
    const files = new Set(
      [...plain.targets, ...bySuffix, ...ofScreens].filter((file) => file !== undefined),
    );
    if (files.size === plain.targets.length) return plain;
    const fileFor = (suffixes: readonly string[]): File | undefined =>
      suffixes
        .map((suffix) => bySuffix[this.suffixes.indexOf(suffix)])
        .find((file) => file && file !== plain.targets[0]) ?? plain.targets[0];
    return {
      ...resolution('file', [...files]),
      byPlatform: bySuffix.some(Boolean) ? this.platforms.map(fileFor) : undefined,
    };
  }

  private createResolvers(kind: ResolveKind): SpecifierResolver[] {
    const plain = this.createResolver(kind, this.config?.fields.moduleSuffixes);
    const platforms = plain.scope.options.isAsset ? [] : this.suffixes;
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
        return {
          ...own,
          conditions: [...own.conditions, ...conditions],
          mainFields: own.isTypeOnly ? own.mainFields : [...this.mainFields, ...own.mainFields],
        };
      },
    );
    return new SpecifierResolver(
      new Scope(context, this.folder, this.packageScope, this.config, options),
    );
  }
}
