export interface Place {
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
}

/** Returns a function from an offset to its place. Ask in rising order, and the text is read once. */
export function placeFinder(source: string): (offset: number) => Place {
  const lineEnds = /\r\n?|[\n\u2028\u2029]/g;
  let line = 1;
  let lineStart = 0;
  let hasNextLine = lineEnds.test(source);
  return (offset) => {
    while (hasNextLine && lineEnds.lastIndex <= offset) {
      line++;
      lineStart = lineEnds.lastIndex;
      hasNextLine = lineEnds.test(source);
    }
    return { line, column: offset - lineStart + 1 };
  };
}
