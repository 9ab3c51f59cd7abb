// Pre-bundles an app's dependencies, so that a browser loads each as one ES module.
//
//   node examples/prebundle.js src/main.js deps

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import { scan } from 'modlex';
import { readArguments } from './arguments.js';

const [entry, outdir] = readArguments('entry', 'output folder').map((path) => resolve(path));
const require = createRequire(entry);

/** @param {string} filename */
const scanFile = (filename) => scan(readFileSync(filename, 'utf8'), { filename });

// Crawl. A set's loop also visits what is added to it on the way.
const files = new Set([entry]);
/** @type {Set<string>} */
const dependencies = new Set();
for (const file of files) {
  for (const record of scanFile(file).imports) {
    const isRequest = record.type === 'dynamic' ? !record.glob : !record.typeOnly;
    if (!isRequest || !record.specifier) continue;
    if (!record.specifier.startsWith('.')) dependencies.add(record.specifier);
    else if (/\.[cm]?[jt]sx?$/.test(record.specifier))
      files.add(resolve(dirname(file), record.specifier));
  }
}

/**
 * A module that re-exports all that a dependency has.
 *
 * @param {string} file
 */
function proxyFor(file) {
  const { exports, hasModuleSyntax } = scanFile(file);
  const from = `from ${JSON.stringify(file)}`;
  if (!hasModuleSyntax) {
    // CommonJS has no exports until it runs.
    const names = new Set(['default', ...Object.keys(require(file))]);
    return `export { ${[...names].map((name) => JSON.stringify(name))} } ${from}`;
  }
  // `export *` passes on every name but the default.
  const hasDefault = exports.some((record) => 'name' in record && record.name === 'default');
  return `export * ${from}; ${hasDefault ? `export { default } ${from}` : ''}`;
}

for (const name of dependencies) {
  await build({
    stdin: { contents: proxyFor(require.resolve(name)), resolveDir: dirname(entry) },
    bundle: true,
    format: 'esm',
    outfile: resolve(outdir, `${name.replaceAll('/', '_')}.mjs`),
  });
  console.log(name);
}
