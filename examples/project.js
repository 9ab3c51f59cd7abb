// What the examples share: the files of a project, and the file that a dependency stands for.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { canRead } from 'modlex/inspect';
import { ResolverFactory } from 'oxc-resolver';

const modules = new ResolverFactory({
  extensions: ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.json'],
  // TypeScript imports `a.ts` as `a.js`.
  extensionAlias: { '.js': ['.js', '.ts', '.tsx'] },
  tsconfig: 'auto',
});

const styles = modules.cloneWithOptions({
  extensions: ['.scss', '.sass', '.less', '.css'],
  mainFiles: ['_index', 'index'],
  preferRelative: true,
  tsconfig: 'auto',
});

const URL_KINDS = ['url', 'script', 'attribute', 'style-url', 'style-import'];

/**
 * @param {string} folder
 * @returns {string[]} Those that modlex can read.
 */
export function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesIn(path) : canRead(path) ? [path] : [];
  });
}

/**
 * @param {string} file
 * @param {import('modlex/inspect').Dependency} dependency One that names a single file.
 */
export function resolveDependency(file, { kind, specifier }) {
  const isUrl = URL_KINDS.includes(kind);
  const request = isUrl ? specifier.replace(/^~(?!\/)/, '') : specifier;
  // Sass finds `_b.scss` for `a/b`.
  const requests =
    kind === 'style-import' ? [request, request.replace(/[^/]*$/, '_$&')] : [request];
  return requests
    .map((name) => (isUrl ? styles : modules).resolveFileSync(file, name).path)
    .find(Boolean)
    ?.replace(/[?#].*/, '');
}
