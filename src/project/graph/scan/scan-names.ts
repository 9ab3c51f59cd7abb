// The deep scan, which finds a file's names and what its code does at load. It reads far more than
// the quick scan, so a file gets it only when a question needs it.

import { inspect } from '../../../api/inspect.js';
import type { InspectResult } from '../../../types/inspect.js';
import type { Reexport, ReexportAll, StaticImport } from '../../../types/scan.js';
import { withoutQueryMarks } from '../../files/paths.js';
import { remember } from '../../remember.js';
import type { ConfigFields } from '../../settings/config-fields.js';
import type { Binding } from './code/events.js';
import { DEFAULT_BINDING, type ModuleCode, readModuleCode } from './code/module-code.js';
import { ScriptText } from './code/outline.js';
import { COMPONENT_NAME, Erasure, emitsMetadata, TYPESCRIPT_NAME } from './erasure.js';
import { lexSource } from './source.js';

/** Stands for all names of a module, as a namespace or `export *` takes them. */
export const ALL_NAMES = '*';

/** These match the text around a name, in which `\0` stands for the name. */
const INLINED = /(?<!\w)\0\s*(?:[.[]|$)|(?:default|export\s*=)\s*\0/;
const INLINED_OR_ANNOTATED = new RegExp(`${INLINED.source}|[:|&(]\\s*\\0`);
const USE_CONTEXT = 80;

const NO_TYPES: ReadonlyMap<string, ImportedName> = new Map();
const NO_REEXPORTS: readonly (Reexport | ReexportAll)[] = [];

/** `from` is the offset of a specifier, which identifies its dependency in the quick scan. */
export interface ImportedName {
  readonly from: number;
  /** The name in the other module, or `null` for its namespace. */
  readonly importName: string | null;
}

export interface ImportRecord {
  readonly isErased: boolean;
  /** It is an `import defer` or an `import source`, so its target does not run. */
  readonly hasPhase: boolean;
  /** It is an `import a = require()`, which runs where it stands. */
  readonly isRequire: boolean;
  /** It has no names, as in `import 'a'`. */
  readonly isBare: boolean;
  /** The module exports some name of it. */
  readonly isReexported: boolean;
  /** The target's names that are left after compiling. */
  readonly names: readonly string[];
  /** For each of those, the name under which the module binds or re-exports it. */
  readonly localNames: readonly string[];
}

/** An export is a type, a name that the module declares, or a name that it imports. */
export type ExportRecord = 'type' | Binding | ImportedName;

export interface NameRecord {
  /** Each import declaration and `export … from`, by `from`. */
  readonly imports: ReadonlyMap<number, ImportRecord>;
  /** The imported names that are left after compiling, by their local names. */
  readonly importedNames: ReadonlyMap<string, ImportedName>;
  /** It is empty for CommonJS, whose exports are in `code`. */
  readonly exports: ReadonlyMap<string, ExportRecord>;
  /** Where each type comes from that is marked as one and re-exported. */
  readonly reexportedTypes: ReadonlyMap<string, ImportedName>;
  /** The `from` of each `export *`, and of each `require` whose exports are all re-exported. */
  readonly stars: readonly number[];
  /** The module sets its exports by running code, as `exports.a = b` and `export =` do. */
  readonly isCommonjs: boolean;
  readonly code: ModuleCode;
}

/** The first stage of the deep scan. It is enough to tell which imports a compiler keeps. */
export interface ImportScan {
  /** `isRequire` is not known yet at this stage. */
  readonly imports: NameRecord['imports'];
  /** Whether the file may use this imported name only as a type or a `const enum` would be used. */
  mayBeInlined(localName: string): boolean;
  /** The second stage, which reads the file's code. It may throw a `FileProblem`. */
  readNames(): NameRecord;
}

export function scanImports(source: Buffer, filename: string, options: ConfigFields): ImportScan {
  const erasure = new Erasure(filename, options);
  const lexerOptions = {
    filename: withoutQueryMarks(filename),
    uses: !erasure.keepsUnused,
    outline: true,
    decoratorMetadata: emitsMetadata(options),
    strictNullChecks: options.strictNullChecks ?? options.strict,
    withGraphDetails: true,
  };
  const result = lexSource(inspect, source, lexerOptions);
  const text = new ScriptText(source, lexerOptions, result);
  const imports = importsOf(result, erasure);
  return {
    imports,
    mayBeInlined: (localName) =>
      mayBeInlined(text.bytes, localName, lexerOptions.decoratorMetadata),
    readNames: () => namesOf(result, text, filename, imports),
  };
}

/** A `const enum` is read only by its members, and a type is kept only by metadata or an export. */
function mayBeInlined(text: string, localName: string, hasMetadata: boolean): boolean {
  if (!/^\w+$/.test(localName)) return true;
  const use = hasMetadata ? INLINED_OR_ANNOTATED : INLINED;
  const { length } = localName;
  for (
    let start = text.indexOf(localName);
    start >= 0;
    start = text.indexOf(localName, start + length)
  ) {
    const [before, after] = [
      text.slice(Math.max(start - USE_CONTEXT, 0), start),
      text.slice(start + length, start + length + USE_CONTEXT),
    ];
    if (use.test(`${before}\0${after}`)) return true;
  }
  return false;
}

function namesOf(
  result: InspectResult,
  text: ScriptText,
  filename: string,
  scanned: NameRecord['imports'],
): NameRecord {
  const code = readModuleCode(text, result.outline ?? []);
  const isComponent = COMPONENT_NAME.test(filename) || filename.endsWith('.mdx');
  const imports = new Map(scanned);
  const importedNames = new Map<string, ImportedName>();
  for (const request of result.imports) {
    const record = scanned.get(request.start);
    if (!record || !isStatic(request) || request.phase !== null) continue;
    let keptCount = 0;
    for (const { importName, localName } of request.bindings) {
      if (record.localNames[keptCount] !== localName) continue;
      keptCount++;
      // The code declares the name of `import a = require('b')` as a variable.
      if (importName === null && code.bindings.has(localName))
        imports.set(request.start, { ...record, isRequire: true });
      else importedNames.set(localName, { from: request.start, importName });
    }
  }
  return {
    imports,
    importedNames,
    exports: exportsOf(result, filename, code, text.bytes.length),
    reexportedTypes: reexportedTypesOf(result),
    stars: starsOf(result, filename),
    isCommonjs:
      !isComponent &&
      (!result.hasModuleSyntax || (code.replacement !== undefined && result.exports.length === 0)),
    code,
  };
}

function reexportedTypesOf({ imports, exports }: InspectResult): NameRecord['reexportedTypes'] {
  const types = exports.filter(
    (entry): entry is Reexport => entry.type === 'reexport' && entry.typeOnly,
  );
  if (types.length === 0) return NO_TYPES;
  return new Map(
    types.map(({ name, importIndex, importName }) => [
      name,
      { from: imports[importIndex].start, importName },
    ]),
  );
}

function starsOf(
  { imports, exports, references, commonjs }: InspectResult,
  filename: string,
): number[] {
  const stars: number[] = [];
  for (const { kind, specifier, start } of references) {
    // A component re-exports the names of a script that it has in another file.
    if (kind === 'script' && hasOwnScriptFile(filename)) stars.push(start);
    if (kind === 'require' && commonjs?.reexports.includes(specifier)) stars.push(start);
  }
  for (const entry of exports)
    if (entry.type === 'reexport-all') stars.push(imports[entry.importIndex].start);
  return stars;
}

/** Whether a `<script src>` is compiled into the file's module, and not fetched by a browser. */
export function hasOwnScriptFile(filename: string): boolean {
  return filename.endsWith('.vue');
}

function isStatic(request: InspectResult['imports'][number]): request is StaticImport {
  return request.type === 'static' || request.type === 'reexport-star';
}

function importsOf({ imports, exports }: InspectResult, erasure: Erasure): NameRecord['imports'] {
  const reexports = new Map<number, (Reexport | ReexportAll)[]>();
  for (const entry of exports)
    if (entry.type !== 'direct') remember(reexports, entry.importIndex, () => []).push(entry);
  const records = new Map<number, ImportRecord>();
  imports.forEach((request, index) => {
    if (!isStatic(request)) return;
    const { bindings, start, phase } = request;
    const ownReexports = reexports.get(index) ?? NO_REEXPORTS;
    const names: string[] = [];
    const localNames: string[] = [];
    for (let count = 0; count < bindings.length; count++) {
      const { importName, localName } = bindings[count];
      if (!erasure.keepsBinding(bindings[count])) continue;
      names.push(importName ?? ALL_NAMES);
      localNames.push(localName);
    }
    for (const entry of bindings.length > 0 ? NO_REEXPORTS : ownReexports) {
      if (entry.typeOnly) continue;
      names.push(('importName' in entry ? entry.importName : null) ?? ALL_NAMES);
      localNames.push('name' in entry ? entry.name : ALL_NAMES);
    }
    const isErased = erasure.erases(
      request,
      bindings.length > 0 ? bindings : ownReexports,
      names.length,
    );
    const isReexported = ownReexports.length > 0;
    records.set(start, {
      isErased,
      hasPhase: phase !== null,
      isRequire: false,
      isBare: bindings.length === 0 && !isReexported,
      isReexported,
      names,
      localNames,
    });
  });
  return records;
}

function exportsOf(
  result: InspectResult,
  filename: string,
  { bindings }: ModuleCode,
  size: number,
): NameRecord['exports'] {
  const records = new Map<string, ExportRecord>();
  const atEnd = (kind: Binding['kind']): Binding => ({ kind, readyAt: size, value: undefined });
  // The compiler of a component adds a default export, which is set after the script has run.
  if (COMPONENT_NAME.test(filename)) records.set('default', atEnd('lexical'));
  else if (filename.endsWith('.mdx')) records.set('default', atEnd('function'));
  for (const entry of result.exports) {
    if (entry.type === 'reexport-all') continue;
    // A type and a value may share a name.
    if (entry.typeOnly) records.set(entry.name, records.get(entry.name) ?? 'type');
    else if (entry.type === 'direct') {
      // In TypeScript, a listed name that no code declares is a type, as in `type A = B; export { A }`.
      const undeclared = TYPESCRIPT_NAME.test(filename) ? 'type' : atEnd('var');
      records.set(entry.name, bindings.get(entry.localName ?? DEFAULT_BINDING) ?? undeclared);
    } else {
      const from = result.imports[entry.importIndex].start;
      records.set(entry.name, { from, importName: entry.importName });
    }
  }
  return records;
}
