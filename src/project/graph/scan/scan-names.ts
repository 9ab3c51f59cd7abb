// The deeper level of a file's record: its names, and when they are read. It takes every token of
// the file, so only the files that a question needs are scanned so.

import { inspect } from '../../../api/inspect.js';
import type { InspectResult } from '../../../types/inspect.js';
import type { ImportBinding, Reexport, ReexportAll, StaticImport } from '../../../types/scan.js';
import { withoutQueryMarks } from '../../files/paths.js';
import { remember } from '../../remember.js';
import type { ConfigFields } from '../../settings/config-fields.js';
import { COMPONENT_NAME, Erasure } from './erasure.js';
import { lexSource } from './source.js';

/** Stands for all names of a module, as a namespace or `export *` takes them. */
export const ALL_NAMES = '*';

/** A dependency of the first level is known by `from`, the offset at which it starts. */
export interface ImportedName {
  readonly from: number;
  /** The name in the other module, or `null` for its namespace. */
  readonly importName: string | null;
}

export interface ImportRecord {
  readonly isErased: boolean;
  /** It is an `import defer` or an `import source`, so its target does not run. */
  readonly hasPhase: boolean;
  /** The target's names that are left after compiling. */
  readonly names: readonly string[];
}

/** A `'function'` is a declaration, which is set before any module runs. */
export type ExportRecord = 'value' | 'function' | 'type' | ImportedName;

export interface ReadRecord extends ImportedName {
  readonly localName: string;
  readonly member: string | null;
  readonly start: number;
}

export interface NameRecord {
  /** Each import declaration and `export … from`, by `from`. */
  readonly imports: ReadonlyMap<number, ImportRecord>;
  /** `undefined` for CommonJS, whose names are known only when it has run. */
  readonly exports: ReadonlyMap<string, ExportRecord> | undefined;
  /** The `from` of each `export *`. */
  readonly stars: readonly number[];
  readonly readsAtLoad: readonly ReadRecord[];
  /** The `from` of each `require` outside every function. */
  readonly requiresAtLoad: ReadonlySet<number>;
}

export function scanNames(source: Buffer, filename: string, options: ConfigFields): NameRecord {
  const erasure = new Erasure(filename, options);
  const result = lexSource(inspect, source, {
    filename: withoutQueryMarks(filename),
    uses: !erasure.keepsUnused,
    atLoad: true,
    decoratorMetadata: options.emitDecoratorMetadata ?? options.lacksBase,
    strictNullChecks: options.strictNullChecks ?? options.strict,
    forGraph: true,
  });
  const requiresAtLoad = new Set<number>();
  const stars: number[] = [];
  for (const { kind, start, atLoad } of result.references) {
    if (atLoad) requiresAtLoad.add(start);
    // A component passes on the names of a script that it has in another file.
    if (kind === 'script' && hasOwnScriptFile(filename)) stars.push(start);
  }
  for (const entry of result.exports)
    if (entry.type === 'reexport-all') stars.push(result.imports[entry.importIndex].start);
  return {
    imports: importsOf(result, erasure),
    exports: exportsOf(result, filename),
    stars,
    readsAtLoad: readsOf(result),
    requiresAtLoad,
  };
}

/** Whether a `<script src>` is compiled into the file's module, and not fetched by a browser. */
export function hasOwnScriptFile(filename: string): boolean {
  return filename.endsWith('.vue');
}

function isStatic(request: InspectResult['imports'][number]): request is StaticImport {
  return request.type === 'static' || request.type === 'reexport-star';
}

function importsOf({ imports, exports }: InspectResult, erasure: Erasure): NameRecord['imports'] {
  const passedOn = new Map<number, (Reexport | ReexportAll)[]>();
  for (const entry of exports)
    if (entry.type !== 'direct') remember(passedOn, entry.importIndex, () => []).push(entry);
  const records = new Map<number, ImportRecord>();
  imports.forEach((request, index) => {
    if (!isStatic(request)) return;
    const { bindings, start, phase } = request;
    const all = bindings.length > 0 ? bindings : (passedOn.get(index) ?? []);
    const names: string[] = [];
    for (const entry of all) {
      if ('localName' in entry ? erasure.keepsBinding(entry) : !entry.typeOnly)
        names.push(('importName' in entry ? entry.importName : null) ?? ALL_NAMES);
    }
    const isErased = erasure.erases(request, all, names.length);
    records.set(start, { isErased, hasPhase: phase !== null, names });
  });
  return records;
}

function exportsOf(result: InspectResult, filename: string): NameRecord['exports'] {
  const records = new Map<string, ExportRecord>();
  // Their compilers add a default export.
  if (COMPONENT_NAME.test(filename)) records.set('default', 'value');
  else if (filename.endsWith('.mdx')) records.set('default', 'function');
  else if (result.commonjs || !result.hasModuleSyntax) return undefined;
  for (const entry of result.exports) {
    if (entry.type === 'reexport-all') continue;
    // A type and a value may share a name.
    if (entry.typeOnly) records.set(entry.name, records.get(entry.name) ?? 'type');
    else if (entry.type === 'direct') records.set(entry.name, entry.hoisted ? 'function' : 'value');
    else {
      const from = result.imports[entry.importIndex].start;
      records.set(entry.name, { from, importName: entry.importName });
    }
  }
  return records;
}

function readsOf({ imports, readsAtLoad = [] }: InspectResult): ReadRecord[] {
  if (readsAtLoad.length === 0) return [];
  const bindings = new Map<string, [from: number, ImportBinding]>();
  for (const request of imports.filter(isStatic))
    for (const binding of request.bindings)
      bindings.set(binding.localName, [request.start, binding]);
  return readsAtLoad.map(({ localName, member, start }) => {
    const [from, { importName }] = bindings.get(localName) as [number, ImportBinding];
    return { from, importName, localName, member, start };
  });
}
