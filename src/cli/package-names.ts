// Which packages a dependency names.

import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { Dependency } from '../types/dependencies.js';
import { isModule } from './module-files.js';

/** Not a path, a URL, a `#` import of the package itself, or an alias such as `@/a`, `~/a` or `$lib`. */
const PACKAGE_NAME = /^(?:@[\w-][\w.-]*\/)?[\w-][\w.-]*(?=$|[/?#])/;
const URL_START = /^(?:[a-z][\w+.-]+:|\/\/)/i;
const INSTALLED_PATH = /^(?:[^?#]*\/)?node_modules\//;
/** How webpack and Sass mark a package where a bare name would be a file. */
const PACKAGE_MARK = /^(?:~|pkg:)/;
const PATH_START = /^\.{0,2}\//;
const PACKAGE_AFTER_PATH = /!|node_modules/;
export const BUILTIN_PREFIX = 'node:';

/** Whether a `package.json` above the file names this package. */
export type IsDeclared = (name: string) => boolean;

export interface Mention {
  name: string;
  /** The part of the specifier that names the package. */
  request: string;
}

export function isPackageName(text: string): boolean {
  const name = text.replace(/^node:/, '');
  return PACKAGE_NAME.exec(name)?.[0] === name;
}

/** The package of a specifier that a module resolver gets. One of Node's own has its prefix. */
export function packageOfRequest(request: string): string | undefined {
  const name = PACKAGE_NAME.exec(request.replace(/^node:/, ''))?.[0];
  if (name && (request.startsWith(BUILTIN_PREFIX) || isBuiltin(request)))
    return BUILTIN_PREFIX + name;
  return packageOfPath(request) ?? name;
}

function packageOfPath(path: string): string | undefined {
  if (!path.includes('node_modules/') || URL_START.test(path)) return undefined;
  const folder = INSTALLED_PATH.exec(path)?.[0];
  // What has no package's name there is a tool's own folder, such as `.cache`.
  return folder && (PACKAGE_NAME.exec(path.slice(folder.length))?.[0] ?? '');
}

function mention(name: string | undefined, request: string): Mention[] {
  return name ? [{ name, request }] : [];
}

function mentionsOfAsset({ kind, specifier }: Dependency, isDeclared: IsDeclared): Mention[] {
  const unmarked = specifier.replace(PACKAGE_MARK, '');
  const name = PACKAGE_NAME.exec(unmarked)?.[0];
  const isPackage = unmarked !== specifier || (name && kind !== 'attribute' && isDeclared(name));
  return mention(packageOfPath(unmarked) ?? (isPackage ? name : undefined), unmarked);
}

function mentionsOfRequest(request: string): Mention[] {
  return mention(packageOfRequest(request), request);
}

/** webpack writes `a-loader!b`. After a path, the `!` may as well be in the name of a file. */
function mentionsOfChain(specifier: string, file: string, isDeclared: IsDeclared): Mention[] {
  const requests = specifier.replace(/^-!/, '').split('!');
  const mentions = requests.flatMap(mentionsOfRequest);
  if (!PATH_START.test(specifier) || mentions.length === 0) return mentions;
  const exists = (path: string): boolean => isModule(resolve(dirname(file), path.split('?')[0]));
  if (!requests[0].includes('?') && exists(specifier)) return mentionsOfRequest(specifier);
  if (exists(requests[0])) return mentions;
  return mentions.filter(({ name, request }) => isDeclared(name) || PATH_START.test(request));
}

export function mentionsOf(
  dependency: Dependency,
  file: string,
  isDeclared: IsDeclared,
): Mention[] {
  const { kind, specifier } = dependency;
  switch (kind) {
    case 'style-import':
    case 'style-url':
    case 'attribute':
      return mentionsOfAsset(dependency, isDeclared);
    // These are URLs and paths, which need no `./` to be relative.
    case 'script':
    case 'url':
    case 'meta-glob':
    case 'reference-path':
      return mention(packageOfPath(specifier), specifier);
    default:
      return specifier.includes('!') && !URL_START.test(specifier)
        ? mentionsOfChain(specifier, file, isDeclared)
        : mentionsOfRequest(specifier);
  }
}

/** A quick test, which spares most of a project's dependencies the rest. */
export function mayNamePackage({ specifier }: Dependency): boolean {
  return specifier[0] !== '.' || PACKAGE_AFTER_PATH.test(specifier);
}
