// One cached view of the disk. Each folder is listed once, and every lookup is answered from that
// listing, so a name in the wrong letter case is missing on every system.

import { type Dirent, lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, parse, posix, relative } from 'node:path';
import { isRooted, lastNameOf, realPathOf, withSlashes } from './paths.js';
import type { Texts } from './texts.js';

/**
 * A folder with at most this many entries is searched linearly, which is quicker than building an
 * index.
 */
const MAX_SEARCHED = 8;
const WITH_TYPES = { withFileTypes: true } as const;

/** A regular file, at its real path. There is one object for each. */
export class File {
  /** Ids count from 0, so that they can index an array. */
  readonly id: number;
  private shown: string | undefined = undefined;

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
    this.shown ??= this.folder.shownPath + this.name;
    return this.shown;
  }
}

export class Link {
  private followed: File | Folder | null | undefined;

  constructor(
    readonly folder: Folder,
    readonly name: string,
  ) {}

  /** The target is `undefined` if the link is broken or circular. */
  get target(): File | Folder | undefined {
    if (this.followed === undefined)
      this.followed = this.folder.disk.find(this.folder.path + this.name) ?? null;
    return this.followed ?? undefined;
  }
}

/** A path to try, and the folder that it starts at. */
export interface Candidate {
  folder: Folder;
  path: string;
}

export type Entry = File | Folder | Link;

export class Folder {
  /** Why it could not be listed. */
  error: unknown = undefined;
  /**
   * The user has named this folder or something in it, so it belongs to the project even within
   * `node_modules`.
   */
  isNamed = false;
  /** Until the folder is listed, this holds only the entries that were reached by their paths. */
  private known: Entry[] = [];
  private isListed = false;
  private byName: Map<string, Entry> | undefined = undefined;
  private shown: string | undefined = undefined;

  private readonly liesInNodeModules: boolean;

  constructor(
    readonly disk: Disk,
    readonly parent: Folder | undefined,
    readonly name: string,
    /** The real, absolute path, with a trailing slash. */
    readonly path: string,
  ) {
    this.liesInNodeModules = name === 'node_modules' || parent?.liesInNodeModules === true;
  }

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
    if (!this.liesInNodeModules || this.isNamed) return false;
    return this.name === 'node_modules' || this.parent?.isInstalled === true;
  }

  /** Lists the entries, sorted by name. Pipes and devices are left out. */
  entries(): Entry[] {
    if (this.isListed) return this.known;
    this.isListed = true;
    this.disk.listedFolders.push(this);
    const unsaved = this.disk.texts.unsavedUnder(this.path);
    try {
      const dirents = readdirSync(this.path, WITH_TYPES);
      const listing: Entry[] = [];
      const hasReached = this.known.length > 0;
      let isSorted = true;
      for (let index = 0; index < dirents.length; index++) {
        const dirent = dirents[index];
        const { name } = dirent;
        const entry = (hasReached && this.lookUp(name)) || this.create(name, dirent);
        if (entry) listing.push(entry);
        if (index > 0 && dirents[index - 1].name > name) isSorted = false;
      }
      if (!isSorted) listing.sort(byName);
      this.known = listing;
      this.byName = undefined;
    } catch (error) {
      if (unsaved.length === 0) this.error = error;
    }
    for (const path of unsaved) this.enter(path.split('/')[0], path.includes('/') ? FOLDER : FILE);
    if (unsaved.length > 0) this.known.sort(byName);
    return this.known;
  }

  /** Returns the entry of this name, and creates it if it is not known yet. */
  enter(name: string, kind: Kind): Entry | undefined {
    const known = this.lookUp(name);
    const entry = known ?? this.create(name, kind);
    if (entry && !known) {
      this.known.push(entry);
      this.byName?.set(name, entry);
    }
    return entry;
  }

  private create(name: string, kind: Kind): Entry | undefined {
    if (kind.isFile()) return new File(this, name);
    if (kind.isDirectory()) return new Folder(this.disk, this, name, `${this.path}${name}/`);
    if (!kind.isSymbolicLink()) return undefined;
    const ownKind = kindIfItself(this.path + name);
    return ownKind ? this.create(name, ownKind) : new Link(this, name);
  }

  private lookUp(name: string): Entry | undefined {
    const { known } = this;
    if (known.length > MAX_SEARCHED) {
      this.byName ??= indexByName(known);
      return this.byName.get(name);
    }
    for (let index = 0; index < known.length; index++)
      if (known[index].name === name) return known[index];
    return undefined;
  }

  entry(name: string): Entry | undefined {
    const entry = this.lookUp(name);
    if (entry || (this.isListed && !this.error)) return entry;
    this.entries();
    if (!this.error) return this.lookUp(name);
    // A folder without read permission can still be traversed.
    try {
      return this.enter(name, lstatSync(this.path + name));
    } catch {
      return undefined;
    }
  }

  /** Returns the file or folder of this name, following any link. */
  get(name: string): File | Folder | undefined {
    const entry = this.entry(name);
    return entry instanceof Link ? entry.target : entry;
  }

  file(name: string): File | undefined {
    const entry = this.entry(name);
    if (entry === undefined || entry instanceof File) return entry;
    return entry instanceof Link && entry.target instanceof File ? entry.target : undefined;
  }

  folder(name: string): Folder | undefined {
    const entry = this.entry(name);
    if (entry === undefined || entry instanceof Folder) return entry;
    return entry instanceof Link && entry.target instanceof Folder ? entry.target : undefined;
  }

  /** Returns the folder that contains the last segment of a path, which may be absolute. */
  parentFolderOf(path: string): Folder | undefined {
    let folder: Folder | undefined = this;
    let start = 0;
    if (path[0] !== '.' && isRooted(path)) [folder, start] = this.disk.rootOf(path);
    else if (path[0] === '.' && path[1] === '/') start = 2;
    let hasDescended = false;
    for (let end = path.indexOf('/', start); folder && end >= 0; end = path.indexOf('/', start)) {
      const step = path.slice(start, end);
      if (step === '..') {
        folder = folder.parent ?? folder;
      } else if (step !== '.' && step !== '') {
        // Resolvers remove `a/..` from the text of a path, even if `a` is a link or does not exist.
        if (!hasDescended && path.includes('/..', end)) {
          const normal = posix.normalize(`${path.slice(start)}${lastNameOf(path) ? '' : '/'}`);
          if (normal !== path.slice(start)) return folder.parentFolderOf(normal);
        }
        hasDescended = true;
        folder = folder.folder(step);
      }
      start = end + 1;
    }
    const endsInParent = path.length === start + 2 && path.endsWith('..');
    return endsInParent ? (folder?.parent ?? folder) : folder;
  }

  /** Looks up a path exactly as it is written, without trying extensions. */
  at(path: string): File | Folder | undefined {
    const parent = this.parentFolderOf(path);
    const name = lastNameOf(path);
    return name ? parent?.get(name) : parent;
  }

  folderAt(path: string): Folder | undefined {
    return this.parentFolderOf(`${path || '.'}/`);
  }

  /** Makes a deleted file appear again at its absolute path. The real disk is not changed. */
  restoreFile(path: string): File | undefined {
    const [root, start] = this.disk.rootOf(path);
    const steps = path.slice(start).split('/');
    let entry: Entry | undefined = root;
    for (const [index, step] of steps.entries()) {
      if (!(entry instanceof Folder)) return undefined;
      const folder: Folder = entry;
      entry = folder.get(step) ?? folder.enter(step, index < steps.length - 1 ? FOLDER : FILE);
    }
    return entry instanceof File ? entry : undefined;
  }
}

/**
 * Windows lists every reparse point as a link, including OneDrive's, which resolve to themselves.
 */
function kindIfItself(path: string): Kind | undefined {
  try {
    return withSlashes(realpathSync.native(path)) === path ? statSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function byName(first: Entry, second: Entry): number {
  return first.name < second.name ? -1 : 1;
}

function indexByName(entries: Entry[]): Map<string, Entry> {
  const index = new Map<string, Entry>();
  for (let count = 0; count < entries.length; count++)
    index.set(entries[count].name, entries[count]);
  return index;
}

type Kind = Pick<Dirent | Stats, 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

const FILE: Kind = { isFile: () => true, isDirectory: () => false, isSymbolicLink: () => false };
const FOLDER: Kind = { isFile: () => false, isDirectory: () => true, isSymbolicLink: () => false };

export class Disk {
  fileCount = 0;
  readonly listedFolders: Folder[] = [];
  readonly settingsRead = new Set<File>();
  private readonly roots = new Map<string, Folder>();
  private currentFolder: Folder | undefined;

  constructor(
    private readonly currentPath: string,
    readonly texts: Texts,
  ) {}

  /** Reads a config or a manifest. This view of the disk is outdated once such a file changes. */
  readSetting(file: File): Buffer {
    this.settingsRead.add(file);
    return this.texts.read(file.path);
  }

  get current(): Folder {
    this.currentFolder ??= this.open(this.currentPath) as Folder;
    return this.currentFolder;
  }

  /** The root of an absolute path, and the length of its name there. */
  rootOf(path: string): [Folder, number] {
    const name = path[0] === '/' && path[1] !== '/' ? '/' : parse(path).root;
    const root = this.roots.get(name) ?? new Folder(this, undefined, '', name);
    this.roots.set(name, root);
    return [root, name.length];
  }

  /** Splits an absolute path at the last folder before its final segment or its first `*`. */
  candidateAt(path: string): Candidate {
    let [folder, start] = this.rootOf(path);
    for (let end = path.indexOf('/', start); end >= 0; end = path.indexOf('/', start)) {
      const step = path.slice(start, end);
      const inner = step.includes('*') ? undefined : folder.folder(step);
      if (!inner) break;
      folder = inner;
      start = end + 1;
    }
    return { folder, path: `./${path.slice(start)}` };
  }

  /** Looks up a path that the user has named, and throws if it does not exist. */
  open(path: string): File | Folder | undefined {
    const found = this.reach(path);
    let folder = found instanceof File ? found.folder : found;
    for (; folder && !folder.isNamed; folder = folder.parent) folder.isNamed = true;
    return found;
  }

  /** Looks up a path in the operating system's own notation. */
  find(path: string): File | Folder | undefined {
    try {
      return this.reach(path);
    } catch {
      return undefined;
    }
  }

  /** Looks up a path without listing the folders along it. */
  private reach(path: string): File | Folder | undefined {
    const absolute = path === '' || isAbsolute(path) ? path : `${this.currentPath}/${path}`;
    const real = realPathOf(absolute);
    const kind = this.texts.isUnsaved(real) ? FILE : statSync(absolute);
    const [root, start] = this.rootOf(real);
    const steps = real.slice(start).split('/').filter(Boolean);
    let entry: Entry | undefined = root;
    for (const [index, step] of steps.entries())
      if (entry instanceof Folder)
        entry = entry.enter(step, index < steps.length - 1 ? FOLDER : kind);
    return entry instanceof Link ? undefined : entry;
  }
}
