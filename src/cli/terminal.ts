// Writes to the terminal, and escapes control characters from files. It writes to the file
// descriptors directly, since Node's streams take several milliseconds to load.

import { fstatSync, writeSync } from 'node:fs';
import { unprintables } from './unicode.js';

/** Most text is printable ASCII and needs no escaping, which this quick test shows. */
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

  /** Blocks until all of the text has been written. */
  write(text: string): void {
    // The Windows console needs an encoding that only Node's stream handles.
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
    // Another process has made the pipe non-blocking.
    if (code === 'EAGAIN')
      return void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    // The reader, such as `head`, has closed the pipe.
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
