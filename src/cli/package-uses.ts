// The places where a file uses a package, for `--packages` and `--uses`.

import type { Dependency } from '../types/dependencies.js';
import { declarationsFor, typesPackageOf } from './manifests.js';
import { BUILTIN_PREFIX, mayNamePackage, mentionsOf } from './package-names.js';

export interface PackageUse {
  name: string;
  request: string;
  dependency: Dependency;
  declared: boolean;
}

export type IsWanted = (name: string) => boolean;

/** Some that are not declared may yet be aliases. */
export function packageUsesOf(
  file: string,
  dependencies: Dependency[],
  isWanted: IsWanted,
): PackageUse[] {
  const uses: PackageUse[] = [];
  const candidates = dependencies.filter(mayNamePackage);
  if (candidates.length === 0) return uses;
  const isDeclared = declarationsFor(file);
  for (const dependency of candidates) {
    for (const { name, request } of mentionsOf(dependency, file, isDeclared)) {
      if (!isWanted(name)) continue;
      const declared =
        name.startsWith(BUILTIN_PREFIX) ||
        isDeclared(name) ||
        (dependency.typeOnly && isDeclared(typesPackageOf(name)));
      uses.push({ name, request, dependency, declared });
    }
  }
  return uses;
}

export function areDeclared(uses: PackageUse[]): boolean {
  return uses.every((use) => use.declared);
}

/** The readers of configs take some milliseconds to load, which a sound project is spared. */
let aliases: typeof import('./aliases.js') | undefined;

export async function withoutAliases(file: string, uses: PackageUse[]): Promise<PackageUse[]> {
  if (areDeclared(uses)) return uses;
  aliases ??= await import('./aliases.js');
  const isAlias = aliases.aliasesFor(file);
  return uses.filter(
    ({ declared, request, dependency }) =>
      declared || !isAlias(request, dependency.kind === 'style-import'),
  );
}
