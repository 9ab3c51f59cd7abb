/** Why one file could not be read, decoded or lexed. The command goes on with the next. */
export class FileProblem extends Error {
  constructor(
    message: string,
    /** The file, decoded as far as it can be, to show the place in. None if it was not read. */
    readonly text?: string,
    readonly offset: number = 0,
  ) {
    super(message);
  }
}
