// Finds a file in one of the project's own packages, by `exports`, `imports` or `main`.

import type { File, Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import type { Configs } from '../settings/configs.js';
import type { Manifest, Manifests } from '../settings/manifests.js';
import { hasExports, mappedTargets } from '../settings/package-maps.js';
import { isObject } from '../settings/settings-file.js';
import { configuredSource, isBundle, mayBeSource, sourceAtSamePath } from './outputs.js';
import type { ResolveOptions } from './resolve-options.js';
import { type MainOf, scriptFinder } from './scripts.js';

/**
 * It is not known which tool will load a package, so these conditions are tried if no other
 * matches.
 */
const LAST_CONDITIONS = ['node', 'module', 'browser', 'import', 'require', 'development', 'types'];
/**
 * These fields also name a package's entry, and may resemble its source more than a bundle's name
 * does.
 */
const HINT_FIELDS = ['source', 'types', 'typings'];

/** No compiler emits such a file, so it is a source wherever it lies. */
const TYPESCRIPT_SOURCE = /(?<!\.d)\.[cm]?tsx?$/;
const RUNNABLE_NAME = /\.[cm]?js$/;
const BUILD_SCRIPT = /^(?:build|compile|prepare|prepack|prepublish)/;

const findSource = scriptFinder();

function firstFile(paths: string[], find: (path: string) => File | undefined): File | undefined {
  for (const path of paths) {
    const file = find(path);
    if (file) return file;
  }
  return undefined;
}

export class OwnPackages {
  private readonly found = new Map<ResolveOptions, Map<string, [File | undefined]>>();

  constructor(
    private readonly manifests: Manifests,
    private readonly configs: Configs,
  ) {}

  /** What `exports` or `imports` gives for a path within the package, or for a `#name`. */
  targetsOf(manifest: Manifest, request: string, { conditions }: ResolveOptions): string[] {
    let targets = mappedTargets(manifest, request, conditions);
    for (let count = 1; targets.length === 0 && count <= LAST_CONDITIONS.length; count++)
      targets = mappedTargets(manifest, request, [
        ...conditions,
        ...LAST_CONDITIONS.slice(0, count),
      ]);
    return targets;
  }

  /** `within` is what follows the package's name and its slash. */
  find(manifest: Manifest, within: string, options: ResolveOptions): File | undefined {
    const answers = remember(this.found, options, () => new Map());
    return remember(answers, `${manifest.file.id} ${within}`, () => [
      this.findAnew(manifest, within, options),
    ])[0];
  }

  private findAnew(manifest: Manifest, within: string, options: ResolveOptions): File | undefined {
    if (hasExports(manifest)) return this.findMapped(manifest, within, options);
    const { folder } = manifest;
    if (within === '') return this.findMain(manifest, options) ?? options.find(folder, './index');
    return (
      this.sourceOf(folder, within, options) ??
      options.find(folder, within, this.mainFinder(options))
    );
  }

  findMapped(manifest: Manifest, request: string, options: ResolveOptions): File | undefined {
    return this.findAmong(manifest, this.targetsOf(manifest, request, options), options, () => [
      ...mappedTargets(manifest, request, ['source', 'types', ...options.conditions]),
      ...(request === '' ? manifest.pathsIn(HINT_FIELDS) : []),
      `./src/${request.replace(/^#/, '') || 'index'}`,
    ]);
  }

  /**
   * Finds the source of a path that the manifest names. Only a main entry may be a bundle with
   * another name.
   */
  findTarget(
    manifest: Manifest,
    target: string,
    isMain: boolean,
    options: ResolveOptions,
  ): File | undefined {
    const hints = (): string[] => (isMain ? [...manifest.pathsIn(HINT_FIELDS), './src/index'] : []);
    return this.findAmong(manifest, [target], options, hints);
  }

  /** Returns a function that finds the main entry of a package's folder. */
  mainFinder(options: ResolveOptions): MainOf {
    return (folder) => {
      const manifest = this.manifests.in(folder);
      return manifest && this.findMain(manifest, options);
    };
  }

  sourceOf(folder: Folder, target: string, options: ResolveOptions): File | undefined {
    if (TYPESCRIPT_SOURCE.test(target) && folder.at(target)) return undefined;
    const configs = this.configs.ofPackage(folder);
    const configured = configuredSource(folder, configs, target, options.find);
    if (configured) return configured;
    const like = sourceAtSamePath(folder, target, options.find);
    // A source that Node cannot run must be compiled, so the target is its output.
    return like && RUNNABLE_NAME.test(like.name) && this.isOwnSource(folder, target)
      ? undefined
      : like;
  }

  /** Whether a file that is named like an output is a source all the same, since nothing builds it. */
  private isOwnSource(folder: Folder, target: string): boolean {
    const { scripts } = this.manifests.in(folder)?.fields ?? {};
    const isBuilt =
      isObject(scripts) && Object.keys(scripts).some((name) => BUILD_SCRIPT.test(name));
    return !isBuilt && mayBeSource(folder, target, findSource);
  }

  private findMain(manifest: Manifest, options: ResolveOptions): File | undefined {
    const targets = manifest.pathsIn(options.mainFields);
    const hints = (): string[] => [...manifest.pathsIn(HINT_FIELDS), './src/index'];
    return this.findAmong(manifest, targets, options, hints);
  }

  /** The built file is tried last, since a fresh clone does not have it. */
  private findAmong(
    { folder }: Manifest,
    targets: string[],
    options: ResolveOptions,
    hints: () => string[],
  ): File | undefined {
    const byHint = (hint: string): File | undefined =>
      this.sourceOf(folder, hint, options) ??
      (isBundle(hint) || hint.endsWith('.d.ts') ? undefined : findSource(folder, hint));
    return firstFile(
      targets,
      (target) =>
        this.sourceOf(folder, target, options) ??
        (isBundle(target) && !isCommitted(folder, target) && !this.isOwnSource(folder, target)
          ? firstFile(hints(), byHint)
          : undefined) ??
        options.find(folder, target),
    );
  }
}

/** A `lib/` folder holds sources if its files are TypeScript, or if the package has no `src/`. */
function isCommitted(folder: Folder, target: string): boolean {
  return TYPESCRIPT_SOURCE.test(target) || (!folder.folder('src') && !!folder.at(target));
}
