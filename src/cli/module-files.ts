// Whether a path in a specifier stands for a file, by the rules of TypeScript and of Sass.

import { statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';

const SCRIPT_EXTENSIONS = ['.ts', '.tsx', '.d.ts', '.js', '.jsx'];
const STYLE_EXTENSIONS = ['.scss', '.sass', '.less', '.css'];
/** A specifier may name the file that a TypeScript file compiles to. */
const SOURCES_OF: Record<string, string[]> = {
  '.js': SCRIPT_EXTENSIONS,
  '.jsx': SCRIPT_EXTENSIONS,
  '.mjs': ['.mts', '.d.mts'],
  '.cjs': ['.cts', '.d.cts'],
};

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A specifier need not be a valid path.
    return false;
  }
}

function existsWith(stem: string, extensions: string[]): boolean {
  return extensions.some((extension) => isFile(stem + extension));
}

export function isModule(path: string): boolean {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  return (
    (extension !== '' && existsWith(stem, [extension, ...(SOURCES_OF[extension] ?? [])])) ||
    existsWith(path, SCRIPT_EXTENSIONS) ||
    existsWith(join(path, 'index'), SCRIPT_EXTENSIONS) ||
    isFile(join(path, 'package.json'))
  );
}

export function isStylesheet(path: string): boolean {
  const partial = join(dirname(path), `_${basename(path)}`);
  const stems = [path, partial, join(path, 'index'), join(path, '_index')];
  return stems.some((stem) => existsWith(stem, ['', ...STYLE_EXTENSIONS]));
}
