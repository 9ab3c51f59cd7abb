// The output of `--packages`.

import { isBuiltin } from 'node:module';
import type { InspectResult } from '../types/inspect.js';
import type { DynamicImport, StaticImport } from '../types/scan.js';
import { formatJson } from './json.js';
import { countFiles } from './progress.js';

/** Not a path, a URL, a `#` import of the package itself, or an alias such as `@/a`, `~/a` or `$lib`. */
const PACKAGE_NAME = /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*(?=$|[/?#])/;
const MAX_COLUMN_WIDTH = 48;

interface PackageUse {
  package: string;
  files: number;
  typeOnly: boolean;
  builtin: boolean;
}

/** Each specifier that a resolver would get, and whether it is only for types. */
function* requestsOf(
  { imports, references }: InspectResult,
  isDeclarationFile: boolean,
): Generator<[string, boolean]> {
  for (const record of imports) {
    if (record.type === 'import-meta' || record.specifier === undefined) continue;
    yield [record.specifier, isDeclarationFile || isForTypes(record)];
  }
  for (const { kind, specifier } of references) {
    if (kind === 'type' || kind === 'jsdoc' || kind === 'reference-types') yield [specifier, true];
    // The other kinds are URLs and paths, which need no `./` to be relative.
    else if (kind === 'require' || kind === 'require-resolve' || kind === 'meta-resolve')
      yield [specifier, false];
  }
}

function isForTypes(record: StaticImport | DynamicImport): boolean {
  if (record.type === 'dynamic') return record.probablyTypeOnly;
  return (
    record.typeOnly ||
    (record.bindings.length > 0 && record.bindings.every(({ typeOnly }) => typeOnly))
  );
}

export class PackageTally {
  private readonly uses = new Map<string, PackageUse>();

  add(file: string, result: InspectResult): void {
    const seen = new Set<string>();
    for (const [specifier, typeOnly] of requestsOf(result, /\.d\.[cm]?ts$/i.test(file))) {
      const builtin = specifier.startsWith('node:') || isBuiltin(specifier);
      const bareName = PACKAGE_NAME.exec(specifier.replace(/^node:/, ''))?.[0];
      if (!bareName) continue;
      const name = builtin ? `node:${bareName}` : bareName;
      const use = this.uses.get(name) ?? { package: name, files: 0, typeOnly, builtin };
      if (!seen.has(name)) use.files++;
      use.typeOnly &&= typeOnly;
      seen.add(name);
      this.uses.set(name, use);
    }
  }

  /** By name, with the built-in modules last. */
  private sorted(): PackageUse[] {
    return [...this.uses.values()].sort(
      (first, second) =>
        Number(first.builtin) - Number(second.builtin) || (first.package < second.package ? -1 : 1),
    );
  }

  *formatJson(): Generator<string> {
    for (const use of this.sorted()) yield* formatJson(use);
  }

  *formatListing(): Generator<string> {
    const uses = this.sorted();
    if (uses.length === 0) yield 'no packages\n';
    const width = uses.reduce(
      (widest, use) => Math.max(widest, Math.min(use.package.length, MAX_COLUMN_WIDTH)),
      0,
    );
    for (const [index, { package: name, files, typeOnly, builtin }] of uses.entries()) {
      if (builtin !== uses[index - 1]?.builtin) yield builtin ? 'Built into Node\n' : 'Packages\n';
      yield `  ${name.padEnd(width)}  ${countFiles(files)}${typeOnly ? ', types only' : ''}\n`;
    }
  }
}
