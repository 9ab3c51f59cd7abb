// The `imports` of a `deno.json`.

import { isRelative } from '../files/paths.js';
import type { Manifest } from './manifests.js';
import { isObject, isString } from './settings-file.js';

/** Matches the start of a specifier such as `jsr:@std/path@^1/join`. */
const REGISTRY_SPECIFIER = /^(?:jsr|npm):/;

export class ImportMap {
  /** The entries are sorted with the longest key first. */
  private readonly entries: [key: string, target: string][] = [];

  constructor(readonly config: Manifest) {
    const { source } = config;
    for (const key of Object.keys(source.field(['imports'], isObject) ?? {})) {
      const target = source.field(['imports', key], isString);
      if (target) this.entries.push([key, target]);
    }
    this.entries.sort(([first], [second]) => second.length - first.length);
  }

  /** The target is a path from the config's folder, a URL, or a registry specifier. */
  targetOf(request: string): string | undefined {
    for (const [key, target] of this.entries) {
      // A key matches as a prefix if it ends in a slash, or if its target is a whole package.
      const prefix = key.endsWith('/')
        ? key
        : REGISTRY_SPECIFIER.test(target)
          ? `${key}/`
          : undefined;
      if (request === key || (prefix && request.startsWith(prefix)))
        return target + request.slice(key.length);
    }
    return undefined;
  }
}

export function isPathTarget(target: string): boolean {
  return isRelative(target) || target[0] === '/';
}

/**
 * Turns `jsr:@std/path@^1/join` into `@std/path/join`, which may name a workspace. Other specifiers
 * give `undefined`.
 */
export function jsrRequestOf(specifier: string): string | undefined {
  const [, name, within = ''] = /^jsr:\/?(@[^/]+\/[^@/]+)(?:@[^/]*)?(\/.*)?$/.exec(specifier) ?? [];
  return name && name + within;
}
