// Which packages a dependency names.

import type { Dependency } from '../../types/dependencies.js';
import type { Folder } from '../files/disk.js';
import {
  leadingPackageName,
  PACKAGE_MARK,
  packageOfPath,
  packageOfRequest,
  URL_START,
} from '../names.js';
import { scriptFinder } from '../resolve/scripts.js';

const PATH_START = /^\.{0,2}\//;
const PACKAGE_AFTER_PATH = /!|node_modules/;

/** What is known of the file that has the dependency. */
export interface ImporterContext {
  folder: Folder;
  /** Whether a `package.json` above the file names this package. */
  isDeclared(name: string): boolean;
}

export interface Mention {
  name: string;
  /** The part of the specifier that names the package. */
  request: string;
}

const findScript = scriptFinder();

function mention(name: string | undefined, request: string): Mention[] {
  return name ? [{ name, request }] : [];
}

function mentionsOfAsset(
  { kind, specifier }: Dependency,
  { isDeclared }: ImporterContext,
): Mention[] {
  const unmarked = specifier.replace(PACKAGE_MARK, '');
  const name = leadingPackageName(unmarked);
  const isPackage = unmarked !== specifier || (name && kind !== 'attribute' && isDeclared(name));
  return mention(packageOfPath(unmarked) ?? (isPackage ? name : undefined), unmarked);
}

function mentionsOfRequest(request: string): Mention[] {
  return mention(packageOfRequest(request), request);
}

/**
 * webpack chains loaders as `a-loader!b`. In a relative path, the `!` may also be part of a file
 * name.
 */
function mentionsOfChain(specifier: string, { folder, isDeclared }: ImporterContext): Mention[] {
  const requests = specifier.replace(/^-!/, '').split('!');
  const mentions = requests.flatMap(mentionsOfRequest);
  if (!PATH_START.test(specifier) || mentions.length === 0) return mentions;
  const exists = (path: string): boolean =>
    findScript(folder, path.split('?')[0], (inner) => inner.file('package.json')) !== undefined;
  if (!requests[0].includes('?') && exists(specifier)) return mentionsOfRequest(specifier);
  if (exists(requests[0])) return mentions;
  return mentions.filter(({ name, request }) => isDeclared(name) || PATH_START.test(request));
}

/** A chain of loaders may name a package twice, and that is one use. */
function eachOnce(mentions: Mention[]): Mention[] {
  return [...new Map(mentions.map((one) => [one.name, one])).values()];
}

export function mentionsOf(dependency: Dependency, context: ImporterContext): Mention[] {
  const { kind, specifier } = dependency;
  switch (kind) {
    case 'style-import':
    case 'style-url':
    case 'attribute':
      return mentionsOfAsset(dependency, context);
    // These are URLs and paths, which need no `./` to be relative.
    case 'script':
    case 'url':
    case 'meta-glob':
    case 'reference-path':
      return mention(packageOfPath(specifier), specifier);
    default:
      return specifier.includes('!') && !URL_START.test(specifier)
        ? eachOnce(mentionsOfChain(specifier, context))
        : mentionsOfRequest(specifier);
  }
}

/** A quick check that rules out most dependencies before the slower ones run. */
export function mayNamePackage({ specifier }: Dependency): boolean {
  return specifier[0] !== '.' || PACKAGE_AFTER_PATH.test(specifier);
}
