// The names of packages within specifiers.

import { isBuiltin } from 'node:module';

/** Not a path, a URL, a `#` import of the package itself, or an alias such as `@/a`, `~/a` or `$lib`. */
const PACKAGE_NAME = /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*(?=$|[/?#])/;
const INSTALLED_PATH = /^(?:[^?#]*\/)?node_modules\//;
export const URL_START = /^(?:[a-z][\w+.-]+:|\/\/)/i;
/** How webpack and Sass mark a package where a bare name would be a file. */
export const PACKAGE_MARK = /^(?:~|pkg:)/;
export const BUILTIN_PREFIX = 'node:';

/** The name that a specifier starts with, if a package can have it. */
export function leadingPackageName(specifier: string): string | undefined {
  return PACKAGE_NAME.exec(specifier)?.[0];
}

export function isPackageName(text: string): boolean {
  const name = text.replace(/^node:/, '');
  return leadingPackageName(name) === name;
}

/** The package of a specifier that a module resolver gets. One of Node's own has its prefix. */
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
  // What has no package's name there is a tool's own folder, such as `.cache`.
  return folder && (leadingPackageName(path.slice(folder.length)) ?? '');
}
