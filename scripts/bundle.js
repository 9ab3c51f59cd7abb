// Bundles the wrapper around a backend. The tests use this too, to wrap the debug binary.

import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));

const FRAMEWORKS_FOLDER = `${root}src/project/frameworks`;

/**
 * Makes `#frameworks`, so that a new file in their folder is all that a framework needs.
 *
 * @type {import('esbuild').Plugin}
 */
export const listFrameworks = {
  name: 'list-frameworks',
  setup(plugin) {
    plugin.onResolve({ filter: /^#frameworks$/ }, ({ path }) => ({
      path,
      namespace: 'frameworks',
    }));
    plugin.onLoad({ filter: /./, namespace: 'frameworks' }, () => {
      const names = readdirSync(FRAMEWORKS_FOLDER)
        .filter((name) => name.endsWith('.ts'))
        .sort();
      const imports = names.map((name, index) => `import f${index} from './${name}';`);
      const contents = `${imports.join('')} export default [${names.map((_, index) => `f${index}`)}];`;
      return { contents, resolveDir: FRAMEWORKS_FOLDER };
    });
  },
};

/** @type {import('esbuild').BuildOptions} */
export const commonOptions = {
  absWorkingDir: root,
  bundle: true,
  target: 'es2021',
  logLevel: 'warning',
};

/**
 * A module whose default export is an `InlineBinary`, as `src/engine/base64.ts` has it.
 *
 * @param {string} path
 */
function inlineBinary(path) {
  const base64 = readFileSync(path, 'base64');
  const pieces = JSON.stringify(base64.match(/.{1,4096}/g));
  return `export default { length: ${base64.length}, pieces() { return ${pieces}; } };`;
}

/**
 * @param {string} binary One of those in `targets.js`.
 * @param {string} backend The module that makes lexers.
 * @param {import('esbuild').BuildOptions} options
 */
export function bundleWrapper(binary, backend, options) {
  /** @type {Record<string, string>} */
  const modules = {
    '#backend': backend,
    '#binary': `build/${binary}.release.wasm`,
    '#string-writer': 'build/write-string.wasm',
    '#translation': `build/${binary}.scalar.js`,
  };
  return build({
    ...commonOptions,
    // This is what makes esbuild put the protocol's constants in line.
    minifySyntax: true,
    ...options,
    plugins: [
      ...(options.plugins ?? []),
      listFrameworks,
      {
        name: 'generated-modules',
        setup(plugin) {
          plugin.onResolve({ filter: /^#/ }, ({ path }) => ({ path: root + modules[path] }));
          plugin.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: inlineBinary(path) }));
        },
      },
    ],
  });
}
