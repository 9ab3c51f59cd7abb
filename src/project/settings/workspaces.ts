// Which packages are the project's own: workspaces of npm, Yarn and pnpm, and linked folders.

import { Folder, Link } from '../files/disk.js';
import { splitGlob, visitMatches } from '../files/matching.js';
import { globs } from '../libraries.js';
import type { Manifest, Manifests } from './manifests.js';
import { hasExports } from './package-maps.js';
import { isObject, isStringList, type OnFault, SettingsFile } from './settings-file.js';

const LINKED_FOLDER = /^(?:(?:file|link|portal):|workspace:(?=\.))(.*)$/s;
const RENAMED_WORKSPACE = /^workspace:(@?[^@]+)@/;
/** These say that a package comes from elsewhere, whatever workspace has its name. */
const FOREIGN = /^(?:npm|jsr|git(?:\+\w+)?|github|https?):/;

/** The members of one root, by name, and those of the roots above it. */
interface Root {
  members: Map<string, Manifest>;
  /** Its own too, and those of members with no name. */
  folders: Set<Folder>;
  outer: Root | undefined;
}

export class Workspaces {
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
        return linked && !linked.isInstalled ? this.manifests.in(linked) : undefined;
      }
      if (FOREIGN.test(range)) return undefined;
      // A package that is no member is installed on its own.
      if (!range.startsWith('workspace:') && !this.isMember(above.folder)) return undefined;
      return this.memberNamed(RENAMED_WORKSPACE.exec(range)?.[1] ?? name, folder);
    }
    return this.memberNamed(name, folder);
  }

  membersStartingWith(startOfName: string, folder: Folder): Manifest[] {
    const members: Manifest[] = [];
    for (let root = this.rootOf(folder); root; root = root.outer)
      for (const [name, member] of root.members)
        if (name.startsWith(startOfName)) members.push(member);
    return members;
  }

  private isMember(folder: Folder): boolean {
    for (let root = this.rootOf(folder); root; root = root.outer)
      if (root.folders.has(folder)) return true;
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
    const patterns = this.patternsIn(folder);
    const outer = this.rootOf(folder.parent);
    const root = patterns ? { ...this.membersOf(folder, patterns), outer } : outer;
    this.rootsByFolder.set(folder, root);
    return root;
  }

  private patternsIn(folder: Folder): string[] | null | undefined {
    const file = folder.file('pnpm-workspace.yaml');
    const ofPnpm =
      file && new SettingsFile(file, 'workspaces', this.onFault).field(['packages'], isStringList);
    const source = this.manifests.in(folder)?.source;
    const keys = isObject(source?.fields.workspaces) ? ['workspaces', 'packages'] : ['workspaces'];
    return ofPnpm ?? source?.field(keys, isStringList);
  }

  private membersOf(root: Folder, written: string[]): Omit<Root, 'outer'> {
    const patterns = written.map((pattern) =>
      pattern.replace(/^(!?)\.\//, '$1').replace(/\/+$/, ''),
    );
    const negated = patterns.filter((pattern) => /^!./.test(pattern)).map((one) => one.slice(1));
    const isLeftOut = negated.length > 0 ? globs()(negated) : undefined;
    const members = new Map<string, Manifest>();
    const folders = new Set([root]);
    const add = (folder: unknown, path: string): void => {
      if (!(folder instanceof Folder) || isLeftOut?.(path)) return;
      const manifest = this.manifests.in(folder);
      folders.add(folder);
      if (manifest?.name && !members.has(manifest.name)) members.set(manifest.name, manifest);
    };
    for (const pattern of patterns.filter((one) => one[0] !== '!')) {
      const [start, rest] = splitGlob(pattern);
      const base = root.folderAt(start);
      if (!base) continue;
      // `a/**` names `a` too, and `.` the root.
      if (rest === '**' || rest === '.') add(base, start);
      visitMatches(base, rest, (entry, path) =>
        add(entry instanceof Link ? entry.target : entry, start + path),
      );
    }
    return { members, folders };
  }
}
