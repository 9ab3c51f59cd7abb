import type { Problem } from '../../errors/causes.js';

/** Why one file could not be read, decoded or lexed. The other files are still read. */
export class FileProblem extends Error {
  constructor(
    message: string,
    /** The file, decoded as far as it can be, to show the place in. None if it was not read. */
    readonly text?: string,
    readonly offset: number = 0,
    /** What the lexer has said, for a caller that has advice of its own to add. */
    readonly ofLexer?: Problem,
  ) {
    super(message);
  }
}

export function asFileProblem(error: unknown): FileProblem {
  return error instanceof FileProblem ? error : new FileProblem(String(error));
}
