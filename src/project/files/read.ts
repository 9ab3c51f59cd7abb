// Reads the bytes of a file.

import { closeSync, constants, openSync, readFileSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { FileProblem } from './file-problem.js';

const { O_RDONLY } = constants;
/** Every file is read into this, which saves asking for each one's size and allocating it. */
let scratch = Buffer.allocUnsafeSlow(1 << 20);
/** No text that fits the lexer takes more, and a device such as `/dev/zero` has no end. */
const MAX_FILE_BYTES = 1 << 30;

/** Node gives a name that is not UTF-8 with U+FFFD in it, and then finds no such file. */
export function isMisnamed({ code, path }: NodeJS.ErrnoException): boolean {
  return code === 'ENOENT' && path !== undefined && path.includes('\ufffd');
}

export function readProblem(error: unknown): FileProblem {
  if (isMisnamed(error as NodeJS.ErrnoException))
    return new FileProblem('cannot read: its name is not UTF-8; rename it');
  return new FileProblem(`cannot read: ${reasonOf(error)}`);
}

/** The system's own words for an error, without its code and path. */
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
  throw new Error('the file has a gigabyte or more');
}

/** The bytes last only until the next call. */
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

/** For a regular file that is read while the bytes of another are in use. */
export function readWholeFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw readProblem(error);
  }
}
