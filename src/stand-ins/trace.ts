// `MODLEX_TRACE`, by which a user can prove that a tool runs on a stand-in.

type Parse<Result> = (source: string, name?: string) => Result;

function isTracing(): boolean {
  try {
    return Boolean(process.env.MODLEX_TRACE);
  } catch {
    // A browser has no `process`, and Deno may deny access to it.
    return false;
  }
}

/** With the variable set, the first call says so on standard error. Without it, this is `parse`. */
export function traced<Result>(parse: Parse<Result>, peer: string): Parse<Result> {
  if (!isTracing()) return parse;
  let hasSpoken = false;
  return (source, name) => {
    if (!hasSpoken) process.stderr.write(`modlex is lexing for ${peer}\n`);
    hasSpoken = true;
    return parse(source, name);
  };
}
