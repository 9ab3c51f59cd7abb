// What a dev server does as it starts: it finds an app's dependencies, and bundles each so that a
// browser can load it as one ES module.
//
//   node examples/prebundle.js index.html deps

import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import { dependencies, inspect } from 'modlex/inspect';
import { ResolverFactory } from 'oxc-resolver';
import { readArguments } from './arguments.js';

const [page, outdir] = readArguments('page', 'output folder').map((path) => resolve(path));
const CODE = /\.([cm]?[jt]sx?|vue|svelte|astro|mdx)$/;

const options = { roots: [dirname(page)], extensions: ['.js', '.mjs', '.jsx', '.ts', '.tsx'] };
const importer = new ResolverFactory({
  ...options,
  conditionNames: ['browser', 'import'],
  mainFields: ['module', 'main'],
});
const requirer = importer.cloneWithOptions({ ...options, conditionNames: ['browser', 'require'] });

/** @param {string} filename */
const inspectFile = (filename) => inspect(readFileSync(filename), { filename });

/**
 * The specifiers that a file loads when it runs.
 *
 * @param {string} file
 */
function* requestsOf(file) {
  for (const { kind, specifier, typeOnly } of dependencies(readFileSync(file), {
    filename: file,
  })) {
    // A `src` is a URL, which needs no dot to be relative.
    if (kind === 'script') yield specifier.replace(/^(?![./])/, './');
    else if (['import', 'reexport', 'dynamic'].includes(kind) && !typeOnly) yield specifier;
  }
}

/**
 * The names that a CommonJS file offers, with those of the files that it passes on.
 *
 * @param {string} entry
 */
function commonjsNamesOf(entry) {
  const names = new Set(['default']);
  const files = new Set([entry]);
  for (const file of files) {
    const { exports = [], reexports = [] } = inspectFile(file).commonjs ?? {};
    for (const name of exports) if (name !== '__esModule') names.add(name);
    for (const specifier of reexports)
      files.add(requirer.sync(dirname(file), specifier).path ?? file);
  }
  return [...names].map((name) => JSON.stringify(name));
}

// Crawl. A set's loop also visits what is added to it on the way.
const sources = new Set([page]);
/** @type {Map<string, string>} */
const packageFiles = new Map();
for (const file of sources) {
  for (const specifier of requestsOf(file)) {
    const { path } = importer.sync(dirname(file), specifier);
    if (!path && !/\/\/|^\w+:/.test(specifier)) console.warn(`${file}: cannot find '${specifier}'`);
    if (!path || !CODE.test(path)) continue;
    if (/^[./]/.test(specifier) || !path.includes('node_modules')) sources.add(path);
    else if (/\.[cm]?js$/.test(path)) packageFiles.set(specifier, path);
  }
}

// Bundle. One build lets the dependencies share their own, so that there is only one React.
await build({
  entryPoints: [...packageFiles].map(([name, file]) => ({
    in: inspectFile(file).hasModuleSyntax ? file : `commonjs:${file}`,
    out: name.replaceAll('/', '_'),
  })),
  plugins: [
    {
      name: 'named-exports',
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /^commonjs:/ }, ({ path }) => ({
          path: path.slice('commonjs:'.length),
          namespace: 'commonjs',
        }));
        onLoad({ filter: /./, namespace: 'commonjs' }, ({ path }) => ({
          contents: `export { ${commonjsNamesOf(path)} } from ${JSON.stringify(path)}`,
          resolveDir: dirname(path),
        }));
      },
    },
  ],
  bundle: true,
  splitting: true,
  format: 'esm',
  outdir,
  outExtension: { '.js': '.mjs' },
});
console.log([...packageFiles.keys()].sort().join('\n'));
