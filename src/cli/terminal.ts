// Writes to the terminal, and keeps a file's text from controlling it. It writes to the descriptors
// itself, since Node's streams take a new process several milliseconds to load.

import { fstatSync, writeSync } from 'node:fs';
import { unprintables } from './unicode.js';

/** A quick test, which most text passes. */
const BEYOND_ASCII = /[^ -~]/;
/** Output is gathered into writes of about this length. */
const WRITE_LENGTH = 1 << 16;
const RETRY_MS = 1;

export const FAILED = 1;
const WRONG_USAGE = 2;

/** The escapes are JSON's too, so this is safe to apply to a line of JSON. */
export function escapeControls(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text;
  return text.replace(
    unprintables(),
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

class Channel {
  private knownToBeTerminal: boolean | undefined;

  constructor(
    private readonly descriptor: number,
    private readonly name: 'stdout' | 'stderr',
  ) {}

  get isTerminal(): boolean {
    this.knownToBeTerminal ??= this.mayBeTerminal() && process[this.name].isTTY === true;
    return this.knownToBeTerminal;
  }

  /** It returns when the reader has taken all of it. */
  write(text: string): void {
    // Only the stream knows how the console of Windows takes text.
    if (process.platform === 'win32' && this.isTerminal) return void process[this.name].write(text);
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(this.descriptor, bytes, written);
      } catch (error) {
        this.recoverFrom(error as NodeJS.ErrnoException);
      }
    }
  }

  private mayBeTerminal(): boolean {
    try {
      return fstatSync(this.descriptor).isCharacterDevice();
    } catch {
      return true;
    }
  }

  private recoverFrom({ code, message }: NodeJS.ErrnoException): void {
    // Another program has made the pipe one that does not wait.
    if (code === 'EAGAIN')
      return void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    // A reader such as `head` has seen enough.
    if (code === 'EPIPE' || code === 'ECONNRESET') process.exit();
    if (this === output) errors.write(`modlex: cannot write: ${message}\n`);
    process.exit(FAILED);
  }
}

export const output = new Channel(1, 'stdout');
export const errors = new Channel(2, 'stderr');

let pending = '';

export function flush(): void {
  const text = pending;
  pending = '';
  if (text) output.write(text);
}

/** Takes the output in pieces, since all of it may be too much to hold. */
export function print(pieces: Iterable<string>): void {
  for (const piece of pieces) {
    pending += piece;
    if (pending.length >= WRITE_LENGTH) flush();
  }
  if (output.isTerminal) flush();
}

/** Writes to standard error, after all that has been printed. */
export function printError(text: string): void {
  flush();
  errors.write(text);
}

export function warn(message: string): void {
  printError(`${escapeControls(message)}\n`);
}

export function refuseUsage(message: string): never {
  printError(`modlex: ${escapeControls(message)}\nTry 'modlex --help'.\n`);
  process.exit(WRONG_USAGE);
}
