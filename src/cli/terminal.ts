// Writes to the terminal, and keeps a file's text from controlling it.

import { once } from 'node:events';

/** Controls, line separators, the marks that reorder text, and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Cs}]/gu;
/** Output is gathered into writes of about this length. */
const WRITE_LENGTH = 1 << 16;

export const FILE_FAILED = 1;
export const WRONG_USAGE = 2;

/** The escapes are JSON's too, so this is safe to apply to a line of JSON. */
export function escapeControls(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Waits for a slow reader, which is also when a closed pipe is noticed. */
async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Takes the output in pieces, since all of it may be too much to hold. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let pending = '';
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < WRITE_LENGTH) continue;
    await write(pending);
    pending = '';
  }
  await write(pending);
}

export function exitOnWriteErrors(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has seen enough.
      if (error.code === 'EPIPE') process.exit();
      if (stream === process.stdout)
        process.stderr.write(`modlex: cannot write: ${error.message}\n`);
      process.exit(FILE_FAILED);
    });
  }
}
