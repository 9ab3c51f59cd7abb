// The configs of one folder, with those that they refer to.

import type { Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import type { Config } from './config.js';

/**
 * A folder with more configs than this gets an index, since testing each file against each is too
 * slow.
 */
const MAX_SEARCHED = 8;

export class Level {
  /** For each folder, the indexes of the configs that may include a file under it. */
  private byFolder: Map<string, number[]> | undefined;

  constructor(
    readonly folder: Folder,
    /** Each config comes after the configs that it references. */
    readonly configs: Config[],
    /** No folder above this one has a config. */
    readonly isOutermost: boolean,
  ) {}

  /** Returns the configs that may include a file of this folder, in order. */
  configsFor(folder: Folder): Config[] {
    const { configs } = this;
    if (configs.length <= MAX_SEARCHED) return configs;
    this.byFolder ??= this.indexByFolder();
    const positions: number[] = [];
    for (let above: Folder | undefined = folder; above; above = above.parent)
      for (const position of this.byFolder.get(above.path) ?? []) positions.push(position);
    return positions.sort((first, second) => first - second).map((position) => configs[position]);
  }

  private indexByFolder(): Map<string, number[]> {
    const byFolder = new Map<string, number[]>();
    for (const [position, { heldFolders }] of this.configs.entries())
      for (const path of heldFolders) remember(byFolder, path, () => []).push(position);
    return byFolder;
  }
}
