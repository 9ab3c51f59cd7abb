import type { Problem } from '../../errors/causes.js';

/** Why one file could not be read, decoded or lexed. The other files are still read. */
export class FileProblem extends Error {
  constructor(
    message: string,
    /**
     * The decoded text of the file, used to show the position. It is absent if the file was not
     * read.
     */
    readonly text?: string,
    readonly offset: number = 0,
    /** The lexer's own error, for a caller that adds advice of its own. */
    readonly ofLexer?: Problem,
  ) {
    super(message);
  }
}

export function asFileProblem(error: unknown): FileProblem {
  return error instanceof FileProblem ? error : new FileProblem(String(error));
}
