// The fields `exports` and `imports` of a manifest.

import { packageMaps } from '../libraries.js';
import type { Manifest } from './manifests.js';

/**
 * What the map gives, the first choice first. `request` is a `#name`, or else the path within the
 * package, which is empty for its main entry.
 */
export function mappedTargets(
  { fields }: Manifest,
  request: string,
  conditions: readonly string[],
): string[] {
  const { resolveExports, resolveImports } = packageMaps();
  try {
    return request[0] === '#'
      ? resolveImports(fields.imports as never, request, conditions)
      : resolveExports(fields.exports as never, request, conditions);
  } catch {
    // The map does not have it, or hides it.
    return [];
  }
}

export function hasExports({ fields }: Manifest): boolean {
  return fields.exports !== undefined && fields.exports !== null;
}
