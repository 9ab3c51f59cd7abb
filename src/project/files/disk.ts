// One cached view of the disk. Each folder is listed once, and every lookup is answered from that
// listing, so a name in the wrong letter case is missing on every system.

import { type Dirent, lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { parse, posix, relative } from 'node:path';
import { isRooted, lastNameOf, withSlashes } from './paths.js';

/** A regular file, at its real path. There is one object for each. */
export class File {
  /** Counts from 0, so that it can index a list. */
  readonly id: number;

  constructor(
    readonly folder: Folder,
    readonly name: string,
  ) {
    this.id = folder.disk.fileCount++;
  }

  get path(): string {
    return this.folder.path + this.name;
  }

  /** Its path from the current folder. */
  get shownPath(): string {
    return this.folder.shownPath + this.name;
  }
}

export class Link {
  private followed: File | Folder | null | undefined;

  constructor(
    readonly folder: Folder,
    readonly name: string,
  ) {}

  /** Nothing for a link that is broken or leads in a circle. */
  get target(): File | Folder | undefined {
    if (this.followed === undefined)
      this.followed = this.folder.disk.find(this.folder.path + this.name) ?? null;
    return this.followed ?? undefined;
  }
}

export type Entry = File | Folder | Link;

export class Folder {
  /** Why it could not be listed. */
  error: unknown;
  /** The user has named it or something in it, so it is the project's even within `node_modules`. */
  isNamed = false;
  private readonly known = new Map<string, Entry>();
  private listing: Entry[] | undefined;
  private shown: string | undefined;

  constructor(
    readonly disk: Disk,
    readonly parent: Folder | undefined,
    readonly name: string,
    /** Absolute and real, with a closing slash. */
    readonly path: string,
  ) {}

  /** Its path from the current folder, with a closing slash unless it is empty. */
  get shownPath(): string {
    if (this.shown !== undefined) return this.shown;
    const { current } = this.disk;
    if (this.parent && !current.path.startsWith(this.path))
      this.shown = `${this.parent.shownPath}${this.name}/`;
    else this.shown = withSlashes(relative(current.path, this.path)).replace(/(?<=[^/])$/, '/');
    return this.shown;
  }

  get isInstalled(): boolean {
    return !this.isNamed && (this.name === 'node_modules' || Boolean(this.parent?.isInstalled));
  }

  /** By name. Pipes and devices are left out. */
  entries(): Entry[] {
    if (this.listing) return this.listing;
    const listing: Entry[] = [];
    try {
      for (const dirent of readdirSync(this.path, { withFileTypes: true })) {
        const entry = this.enter(dirent.name, dirent);
        if (entry) listing.push(entry);
      }
    } catch (error) {
      this.error = error;
    }
    this.listing = listing.sort((first, second) => (first.name < second.name ? -1 : 1));
    return listing;
  }

  /** The entry of this name, which is made if it is not known yet. */
  enter(name: string, kind: Kind): Entry | undefined {
    let entry = this.known.get(name);
    if (entry) return entry;
    if (kind.isFile()) entry = new File(this, name);
    else if (kind.isDirectory()) entry = new Folder(this.disk, this, name, `${this.path}${name}/`);
    else if (kind.isSymbolicLink()) entry = new Link(this, name);
    if (entry) this.known.set(name, entry);
    return entry;
  }

  entry(name: string): Entry | undefined {
    const entry = this.known.get(name);
    if (entry || (this.listing && !this.error)) return entry;
    this.entries();
    if (!this.error) return this.known.get(name);
    // A folder that may not be listed can still be passed through.
    try {
      return this.enter(name, lstatSync(this.path + name));
    } catch {
      return undefined;
    }
  }

  /** What the name stands for, behind any link. */
  get(name: string): File | Folder | undefined {
    const entry = this.entry(name);
    return entry instanceof Link ? entry.target : entry;
  }

  file(name: string): File | undefined {
    const found = this.get(name);
    return found instanceof File ? found : undefined;
  }

  folder(name: string): Folder | undefined {
    const found = this.get(name);
    return found instanceof Folder ? found : undefined;
  }

  /** The folder that a path leads to, if its last name is left out. The path may be absolute. */
  holderOf(path: string): Folder | undefined {
    let folder: Folder | undefined = this;
    let start = 0;
    if (isRooted(path)) [folder, start] = this.disk.rootOf(path);
    let hasDescended = false;
    while (folder && start < path.length) {
      const end = path.indexOf('/', start);
      const step = end < 0 ? path.slice(start) : path.slice(start, end);
      if (step === '..') {
        folder = folder.parent ?? folder;
      } else if (step !== '.' && step !== '') {
        if (end < 0) break;
        // Resolvers take `a/..` away as text, whatever `a` is.
        if (!hasDescended && path.includes('/..', end)) {
          const normal = posix.normalize(`${path.slice(start)}${lastNameOf(path) ? '' : '/'}`);
          if (normal !== path.slice(start)) return folder.holderOf(normal);
        }
        hasDescended = true;
        folder = folder.folder(step);
      }
      if (end < 0) break;
      start = end + 1;
    }
    return folder;
  }

  /** What a path leads to, just as it is written. */
  at(path: string): File | Folder | undefined {
    const holder = this.holderOf(path);
    const name = lastNameOf(path);
    return name ? holder?.get(name) : holder;
  }

  folderAt(path: string): Folder | undefined {
    return this.holderOf(`${path || '.'}/`);
  }

  /** The last folder that there is on the way to an absolute path. */
  deepestOn(path: string): Folder {
    let [folder, start] = this.disk.rootOf(path);
    for (const step of path.slice(start).split('/')) {
      const inner = folder.folder(step);
      if (!inner) break;
      folder = inner;
    }
    return folder;
  }

  /** Takes a file to be at this absolute path, though there is none. */
  imagine(path: string): File | undefined {
    const [root, start] = this.disk.rootOf(path);
    const steps = path.slice(start).split('/');
    let entry: Entry | undefined = root;
    for (const [index, step] of steps.entries()) {
      if (!(entry instanceof Folder)) return undefined;
      const folder: Folder = entry;
      entry = folder.get(step);
      if (entry) continue;
      entry = folder.enter(step, index < steps.length - 1 ? FOLDER : FILE);
      if (entry) folder.entries().push(entry);
    }
    return entry instanceof File ? entry : undefined;
  }
}

type Kind = Pick<Dirent | Stats, 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

const FILE: Kind = { isFile: () => true, isDirectory: () => false, isSymbolicLink: () => false };
const FOLDER: Kind = { isFile: () => false, isDirectory: () => true, isSymbolicLink: () => false };

export class Disk {
  fileCount = 0;
  private readonly roots = new Map<string, Folder>();
  private currentFolder: Folder | undefined;

  constructor(private readonly currentPath: string = '.') {}

  get current(): Folder {
    this.currentFolder ??= this.open(this.currentPath) as Folder;
    return this.currentFolder;
  }

  /** The root of an absolute path, and the length of its name there. */
  rootOf(path: string): [Folder, number] {
    const name = parse(path).root;
    const root = this.roots.get(name) ?? new Folder(this, undefined, '', name);
    this.roots.set(name, root);
    return [root, name.length];
  }

  /** For a path that the user has named. It throws if there is nothing there. */
  open(path: string): File | Folder | undefined {
    const found = this.reach(path);
    let folder = found instanceof File ? found.folder : found;
    for (; folder && !folder.isNamed; folder = folder.parent) folder.isNamed = true;
    return found;
  }

  /** What lies behind a path of the system. */
  find(path: string): File | Folder | undefined {
    try {
      return this.reach(path);
    } catch {
      return undefined;
    }
  }

  /** It lists no folder on the way. */
  private reach(path: string): File | Folder | undefined {
    const real = withSlashes(realpathSync.native(path));
    const kind = statSync(real);
    const [root, start] = this.rootOf(real);
    const steps = real.slice(start).split('/').filter(Boolean);
    let entry: Entry | undefined = root;
    for (const [index, step] of steps.entries())
      if (entry instanceof Folder)
        entry = entry.enter(step, index < steps.length - 1 ? FOLDER : kind);
    return entry instanceof Link ? undefined : entry;
  }
}
