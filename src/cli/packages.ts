// The output of `--packages`.

import type { Dependency } from '../types/dependencies.js';
import { formatJson } from './json.js';
import { declarationsFor, typesPackageOf } from './manifests.js';
import { BUILTIN_PREFIX, mayNamePackage, packagesOf } from './package-names.js';
import { countFiles } from './progress.js';

const MAX_COLUMN_WIDTH = 48;

interface PackageUse {
  package: string;
  files: number;
  typeOnly: boolean;
  builtin: boolean;
  declared: boolean;
}

export class PackageTally {
  private readonly uses = new Map<string, PackageUse>();

  add(file: string, dependencies: Dependency[]): void {
    const candidates = dependencies.filter(mayNamePackage);
    if (candidates.length === 0) return;
    const isDeclared = declarationsFor(file);
    const seen = new Set<string>();
    for (const dependency of candidates) {
      const { typeOnly } = dependency;
      for (const name of packagesOf(dependency, isDeclared)) {
        const use = this.useOf(name);
        if (!seen.has(name)) use.files++;
        seen.add(name);
        use.typeOnly &&= typeOnly;
        use.declared &&=
          use.builtin || isDeclared(name) || (typeOnly && isDeclared(typesPackageOf(name)));
      }
    }
  }

  private useOf(name: string): PackageUse {
    const builtin = name.startsWith(BUILTIN_PREFIX);
    const use = this.uses.get(name) ?? {
      package: name,
      files: 0,
      typeOnly: true,
      builtin,
      declared: true,
    };
    this.uses.set(name, use);
    return use;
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
    for (const [index, { package: name, files, typeOnly, builtin, declared }] of uses.entries()) {
      if (builtin !== uses[index - 1]?.builtin) yield builtin ? 'Built into Node\n' : 'Packages\n';
      const notes = (typeOnly ? ', types only' : '') + (declared ? '' : ', not declared');
      yield `  ${name.padEnd(width)}  ${countFiles(files)}${notes}\n`;
    }
  }
}
