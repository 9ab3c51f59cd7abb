// The quick scan, which every file of a graph gets. It finds the file's dependencies.

import FRAMEWORKS from '#frameworks';
import { dependencies } from '../../../api/dependencies.js';
import type { Dependency } from '../../../types/dependencies.js';
import type { FileOptions } from '../../files/lex.js';
import { withoutQueryMarks } from '../../files/paths.js';
import { scanTestLoads, type TestLoads } from './scan-test-loads.js';
import { lexSource } from './source.js';

/** For each package of a framework, the keys that count in a file that imports it. */
const KEYS_BY_PACKAGE = FRAMEWORKS.flatMap(({ packages, keys }) =>
  keys ? packages.map((name) => ({ name, keys })) : [],
);

const MAX_GLOB_OPTIONS_LENGTH = 1000;
const COMMENTS = /\/\/[^\n]*|\/\*.*?\*\//gs;

/** Plain data, which nothing changes, and which may come from another thread. */
export interface FileRecord {
  readonly dependencies: readonly Dependency[];
  /** The source's length, by which a later reading can tell that the file has changed. */
  readonly size: number;
  /** It has an `import()` and an `await`, so it may wait for another module while it loads. */
  readonly mayAwaitImport: boolean;
  readonly testLoads: TestLoads | undefined;
}

export function scanFile(
  source: Buffer,
  filename: string,
  calls: readonly string[] | undefined,
  findsTestLoads: boolean,
): FileRecord {
  const options: FileOptions = {
    filename: withoutQueryMarks(filename),
    computed: true,
    calls,
    withGraphDetails: true,
  };
  const list = lexSource(dependencies, source, options);
  const keys = frameworkKeysIn(source, list);
  const all = keys ? lexSource(dependencies, source, { ...options, keys }) : list;
  for (const { globCall, end } of all) if (globCall) globCall.isEager = isEagerGlob(source, end);
  return {
    dependencies: all,
    size: source.length,
    mayAwaitImport: list.some(isDynamic) && source.includes('await'),
    testLoads: findsTestLoads ? scanTestLoads(source, options.filename) : undefined,
  };
}

/** `end` is that of the call's last pattern. With a query, the files are imported as text or as URLs. */
function isEagerGlob(source: Buffer, end: number): boolean {
  const rest = source.toString('latin1', end + 1, end + MAX_GLOB_OPTIONS_LENGTH);
  const options = /^[\s,\]]*\{[^)]*/.exec(rest.replace(COMMENTS, ''))?.[0] ?? '';
  return /\beager['"]?\s*:\s*true\b/.test(options) && !/\b(?:query|as)['"]?\s*:/.test(options);
}

const isDynamic = ({ kind }: Dependency): boolean => kind === 'dynamic';

/** Watching keys makes the lexer slower, so only a file that may have some is lexed for them. */
function frameworkKeysIn(source: Buffer, list: Dependency[]): readonly string[] | undefined {
  for (let count = 0; count < KEYS_BY_PACKAGE.length; count++) {
    const { name, keys } = KEYS_BY_PACKAGE[count];
    for (let index = 0; index < list.length; index++)
      if (list[index].specifier === name && keys.some((key) => source.includes(key))) return keys;
  }
  return undefined;
}
