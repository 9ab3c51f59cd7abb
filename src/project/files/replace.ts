// Replaces several files at once, so that either all of them change or none does.

import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { reasonOf } from './read.js';

const ANY_WRITE_BIT = 0o222;
const PERMISSION_BITS = 0o7777;

export interface Replacement {
  /** The path that an error names. */
  readonly file: string;
  /** It is a real path, so a link to the file stays a link. */
  readonly path: string;
  readonly before: Buffer;
  readonly after: string;
}

export class ReplaceError extends Error {}

const draftOf = (path: string): string => `${path}.${process.pid}.modlex-tmp`;

/** Writes the text beside the file, with the file's mode and owner. To rename it is then atomic. */
function writeDraft(path: string, text: string | Buffer): void {
  const { mode, uid, gid } = statSync(path);
  writeFileSync(draftOf(path), text, { mode, flag: 'wx' });
  const draft = statSync(draftOf(path));
  if (process.getuid?.() === 0 && (draft.uid !== uid || draft.gid !== gid))
    chownSync(draftOf(path), uid, gid);
  chmodSync(draftOf(path), mode & PERMISSION_BITS);
}

function checkReplaceable({ path, before }: Replacement): void {
  // Root may write any file, but the mode still says what the owner wants.
  if (!(statSync(path).mode & ANY_WRITE_BIT)) throw new Error('it is read-only');
  accessSync(path, constants.W_OK);
  if (!readFileSync(path).equals(before)) throw new Error('it has changed since it was read');
}

/** Returns the files that could not be restored. */
function restore(replaced: readonly Replacement[]): string[] {
  return replaced.flatMap(({ file, path, before }) => {
    try {
      writeDraft(path, before);
      renameSync(draftOf(path), path);
      return [];
    } catch {
      return file;
    }
  });
}

/** It throws a `ReplaceError`, after it has put back what it had replaced. */
export function replaceFiles(replacements: readonly Replacement[]): void {
  const replaced: Replacement[] = [];
  let current: Replacement | undefined;
  try {
    for (current of replacements) {
      checkReplaceable(current);
      writeDraft(current.path, current.after);
    }
    for (current of replacements) {
      checkReplaceable(current);
      renameSync(draftOf(current.path), current.path);
      replaced.push(current);
    }
  } catch (error) {
    const stuck = restore(replaced);
    const outcome =
      stuck.length > 0
        ? `these files could not be restored: ${stuck.join(', ')}`
        : 'no file was changed';
    throw new ReplaceError(`${current?.file}: cannot write: ${reasonOf(error)}; ${outcome}`);
  } finally {
    for (const { path } of replacements) rmSync(draftOf(path), { force: true });
  }
}
