// The fields `exports` and `imports` of a manifest.

import { packageMaps } from '../libraries.js';
import { remember } from '../remember.js';
import type { Manifest } from './manifests.js';
import { isObject } from './settings-file.js';

/**
 * If no nested condition matches, Node tries the next outer one, but resolve-pkg-maps does not. So
 * the conditions are applied here, before the library gets the map.
 */
function decided(value: unknown, conditions: readonly string[]): unknown {
  if (Array.isArray(value)) return value.flatMap((one) => decided(one, conditions) ?? []);
  if (!isObject(value)) return value;
  const entries = Object.entries(value);
  if (/^[.#]/.test(entries[0]?.[0]))
    return Object.fromEntries(
      entries.map(([path, one]) => [path, decided(one, conditions) ?? null]),
    );
  for (const [condition, one] of entries) {
    const fits = condition === 'default' || conditions.includes(condition);
    const target = fits ? decided(one, conditions) : undefined;
    if (target !== undefined) return target;
  }
  return undefined;
}

/**
 * Returns the map's targets, in order of preference. `request` is a `#name` or a path within the
 * package, and is empty for the main entry.
 */
export function mappedTargets(
  { fields, decidedMaps }: Manifest,
  request: string,
  conditions: readonly string[],
): string[] {
  const { resolveExports, resolveImports } = packageMaps();
  const field = request[0] === '#' ? 'imports' : 'exports';
  try {
    const key = `${field} ${conditions}`;
    const map = remember(decidedMaps, key, () => decided(fields[field], conditions) ?? {});
    return (field === 'imports' ? resolveImports : resolveExports)(map as never, request, []);
  } catch {
    // The map does not list the request, or hides it with `null`.
    return [];
  }
}

export function hasExports({ fields }: Manifest): boolean {
  return fields.exports !== undefined && fields.exports !== null;
}
