// A script's dependencies, sorted into the forms that precinct tells apart.

import { type Dependency, dependencies, inspect } from '../../entries/inspect.js';
import type { InspectResult } from '../../types/inspect.js';
import { NeedsTree } from './options.js';

export interface Script {
  source: string;
  inspected: InspectResult;
  /** Declarations, and `import()` in code and in types. */
  imports: Dependency[];
  /** Calls of `require` and `require.main.require`, with any argument. */
  requires: Dependency[];
  defines: Dependency[];
}

/** By this name precinct knows a `require`, and not by a variable that holds `createRequire(…)`. */
const CALLS = ['require', 'require.main.require', 'define'];
const IMPORT_KINDS = ['import', 'reexport', 'dynamic', 'dynamic-glob', 'type'];

/** No text between a callee and its argument is longer, unless it has comments. */
const MAX_CALL_HEAD = 200;
const NEW_CALL = /\bnew\s+[\w.]+\s*\(\s*['"`]?$/;
const OPTIONAL_CALL = /\?\.[\w.\s]*\(\s*['"`]?$/;
const IMPORT_OF_PARENTHESIZED = /\([\s(]*(?:'[^']*'|"[^"]*")\s*\)/y;

export function isPrecededBy(pattern: RegExp, source: string, start: number): boolean {
  return pattern.test(source.slice(Math.max(start - MAX_CALL_HEAD, 0), start));
}

/** `pattern` is sticky. */
export function standsAt(pattern: RegExp, source: string, start: number): boolean {
  pattern.lastIndex = start;
  return pattern.test(source);
}

/** With no `lang` it is JavaScript, JSX or Flow. Throws a `ParseError` for a fault anywhere. */
export function readScript(source: string, lang?: 'ts' | 'tsx'): Script {
  const inspected = inspect(source, { lang });
  const script: Script = { source, inspected, imports: [], requires: [], defines: [] };
  const isPlainCall = ({ start }: Dependency): boolean =>
    !isPrecededBy(NEW_CALL, source, start) &&
    (lang !== undefined || !isPrecededBy(OPTIONAL_CALL, source, start));
  // A computed `require` is reported for its name in `calls` and as itself, and an alias only so.
  let previous: Dependency | undefined;
  // Watching names takes time, and most modules have none of these.
  const calls = /require|define|\\u/.test(source) ? CALLS : undefined;
  for (const entry of dependencies(source, { lang, calls, computed: true })) {
    const { kind, callee, start } = entry;
    const isAliasOrFirst = kind === 'computed' && callee === 'require' && previous?.start !== start;
    previous = entry;
    if (IMPORT_KINDS.includes(kind) || callee === 'import') {
      if (callee && standsAt(IMPORT_OF_PARENTHESIZED, source, start))
        throw new NeedsTree('import() of a string in parentheses');
      script.imports.push(entry);
    } else if (callee && CALLS.includes(callee) && !isAliasOrFirst && isPlainCall(entry)) {
      (callee === 'define' ? script.defines : script.requires).push(entry);
    }
  }
  return script;
}
