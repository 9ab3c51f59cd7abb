// A script's records, sorted into the forms that precinct tells apart.

import type { InspectOptions, InspectResult, Reference } from '../../types/inspect.js';
import type { Import } from '../../types/scan.js';
import { leaveIf } from './options.js';

type Range = { start: number; end: number };

export interface Script {
  /** That of the whole file, for a script of Vue's too. */
  source: string;
  result: InspectResult;
  /** Declarations and `import()`. */
  imports: Import[];
  /** Those within types and ambient modules. */
  typeImports: Reference[];
  /** Calls of `require` and `require.main.require`, with any argument. */
  requires: Reference[];
  defines: Reference[];
}

/** By this name precinct knows a `require`, and not by a variable that holds `createRequire(…)`. */
const CALLS = ['require', 'require.main.require', 'define'];
/** precinct does not count `new require('a')` or `require?.('a')`, and does count `(require)('a')`. */
const ODD_CALL =
  /\bnew\s+(?:require|define)\s*[(.]|\b(?:require|main|define)\s*(?:\?\.\s*(?:\(|main|require)|\)\s*\()/;

export function standsAt(sticky: RegExp, source: string, start: number): boolean {
  sticky.lastIndex = start;
  return sticky.test(source);
}

/** Watching names takes time, and most modules have none of these. */
export function optionsFor(source: string): InspectOptions {
  return /require|define|\\u/.test(source) ? { calls: CALLS, computed: true } : {};
}

/** The records of a range of the source. */
export function scriptOf(source: string, result: InspectResult, range?: Range): Script {
  const { start = 0, end = source.length } = range ?? {};
  const isInside = (record: Range): boolean => record.start >= start && record.start < end;
  const imports = result.imports.filter((one) => one.type !== 'import-meta' && isInside(one));
  const references = result.references.filter(isInside);
  // A computed `require` is reported for its name in `calls` and as itself, and an alias only so.
  const callsOf = (name: string): Reference[] =>
    references.filter(
      ({ kind, callee, start: at }, index) =>
        callee?.endsWith(name) &&
        (kind === 'call' || callee !== 'require' || references[index - 1]?.start === at),
    );
  const isOddImport = ({ type, start: at }: Import): boolean =>
    type === 'dynamic' && source[at] === '(';
  leaveIf(imports.some(isOddImport), 'import() of a string in parentheses');
  leaveIf(ODD_CALL.test(source.slice(start, end)), 'it may have an unusual call of require');
  const typeImports = references.filter(({ kind }) => kind === 'type');
  const [requires, defines] = ['require', 'define'].map(callsOf);
  return { source, result, imports, typeImports, requires, defines };
}
