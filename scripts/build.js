// Builds `dist/` from `assembly/` and `src/`, as `targets.js` says.

import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { bundleWrapper, commonOptions, listFrameworks, root } from './bundle.js';
import { assemble, compileAll, translateToJavaScript } from './compile.js';
import { buildIfStale } from './freshness.js';
import { manifest, updateManifest } from './manifest.js';
import { reportSizes } from './size.js';
import { BINARIES, ENTRIES, FORMATS, formsOf } from './targets.js';
import { emitTypes } from './types.js';

/** What the graph and the command bundle, each with the file of its licence. */
const LIBRARIES = {
  '@jridgewell/sourcemap-codec': 'LICENSE',
  diff: 'LICENSE',
  'js-yaml': 'LICENSE',
  'jsonc-parser': 'LICENSE.md',
  'magic-string': 'LICENSE',
  picomatch: 'LICENSE',
  'resolve-pkg-maps': 'LICENSE',
  'strip-json-comments': 'license',
};

/** The command is CommonJS, which a new process loads much sooner. This is its earlier path. */
const COMMAND_AS_MODULE = `#!/usr/bin/env node
import { createRequire } from 'node:module';
createRequire(import.meta.url)('../cjs/cli.js');
`;

/** Compiled code that looks for `default` finds the value too. */
const DEFAULT_AS_EXPORTS = `module.exports = Object.defineProperty(module.exports.default, 'default', { value: module.exports.default });`;

// A new process reads minified code sooner. With `--names`, a profiler can tell functions apart.
const keepsNames = process.argv.includes('--names');

/**
 * Leaves modules out of a bundle that uses them, so that it shares one lexer with an entry.
 *
 * @param {RegExp} filter Matches their specifiers.
 * @param {string} file The bundle to import in their place.
 * @returns {import('esbuild').Plugin}
 */
function shareEntry(filter, file) {
  return {
    name: 'share-entry',
    setup: (plugin) =>
      plugin.onResolve({ filter }, () => ({ path: `./${file}.js`, external: true })),
  };
}

/** @type {import('esbuild').BuildOptions} */
const projectOptions = {
  ...commonOptions,
  minify: !keepsNames,
  platform: 'node',
  // The `main` of jsonc-parser hides its `require` calls from a bundler.
  mainFields: ['module', 'main'],
  target: 'node18',
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
};
const sharedInspect = shareEntry(
  /\/(api\/(dependencies|inspect)|errors\/parse-error)\.js$/,
  'inspect',
);

/**
 * @param {import('./targets.js').Entry} entry
 * @param {'esm' | 'cjs'} format
 */
async function bundleEntry(entry, format) {
  for (const { file, isTwin } of formsOf(entry)) {
    /** @type {import('esbuild').BuildOptions} */
    const options = {
      entryPoints: [`src/entries/${entry.name}.ts`],
      outfile: `dist/${format}/${file}.js`,
      format,
      // For CommonJS, this platform makes esbuild list the exports where Node's `import` finds them.
      platform: format === 'cjs' ? 'node' : 'neutral',
    };
    if (entry.binary) {
      const backend = `src/engine/${isTwin ? 'script' : 'wasm'}-backend.ts`;
      await bundleWrapper(entry.binary, backend, { ...options, minify: !keepsNames });
    } else if (entry.readsFiles) {
      const footer = entry.isOneValue && format === 'cjs' ? { js: DEFAULT_AS_EXPORTS } : undefined;
      await build({
        ...options,
        ...projectOptions,
        footer,
        plugins: [sharedInspect, listFrameworks],
      });
    } else {
      const plugins = [shareEntry(/^\.\/index\.js$/, isTwin ? 'js' : 'index')];
      await build({ ...commonOptions, ...options, plugins });
    }
  }
}

/** What `src/project/libraries.ts` asks for, with the name of its file beside the command. */
const LIBRARY_FILES = {
  diff: 'diff',
  'js-yaml': 'js-yaml',
  'magic-string': 'magic-string',
  'jsonc-parser': 'jsonc-parser',
  'picomatch/posix.js': 'picomatch',
};

/**
 * V8 reads all of a script before it runs any, so a library that few runs need has its own file.
 *
 * @type {import('esbuild').Plugin}
 */
const separateLibraries = {
  name: 'separate-libraries',
  setup(plugin) {
    for (const [specifier, name] of Object.entries(LIBRARY_FILES))
      plugin.onResolve({ filter: new RegExp(`^${specifier}$`) }, () => ({
        path: `./libraries/${name}.js`,
        external: true,
      }));
  },
};

/** The command is one script with a lexer of its own, which a new process loads soonest. */
async function bundleCommand() {
  for (const [name, license] of Object.entries(LIBRARIES))
    cpSync(
      `${root}node_modules/${name}/${license}`,
      `${root}dist/${name.split('/').at(-1)}.LICENSE`,
    );
  await bundleWrapper('inspect', 'src/engine/wasm-backend.ts', {
    ...projectOptions,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cjs/cli.js',
    format: 'cjs',
    plugins: [separateLibraries],
  });
  await build({
    ...projectOptions,
    entryPoints: Object.entries(LIBRARY_FILES).map(([specifier, out]) => ({ in: specifier, out })),
    outdir: 'dist/cjs/libraries',
    format: 'cjs',
  });
  await build({
    ...projectOptions,
    entryPoints: ['src/project/graph/threads/reader-thread.ts'],
    outdir: 'dist/cjs',
    format: 'cjs',
    plugins: [sharedInspect, listFrameworks],
  });
}

async function buildBinaries() {
  await compileAll(['release', 'scalar'], keepsNames ? ['--debug'] : []);
  for (const binary of Object.keys(BINARIES)) translateToJavaScript(binary);
  assemble('write-string');
}

async function buildPackage() {
  for (const folder of ['dist', 'build/types'])
    rmSync(root + folder, { recursive: true, force: true });
  await Promise.all([
    ...ENTRIES.flatMap((entry) => FORMATS.map((format) => bundleEntry(entry, format))),
    bundleCommand(),
  ]);
  writeFileSync(`${root}dist/esm/cli.js`, COMMAND_AS_MODULE, { mode: 0o755 });
  await emitTypes();
  updateManifest();
}

if (keepsNames) {
  await buildBinaries();
  await buildPackage();
} else {
  const binaries = Object.keys(BINARIES)
    .flatMap((name) => [`build/${name}.release.wasm`, `build/${name}.scalar.js`])
    .concat('build/write-string.wasm');
  await buildIfStale('binaries', binaries, buildBinaries);
  await buildIfStale('dist', ['src', 'package.json', 'dist'], buildPackage);
  await reportSizes();
}
