// Bundles the wrapper around a backend. The tests use this too, to wrap the debug binary.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));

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
    plugins: [
      {
        name: 'generated-modules',
        setup(plugin) {
          plugin.onResolve({ filter: /^#/ }, ({ path }) => ({ path: root + modules[path] }));
          plugin.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: inlineBinary(path) }));
        },
      },
    ],
    ...options,
  });
}
