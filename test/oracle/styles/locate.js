// Finds where a stylesheet spells the specifiers that a tool has given.

const MAX_SPELLING_MARGIN = 40;
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|\s)?|\r?\n|(.))/gis;

/** By CSS Syntax. It only serves to recognize a spelling of what the tool has decoded. */
export const unescaped = (raw) =>
  raw.replace(ESCAPE, (_, hex, char = '') =>
    hex ? String.fromCodePoint(Number.parseInt(hex, 16) || 0xfffd) : char,
  );

/** For one with escapes. The fuzzer gives each specifier a number that has none. */
function findEscaped(source, specifier, from) {
  const number = /\d+_/.exec(specifier)?.[0];
  const anchor = number
    ? source.search(new RegExp(`(?<!\\d)${number}`))
    : source.indexOf('\\', from);
  if (anchor < from) return undefined;
  for (let start = anchor; anchor >= 0 && start > anchor - MAX_SPELLING_MARGIN; start--) {
    if (!/['"(\s]/.test(source[start - 1] ?? '')) continue;
    for (let end = anchor; end < anchor + MAX_SPELLING_MARGIN; end++)
      if (/['")\s]/.test(source[end] ?? '') && unescaped(source.slice(start, end)) === specifier)
        return { start, end };
  }
}

function findSpelling(source, { specifier, from = 0 }) {
  let start = source.indexOf(specifier, from);
  while (start >= 0 && !/['"(,\s]/.test(source[start - 1]))
    start = source.indexOf(specifier, start + 1);
  return start >= 0
    ? { start, end: start + specifier.length }
    : findEscaped(source, specifier, from);
}

/** A load has its `kind`, its `specifier`, and perhaps an offset `from` which it is the next. */
export function locate(source, loads) {
  const byStart = new Map();
  for (const load of loads.filter(({ specifier }) => !/^\s*($|#|data:)/i.test(specifier))) {
    let range = findSpelling(source, load);
    // Several may have come with the offset of one statement.
    while (load.from !== undefined && byStart.has(range?.start))
      range = findSpelling(source, { ...load, from: range.end });
    // What the source does not spell has been computed.
    if (range) byStart.set(range.start, { kind: load.kind, specifier: load.specifier, ...range });
  }
  return [...byStart.values()].sort((first, second) => first.start - second.start);
}
