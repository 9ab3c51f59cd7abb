// `MODLEX_TRACE`, by which a user can prove that a tool runs on a stand-in.

function isTracing(): boolean {
  try {
    return Boolean(process.env.MODLEX_TRACE);
  } catch {
    // A browser has no `process`, and Deno may deny access to it.
    return false;
  }
}

export function trace(line: string): void {
  if (isTracing()) process.stderr.write(`${line}\n`);
}

/**
 * With the variable set, it says on standard error that it is loaded, since a tool may never call
 * its lexer, and again at the first call. Without it, this is `lex`.
 */
export function traced<Arguments extends unknown[], Result>(
  lex: (...args: Arguments) => Result,
  peer: string,
): (...args: Arguments) => Result {
  if (!isTracing()) return lex;
  trace(`modlex is loaded for ${peer}`);
  let hasSpoken = false;
  return (...args) => {
    if (!hasSpoken) trace(`modlex is lexing for ${peer}`);
    hasSpoken = true;
    return lex(...args);
  };
}
