// Writes to the terminal, and keeps a file's text from controlling it.

import { once } from 'node:events';
import { unprintables } from './unicode.js';

/** A quick test, which most text passes. */
const BEYOND_ASCII = /[^ -~]/;
/** Output is gathered into writes of about this length. */
const WRITE_LENGTH = 1 << 16;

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

let pending = '';

/** Returns false if the reader is behind. */
function flush(): boolean {
  const text = pending;
  pending = '';
  return text === '' || process.stdout.write(text);
}

/** Takes the output in pieces, since all of it may be too much to hold. */
export async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    pending += piece;
    // Waiting for a slow reader is also when a closed pipe is noticed.
    if (pending.length >= WRITE_LENGTH && !flush()) await once(process.stdout, 'drain');
  }
  if (process.stdout.isTTY) flush();
}

/** Writes to standard error, after all that has been printed. */
export function printError(text: string): void {
  flush();
  if (text) process.stderr.write(text);
}

export function warn(message: string): void {
  printError(`${escapeControls(message)}\n`);
}

export function refuseUsage(message: string): never {
  printError(`modlex: ${escapeControls(message)}\nTry 'modlex --help'.\n`);
  process.exit(WRONG_USAGE);
}

export function exitOnWriteErrors(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has seen enough.
      if (error.code === 'EPIPE') process.exit();
      if (stream === process.stdout)
        process.stderr.write(`modlex: cannot write: ${error.message}\n`);
      process.exit(FAILED);
    });
  }
}
