// The one source of every file's text: unsaved text if there is some, and otherwise the disk.

import { readFile, readWholeFile } from './read.js';

/** The new text of each file, by its real path. With `undefined`, the file is read from the disk. */
export type TextChanges = ReadonlyMap<string, Buffer | undefined>;

export class Texts {
  constructor(private readonly unsaved: ReadonlyMap<string, Buffer> = new Map()) {}

  with(changes: TextChanges): Texts {
    const unsaved = new Map(this.unsaved);
    for (const [path, text] of changes) {
      if (text) unsaved.set(path, text);
      else unsaved.delete(path);
    }
    return new Texts(unsaved);
  }

  isUnsaved(path: string): boolean {
    return this.unsaved.has(path);
  }

  /** The paths of the unsaved files under a folder, starting at that folder. */
  unsavedUnder(folder: string): string[] {
    if (this.unsaved.size === 0) return [];
    return [...this.unsaved.keys()].flatMap((path) =>
      path.startsWith(folder) ? path.slice(folder.length) : [],
    );
  }

  /** The bytes last only until the next call, since all files are read into one buffer. */
  readIntoSharedBuffer(path: string): Buffer {
    return (this.unsaved.size > 0 && this.unsaved.get(path)) || readFile(path, true);
  }

  read(path: string): Buffer {
    return this.unsaved.get(path) ?? readWholeFile(path);
  }
}
