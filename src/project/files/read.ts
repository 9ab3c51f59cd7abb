// Reads the bytes of a file.

import { closeSync, constants, openSync, readFileSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { FileProblem } from './file-problem.js';

const { O_RDONLY } = constants;
/** All files are read into this buffer, which saves a `stat` call and an allocation for each. */
let scratch = Buffer.allocUnsafeSlow(1 << 20);
/** The lexer accepts no longer source, and a device such as `/dev/zero` never ends. */
const MAX_FILE_BYTES = 1 << 30;

/**
 * Node decodes a file name that is not UTF-8 with U+FFFD, and then cannot open the file by that
 * name.
 */
export function isMisnamed({ code, path }: NodeJS.ErrnoException): boolean {
  return code === 'ENOENT' && path !== undefined && path.includes('\ufffd');
}

export function readProblem(error: unknown): FileProblem {
  if (isMisnamed(error as NodeJS.ErrnoException))
    return new FileProblem('cannot read: its name is not UTF-8; rename it');
  return new FileProblem(`cannot read: ${reasonOf(error)}`);
}

/** Returns the operating system's description of an error, without its code and path. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

function readToEnd(descriptor: number, isRegular: boolean): Buffer {
  for (let length = 0; length < MAX_FILE_BYTES; ) {
    if (length === scratch.length) scratch = Buffer.concat([scratch], 2 * length);
    const count = readSync(descriptor, scratch, length, scratch.length - length, null);
    length += count;
    // A regular file fills the buffer unless it has ended, which saves a second call.
    if (count === 0 || (isRegular && length < scratch.length)) return scratch.subarray(0, length);
  }
  throw new Error('the file is 1 GiB or larger');
}

/** The returned bytes are valid only until the next call. */
export function readFile(path: string, isRegular: boolean = false): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, O_RDONLY);
    return readToEnd(descriptor, isRegular);
  } catch (error) {
    throw readProblem(error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Reads a regular file into a buffer of its own, which later reads do not overwrite. */
export function readWholeFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw readProblem(error);
  }
}
