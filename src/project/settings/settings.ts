// The disk, and all that a project's configs and manifests say, each read when it is first needed.

import { Disk } from '../files/disk.js';
import { Texts } from '../files/texts.js';
import { Configs } from './configs.js';
import { Manifests } from './manifests.js';
import { PackageScopes } from './package-scopes.js';
import type { OnFault } from './settings-file.js';
import { Workspaces } from './workspaces.js';

export class Settings {
  readonly disk: Disk;
  readonly manifests: Manifests;
  readonly workspaces: Workspaces;
  readonly packageScopes: PackageScopes;
  readonly configs: Configs;

  constructor(onFault: OnFault, currentFolder: string = process.cwd(), texts: Texts = new Texts()) {
    this.disk = new Disk(currentFolder, texts);
    this.manifests = new Manifests(onFault);
    this.workspaces = new Workspaces(this.manifests, onFault);
    this.packageScopes = new PackageScopes(this.manifests);
    this.configs = new Configs(this, onFault);
  }
}
