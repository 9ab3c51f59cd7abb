// Which packages have files for several platforms, as `a.ios.js` and `a.android.js` are.

import FRAMEWORKS from '#frameworks';
import type { Folder } from '../files/disk.js';
import type { Framework } from '../framework.js';
import { remember } from '../remember.js';
import type { Manifest } from '../settings/manifests.js';
import type { Workspaces } from '../settings/workspaces.js';

const WITH_PLATFORMS = FRAMEWORKS.filter(({ platforms }) => platforms);
const SUFFIXES = WITH_PLATFORMS.flatMap(({ platforms = [], assetSuffixes = [] }) => [
  ...platforms.flat(),
  ...assetSuffixes,
]);
const VARIANT_NAME = new RegExp(`^(.+?)(?:${SUFFIXES.join('|').replaceAll('.', '\\.')})\\.`);

export class PlatformUsers {
  private readonly byRoot = new Map<object, Map<Folder, Framework>>();
  private readonly stems = new Map<Folder, Set<string>>();

  constructor(private readonly workspaces: Workspaces) {}

  /** The framework of an application that depends on the workspace in this folder, and so builds it. */
  builderOf(folder: Folder): Framework | undefined {
    const members = this.workspaces.membersAround(folder);
    return members && remember(this.byRoot, members, () => this.findBuilt(members)).get(folder);
  }

  /** Whether the folder has a file of this name, without its extension, for some platform or screen. */
  hasVariants(folder: Folder, stem: string): boolean {
    const list = (): Set<string> =>
      new Set(folder.entries().flatMap(({ name }) => VARIANT_NAME.exec(name)?.[1] ?? []));
    return remember(this.stems, folder, list).has(stem);
  }

  private findBuilt(members: ReadonlyMap<string, Manifest>): Map<Folder, Framework> {
    const built = new Map<Folder, Framework>();
    for (const framework of WITH_PLATFORMS) {
      const users = new Set(
        [...members.values()].filter((manifest) =>
          framework.packages.some((name) => manifest.rangeOf(name) !== undefined),
        ),
      );
      // Iterating over a `Set` also visits the items that are added during the loop.
      for (const manifest of users) {
        built.set(manifest.folder, framework);
        for (const name of manifest.listDependencies())
          if (members.has(name)) users.add(members.get(name) as Manifest);
      }
    }
    return built;
  }
}
