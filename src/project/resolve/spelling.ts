// Turns a file into a specifier, in the style of an existing one. Resolving it again is the check.

import { posix } from 'node:path';
import type { Dependency } from '../../types/dependencies.js';
import type { File, Folder } from '../files/disk.js';
import { extensionOfName, isRelative, lastNameOf } from '../files/paths.js';
import type { Config } from '../settings/config.js';
import type { Resolver } from './resolver.js';

const SCRIPT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
const INDEX = /\/index$/;

/** An import, and the file that it leads to. */
export interface Example {
  readonly dependency: Dependency;
  readonly file: File;
}

/** The start of a specifier that stands for a folder above the target, and that folder. */
function aliasAbove({ dependency, file }: Example, target: File): [string, Folder] | undefined {
  const steps = dependency.specifier.replace(/\/$/, '').split('/');
  const stemOf = (name: string): string => name.replace(SCRIPT_EXTENSION, '');
  if (steps.length > 1 && stemOf(steps[steps.length - 1]) === stemOf(file.name)) steps.pop();
  let { folder } = file;
  while (!target.path.startsWith(folder.path)) {
    if (steps.length < 2 || steps.pop() !== folder.name || !folder.parent) return undefined;
    folder = folder.parent;
  }
  return [steps.join('/'), folder];
}

/** The ways to end a path to this file, in the order of their likeness to an extension that is written. */
function spellingsOf(path: string, written: string, omitsIndex: boolean): string[] {
  const extension = SCRIPT_EXTENSION.exec(path)?.[0];
  if (!extension) return [path];
  const stem = path.slice(0, -extension.length);
  const compiled = stem + extension.replace('.d', '').replace('t', 'j');
  const output = written === '.jsx' ? compiled : compiled.replace(/x$/, '');
  if (written.includes('t')) return [path, output];
  if (written) return extension.includes('j') ? [path] : [output, compiled];
  return [...(omitsIndex && INDEX.test(stem) ? [stem.replace(INDEX, '')] : []), stem, output, path];
}

function writtenExtensionOf({ specifier }: Dependency): string {
  const extension = extensionOfName(lastNameOf(specifier));
  return SCRIPT_EXTENSION.test(extension) ? extension : '';
}

/**
 * @param example The import whose alias and extension the specifier follows.
 * @param fallback Its extension is followed if the example is an alias that cannot name the target.
 */
export function findSpecifier(
  resolver: Resolver,
  importer: { file: File; config: Config | undefined },
  target: File,
  example: Example,
  fallback: Dependency,
): string | undefined {
  const { dependency } = example;
  const written = writtenExtensionOf(dependency);
  const omitsIndex = !INDEX.test(dependency.specifier);
  const isAlias = !isRelative(dependency.specifier);
  const alias = isAlias ? aliasAbove(example, target) : undefined;
  const relative = posix.relative(importer.file.folder.path, target.path);
  const candidates = [
    ...(alias
      ? spellingsOf(`${alias[0]}/${target.path.slice(alias[1].path.length)}`, written, omitsIndex)
      : []),
    ...spellingsOf(
      relative.startsWith('../') ? relative : `./${relative}`,
      isAlias ? written || writtenExtensionOf(fallback) : written,
      omitsIndex,
    ),
  ];
  return candidates.find((specifier) => {
    const [{ targets }] = resolver.resolveAll(importer.file, importer.config, [
      { ...dependency, specifier },
    ]);
    return targets.length === 1 && targets[0] === target;
  });
}
