// Bundles the wrapper around a backend. The tests use this too, to wrap the debug binary.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { widen } from './base64.js';
import { BINARIES } from './targets.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {import('esbuild').BuildOptions} */
export const commonOptions = {
  absWorkingDir: root,
  bundle: true,
  target: 'es2021',
  logLevel: 'warning',
};

/** The wrapper's private properties. Short names for them save a hundred bytes once compressed. */
const PRIVATE_PROPERTIES =
  /^(lexer|bytes|words|pages|text|copyInto|excerpt|placeOf|sizeOf|isMarkup|decodeAt|\w*(error|[nN]ame|specifier|literal|units)At)$/;

/**
 * @param {string} binary One of those in `targets.js`.
 * @param {string} backend The module that makes lexers.
 * @param {import('esbuild').BuildOptions} options
 */
export function bundleWrapper(binary, backend, options) {
  const { isWidened } = BINARIES[binary];
  /** @type {Record<string, string>} */
  const modules = {
    '#decoder': `src/engine/${isWidened ? 'widened-' : ''}base64.ts`,
    '#backend': backend,
    '#binary': `build/${binary}.release.wasm`,
    '#string-writer': 'build/write-string.wasm',
    '#unwidener': 'build/unwiden.wasm',
    '#translation': `build/${binary}.scalar.js`,
  };
  return build({
    ...commonOptions,
    mangleProps: PRIVATE_PROPERTIES,
    // This is what makes esbuild put the protocol's constants in line.
    minifySyntax: true,
    plugins: [
      {
        name: 'generated-modules',
        setup(plugin) {
          plugin.onResolve({ filter: /^#/ }, ({ path }) => ({ path: root + modules[path] }));
          plugin.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({
            contents:
              isWidened && path.includes('.release.')
                ? widen(readFileSync(path))
                : readFileSync(path),
            loader: 'base64',
          }));
        },
      },
    ],
    ...options,
  });
}
