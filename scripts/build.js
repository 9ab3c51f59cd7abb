// Builds `dist/` from `assembly/` and `src/`.

import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { bundleWrapper, commonOptions, root } from './bundle.js';
import { assembleStringWriter, compile, translateToJavaScript } from './compile.js';
import { reportSize } from './size.js';

const { version } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/** The entries, and the modules that their declarations refer to. */
const PUBLIC_TYPES = [
  'index',
  'minimal',
  'v0',
  'v3',
  'init',
  'parse',
  'scan',
  'errors/parse-error',
  'types/parse',
  'types/scan',
];

/**
 * Leaves the main entry out of a bundle, so that every entry shares its Wasm instance.
 *
 * @type {import('esbuild').Plugin}
 */
const shareMainEntry = {
  name: 'share-main-entry',
  setup: (plugin) =>
    plugin.onResolve({ filter: /\/index\.js$/ }, () => ({ path: './index.js', external: true })),
};

/** @param {'esm' | 'cjs'} format */
async function bundleEntries(format) {
  // For CommonJS, this platform makes esbuild list the exports where Node's `import` finds them.
  const platform = format === 'cjs' ? 'node' : 'neutral';
  /** @type {import('esbuild').BuildOptions} */
  const options = { format, platform, outdir: `dist/${format}` };
  await bundleWrapper('src/engine/wasm-backend.ts', options);
  await bundleWrapper('src/engine/script-backend.ts', {
    ...options,
    entryPoints: { js: 'src/index.ts' },
    minify: true,
  });
  await build({
    ...commonOptions,
    ...options,
    entryPoints: ['src/v0.ts', 'src/v3.ts', 'src/minimal.ts'],
    plugins: [shareMainEntry],
  });
}

function bundleCommand() {
  return build({
    ...commonOptions,
    entryPoints: { cli: 'src/cli/main.ts' },
    format: 'esm',
    platform: 'node',
    target: 'node18',
    outdir: 'dist/esm',
    define: { PACKAGE_VERSION: JSON.stringify(version) },
    plugins: [shareMainEntry],
  });
}

/** Each format gets its own copy, since TypeScript tells the format of a file by its folder. */
function emitTypes() {
  const compiler = `${root}node_modules/typescript/bin/tsc`;
  execFileSync(process.execPath, [compiler, '-p', `${root}src`], { stdio: 'inherit' });
  for (const format of ['esm', 'cjs']) {
    for (const name of PUBLIC_TYPES) {
      cpSync(`${root}build/types/src/${name}.d.ts`, `${root}dist/${format}/${name}.d.ts`);
    }
  }
  writeFileSync(`${root}dist/cjs/package.json`, '{ "type": "commonjs" }\n');
}

for (const folder of ['dist', 'build/types'])
  rmSync(root + folder, { recursive: true, force: true });
await compile('release');
await compile('scalar');
translateToJavaScript();
assembleStringWriter();
await Promise.all([bundleEntries('esm'), bundleEntries('cjs'), bundleCommand()]);
emitTypes();
await reportSize();
