// Resolves a specifier that names one file.

import { posix } from 'node:path';
import { Folder } from '../files/disk.js';
import { isRelative, isRooted, lastNameOf } from '../files/paths.js';
import { packageOfPath, URL_START } from '../names.js';
import { remember } from '../remember.js';
import { findUrl } from './assets.js';
import {
  ANYTHING,
  MISSING,
  NO_FILE,
  PACKAGE,
  type Resolution,
  toFile,
  VIRTUAL,
} from './resolution.js';
import { findAtAny } from './resolve-options.js';
import type { Scope } from './scope.js';

/**
 * Matches a placeholder that a server or a bundler fills in, such as `{{ a }}`, `<%= a %>` or
 * `%PUBLIC_URL%`.
 */
const PLACEHOLDER = /\{|<[%?]|%[A-Z_]{3,}%/;
const PUBLIC_FOLDERS = ['.', 'public', 'static'];

/** Caches each answer, because most files and packages are imported several times. */
export class SpecifierResolver {
  /** The answers for specifiers that do not depend on the importer's folder. */
  private readonly answers = new Map<string, Resolution>();
  /**
   * The answers for relative paths, by the folder that they lead into and then by their last
   * segment.
   */
  private readonly answersByFolder = new Map<Folder, Map<string, Resolution>>();

  constructor(readonly scope: Scope) {}

  resolve(specifier: string, from: Folder): Resolution {
    const { scope } = this;
    let { answers } = this;
    let key = specifier;
    if (specifier[0] === '/' || scope.options.isAsset) return resolveAnew(specifier, from, scope);
    if (specifier[0] === '.') {
      const parent = scope.config?.fields.rootDirs ? undefined : from.parentFolderOf(specifier);
      if (!parent) return resolveAnew(specifier, from, scope);
      key = lastNameOf(specifier);
      answers = remember(this.answersByFolder, parent, newAnswers);
    }
    let answer = answers.get(key);
    if (!answer) {
      answer = resolveAnew(specifier, from, scope);
      if (!specifier.includes('!')) answers.set(key, answer);
    }
    return answer;
  }
}

const newAnswers = (): Map<string, Resolution> => new Map();

/** A file name may contain `?`, `#` or `!`, so the whole specifier is tried first. */
function resolveAnew(specifier: string, from: Folder, scope: Scope): Resolution {
  const whole = resolveRequest(specifier, from, scope);
  if (whole.status === 'file' || URL_START.test(specifier)) return whole;
  const { isAsset } = scope.options;
  if (isAsset && whole === MISSING && PLACEHOLDER.test(specifier)) return ANYTHING;
  const request = isAsset ? pathOfUrl(specifier) : withoutLoaders(specifier);
  // A URL that is only a `#fragment` or a `?query` refers to the page itself.
  if (isAsset && request === '') return NO_FILE;
  return request === specifier ? whole : resolveRequest(request, from, scope);
}

function withoutLoaders(specifier: string): string {
  return specifier.slice(specifier.lastIndexOf('!') + 1).replace(/(?<=.)[?#].*/s, '');
}

function pathOfUrl(url: string): string {
  const path = url.replace(/[?#].*/s, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function resolveRequest(request: string, from: Folder, scope: Scope): Resolution {
  if (packageOfPath(request) !== undefined) return PACKAGE;
  if (isRelative(request))
    return scope.isVirtual(request)
      ? VIRTUAL
      : (resolvePath(request, from, scope) ?? resolveFromSite(request, from, scope) ?? MISSING);
  if (isRooted(request) && !request.startsWith('//')) {
    const aliased = scope.resolve(request);
    return aliased === MISSING ? (resolveRooted(request, from, scope) ?? MISSING) : aliased;
  }
  const beside = scope.options.isAsset ? resolvePath(request, from, scope) : undefined;
  const answer = beside?.targets.length ? beside : orElse(scope.resolve(request), beside);
  return (answer === MISSING && resolveFromSite(request, from, scope)) || answer;
}

function orElse(first: Resolution, second: Resolution | undefined): Resolution {
  return first === MISSING && second ? second : first;
}

function resolvePath(path: string, from: Folder, scope: Scope): Resolution | undefined {
  const { options, config, mainOf } = scope;
  let file = config?.fields.rootDirs
    ? (options.findFirstChoice(from, path, mainOf) ??
      findAtAny(
        options,
        [path, ...config.pathsInRootDirs(from, path)].map((one) => ({ folder: from, path: one })),
        mainOf,
      ))
    : options.find(from, path, mainOf);
  // A server also serves the files in `public/` at the root of the site.
  const served = !file && options.isAsset && from === scope.folder && from.folder('public');
  if (served) file = options.find(served, path);
  return toFile(file) ?? (options.isAsset && from.at(path) instanceof Folder ? NO_FILE : undefined);
}

/** A browser resolves the URLs of an Angular template against the page, which lies at the site's root. */
function resolveFromSite(url: string, from: Folder, scope: Scope): Resolution | undefined {
  if (scope.options.find !== findUrl || !scope.hasRootedUrls) return undefined;
  return resolveRooted(posix.join('/', url), from, scope);
}

/** The root of a site is its package's folder, or a folder between that and the page. */
function resolveRooted(path: string, from: Folder, scope: Scope): Resolution | undefined {
  const roots = [scope.folder];
  for (let root = from; root !== scope.folder && root.parent; root = root.parent) roots.push(root);
  for (const root of roots) {
    for (const name of PUBLIC_FOLDERS) {
      const found = resolvePath(`./${name}${path}`, root, scope);
      if (found) return found;
    }
  }
  return scope.options.isAsset ? undefined : resolvePath(path, from, scope);
}
