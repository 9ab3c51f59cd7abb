// Finds a file in a package of the project's own, by `exports`, `imports` or `main`.

import type { File, Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import type { Configs } from '../settings/configs.js';
import type { Manifest, Manifests } from '../settings/manifests.js';
import { hasExports, mappedTargets } from '../settings/package-maps.js';
import type { Manner } from './manners.js';
import { isBundle, sourceOfOutput } from './outputs.js';
import { type MainOf, scriptFinder } from './scripts.js';

/** Which tool will load a package is not known, so these count where no other condition fits. */
const LAST_CONDITIONS = ['node', 'module', 'browser', 'import', 'require', 'development', 'types'];
/** These name a package's entry too, and may be closer to its source than a bundle's name is. */
const HINT_FIELDS = ['source', 'types', 'typings'];

const findSource = scriptFinder();

function firstFile(paths: string[], find: (path: string) => File | undefined): File | undefined {
  for (const path of paths) {
    const file = find(path);
    if (file) return file;
  }
  return undefined;
}

export class OwnPackages {
  private readonly found = new Map<Manner, Map<string, [File | undefined]>>();

  constructor(
    private readonly manifests: Manifests,
    private readonly configs: Configs,
  ) {}

  /** What `exports` or `imports` gives for a path within the package, or for a `#name`. */
  targetsOf(manifest: Manifest, request: string, { conditions }: Manner): string[] {
    let targets = mappedTargets(manifest, request, conditions);
    for (let count = 1; targets.length === 0 && count <= LAST_CONDITIONS.length; count++)
      targets = mappedTargets(manifest, request, [
        ...conditions,
        ...LAST_CONDITIONS.slice(0, count),
      ]);
    return targets;
  }

  /** `within` is what follows the package's name and its slash. */
  find(manifest: Manifest, within: string, manner: Manner): File | undefined {
    const answers = remember(this.found, manner, () => new Map());
    return remember(answers, `${manifest.file.id} ${within}`, () => [
      this.findAnew(manifest, within, manner),
    ])[0];
  }

  private findAnew(manifest: Manifest, within: string, manner: Manner): File | undefined {
    if (hasExports(manifest)) return this.findMapped(manifest, within, manner);
    const { folder } = manifest;
    if (within === '') return this.findMain(manifest, manner) ?? manner.find(folder, './index');
    return (
      this.sourceOf(folder, within, manner) ?? manner.find(folder, within, this.mainFinder(manner))
    );
  }

  findMapped(manifest: Manifest, request: string, manner: Manner): File | undefined {
    return this.findAmong(manifest, this.targetsOf(manifest, request, manner), manner, () => [
      ...mappedTargets(manifest, request, ['source', 'types', ...manner.conditions]),
      ...(request === '' ? manifest.pathsIn(HINT_FIELDS) : []),
      `./src/${request.replace(/^#/, '') || 'index'}`,
    ]);
  }

  /** For a path that leads to the folder of a package. */
  mainFinder(manner: Manner): MainOf {
    return (folder) => {
      const manifest = this.manifests.in(folder);
      return manifest && this.findMain(manifest, manner);
    };
  }

  sourceOf(folder: Folder, target: string, manner: Manner): File | undefined {
    const configs = this.configs.ofPackage(folder);
    return sourceOfOutput(folder, configs, target, manner.find);
  }

  private findMain(manifest: Manifest, manner: Manner): File | undefined {
    const targets = manifest.pathsIn(manner.mainFields);
    const hints = (): string[] => [...manifest.pathsIn(HINT_FIELDS), './src/index'];
    return this.findAmong(manifest, targets, manner, hints);
  }

  /** The output itself comes last, since a fresh clone does not have it. */
  private findAmong(
    { folder }: Manifest,
    targets: string[],
    manner: Manner,
    hints: () => string[],
  ): File | undefined {
    const byHint = (hint: string): File | undefined =>
      this.sourceOf(folder, hint, manner) ??
      (isBundle(hint) || hint.endsWith('.d.ts') ? undefined : findSource(folder, hint));
    return firstFile(
      targets,
      (target) =>
        this.sourceOf(folder, target, manner) ??
        (isBundle(target) && !isCommitted(folder, target)
          ? firstFile(hints(), byHint)
          : undefined) ??
        manner.find(folder, target),
    );
  }
}

/** A `lib/` may hold the sources themselves, as it does if they are TypeScript or there is no `src/`. */
function isCommitted(folder: Folder, target: string): boolean {
  return /(?<!\.d)\.[cm]?tsx?$/.test(target) || (!folder.folder('src') && !!folder.at(target));
}
