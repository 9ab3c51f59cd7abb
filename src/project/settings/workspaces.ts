// Which packages are the project's own: workspaces, and dependencies that are paths.

import type { Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import type { Manifest, Manifests } from './manifests.js';
import { hasExports } from './package-maps.js';
import type { OnFault } from './settings-file.js';
import { type Member, membersListedIn } from './workspace-lists.js';

const LINKED_FOLDER = /^(?:(?:file|link|portal):|(?:workspace:)?(?=\.\.?(?:\/|$)|\/))(.*)$/s;
const RENAMED_WORKSPACE = /^workspace:(@?[^@]+)@/;
/**
 * A version with one of these prefixes is installed from elsewhere, even if a workspace has the
 * name.
 */
const FOREIGN = /^(?:npm|jsr|git(?:\+\w+)?|github|https?):/;

/** The members of one root, by name, and those of the roots above it. */
interface Root {
  members: Map<string, Manifest>;
  /** These include the root's own folder, and the folders of members without a name. */
  folders: Map<Folder, Member>;
  outer: Root | undefined;
}

export class Workspaces {
  private readonly lists = new Map<Folder, [Member[] | undefined]>();
  private readonly rootsByFolder = new Map<Folder, Root | undefined>();

  constructor(
    private readonly manifests: Manifests,
    private readonly onFault: OnFault,
  ) {}

  /** The project's own package that this name stands for in this folder. */
  packageNamed(name: string, folder: Folder): Manifest | undefined {
    for (let above = this.manifests.nearest(folder); above; above = above.outer()) {
      const range = above.rangeOf(name);
      if (above.name === name && (range === undefined || hasExports(above))) return above;
      if (range === undefined) continue;
      const path = LINKED_FOLDER.exec(range)?.[1];
      if (path !== undefined) {
        const linked = above.folder.folderAt(path);
        return linked && !linked.isInstalled ? this.manifests.ofLinked(linked) : undefined;
      }
      if (FOREIGN.test(range)) return undefined;
      // A package that is not a workspace member is installed separately.
      if (!range.startsWith('workspace:') && !this.linksLocally(above.folder, name))
        return undefined;
      return this.memberNamed(RENAMED_WORKSPACE.exec(range)?.[1] ?? name, folder);
    }
    return this.memberNamed(name, folder);
  }

  /** The workspaces of the nearest root above a folder, by name. */
  membersAround(folder: Folder): ReadonlyMap<string, Manifest> | undefined {
    return this.rootOf(folder)?.members;
  }

  membersStartingWith(startOfName: string, folder: Folder): Manifest[] {
    const members: Manifest[] = [];
    for (let root = this.rootOf(folder); root; root = root.outer)
      for (const [name, member] of root.members)
        if (name.startsWith(startOfName)) members.push(member);
    return members;
  }

  private linksLocally(folder: Folder, name: string): boolean {
    for (let root = this.rootOf(folder); root; root = root.outer) {
      const member = root.folders.get(folder);
      if (member) return !member.decoupled?.includes(name);
    }
    return false;
  }

  private memberNamed(name: string, folder: Folder): Manifest | undefined {
    for (let root = this.rootOf(folder); root; root = root.outer) {
      const member = root.members.get(name);
      if (member) return member;
    }
    return undefined;
  }

  private rootOf(folder: Folder | undefined): Root | undefined {
    if (!folder) return undefined;
    if (this.rootsByFolder.has(folder)) return this.rootsByFolder.get(folder);
    const [listed] = this.listIn(folder);
    const outer = this.rootOf(folder.parent);
    const root = listed ? { ...this.membersOf(folder, listed), outer } : outer;
    this.rootsByFolder.set(folder, root);
    return root;
  }

  private listIn(folder: Folder): [Member[] | undefined] {
    return remember(this.lists, folder, () => [
      membersListedIn(folder, this.manifests, this.onFault),
    ]);
  }

  private membersOf(root: Folder, listed: Member[]): Omit<Root, 'outer'> {
    const members = new Map<string, Manifest>();
    const folders = new Map(listed.map((member) => [member.folder, member]));
    // A member's own workspaces count too. Iterating over a `Map` also visits the entries added
    // meanwhile.
    for (const folder of folders.keys()) {
      for (const manifest of [this.manifests.in(folder), this.manifests.denoIn(folder)])
        if (manifest?.name && !members.has(manifest.name)) members.set(manifest.name, manifest);
      for (const inner of this.listIn(folder)[0] ?? [])
        if (!folders.has(inner.folder)) folders.set(inner.folder, inner);
    }
    if (!folders.has(root)) folders.set(root, { folder: root });
    return { members, folders };
  }
}
