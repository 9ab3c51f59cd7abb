// The fields `exports` and `imports` of a manifest.

import { packageMaps } from '../libraries.js';
import { remember } from '../remember.js';
import type { Manifest } from './manifests.js';
import { isObject } from './settings-file.js';

/**
 * Node goes on to the next condition if none within a nested one fits, and the library does not. So
 * it gets a map whose conditions are decided.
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
 * What the map gives, the first choice first. `request` is a `#name`, or else the path within the
 * package, which is empty for its main entry.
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
    // The map does not have it, or hides it.
    return [];
  }
}

export function hasExports({ fields }: Manifest): boolean {
  return fields.exports !== undefined && fields.exports !== null;
}
