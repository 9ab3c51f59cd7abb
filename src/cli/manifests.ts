// The packages that the `package.json` files above a file declare.

import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeFile } from './encoding.js';
import type { IsDeclared } from './package-names.js';
import { warn } from './terminal.js';

const FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

const namesByFolder = new Map<string, ReadonlySet<string>>();

/** The package's own name, and those that it depends on. */
function namesInManifest(path: string): string[] {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return [];
    const manifest = JSON.parse(decodeFile(readFileSync(path)));
    return [manifest.name, ...FIELDS.flatMap((field) => Object.keys(manifest[field] ?? {}))];
  } catch (error) {
    warn(`${path}: taken to declare nothing, since it cannot be read: ${(error as Error).message}`);
    return [];
  }
}

function collectNames(folder: string): ReadonlySet<string> {
  const parent = dirname(folder);
  const inherited = parent === folder ? new Set<string>() : namesFrom(parent);
  const own = namesInManifest(join(folder, 'package.json'));
  return own.length > 0 ? new Set([...inherited, ...own]) : inherited;
}

/** A relative path is a key too, since resolving one for each file would take longer than lexing it. */
function namesFrom(folder: string): ReadonlySet<string> {
  let names = namesByFolder.get(folder);
  if (!names) {
    const absolute = resolve(folder);
    names = absolute === folder ? collectNames(folder) : namesFrom(absolute);
    namesByFolder.set(folder, names);
  }
  return names;
}

/** Nothing is read until it is asked. */
export function declarationsFor(file: string): IsDeclared {
  let names: ReadonlySet<string> | undefined;
  return (name) => {
    names ??= namesFrom(dirname(file));
    return names.has(name);
  };
}

/** `@types/a__b` for `@a/b`. */
export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, '$1__')}`;
}
