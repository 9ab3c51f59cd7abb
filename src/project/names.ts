// The names of packages within specifiers.

import { isBuiltin } from 'node:module';

/**
 * Matches a package name, but not a path, a URL, a `#` import, or an alias such as `@/a`, `~/a` or
 * `$lib`.
 */
const PACKAGE_NAME = /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*(?=$|[/?#])/;
const INSTALLED_PATH = /^(?:[^?#]*\/)?node_modules\//;
export const URL_START = /^(?:[a-z][\w+.-]+:|\/\/)/i;
/** webpack and Sass use these prefixes to mark a package, where a bare name would mean a file. */
export const PACKAGE_MARK = /^(?:~|pkg:)/;
export const BUILTIN_PREFIX = 'node:';

/** Returns the start of a specifier, if that is a valid package name. */
export function leadingPackageName(specifier: string): string | undefined {
  return PACKAGE_NAME.exec(specifier)?.[0];
}

export function isPackageName(text: string): boolean {
  const name = text.replace(/^node:/, '');
  return leadingPackageName(name) === name;
}

/** Returns the package that a module specifier names. A built-in module gets the prefix `node:`. */
export function packageOfRequest(request: string): string | undefined {
  const name = leadingPackageName(request.replace(/^node:/, ''));
  if (name && (request.startsWith(BUILTIN_PREFIX) || isBuiltin(request)))
    return BUILTIN_PREFIX + name;
  return packageOfPath(request) ?? name;
}

/** The package of a path through `node_modules`. */
export function packageOfPath(path: string): string | undefined {
  if (!path.includes('node_modules/') || URL_START.test(path)) return undefined;
  const folder = INSTALLED_PATH.exec(path)?.[0];
  // A folder in `node_modules` without a valid package name, such as `.cache`, belongs to a tool.
  return folder && (leadingPackageName(path.slice(folder.length)) ?? '');
}
