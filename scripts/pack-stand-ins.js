// `npm run pack:stand-ins -- FOLDER` writes a tarball for each generation of each peer. A package
// manager's override puts one in the peer's place.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { commonOptions, root } from './bundle.js';
import { manifest } from './manifest.js';
import { ENTRIES, FORMATS, formsOf, STAND_INS } from './targets.js';

const STAGE = `${root}build/stand-in-packages`;

/**
 * The module that serves a subpath, and the name of its files.
 *
 * @param {string} name That of an entry.
 * @param {boolean} isTwin
 */
function moduleOf(name, isTwin) {
  const forms = ENTRIES.filter((entry) => entry.name === name).flatMap(formsOf);
  const file = forms.find((form) => form.isTwin === isTwin)?.file;
  if (file) return { file, path: `./dist/esm/${file}.js` };
  return { file: `${name}-js`, path: `./src/stand-ins/${name}-js.ts` };
}

/**
 * Gives the modules of `src/stand-ins/`, which are all twins, the built lexer.
 *
 * @type {import('esbuild').Plugin}
 */
const builtTwin = {
  name: 'built-twin',
  setup: (plugin) =>
    plugin.onResolve({ filter: /\/entries\/index\.js$/ }, () => ({
      path: `${root}dist/esm/js.js`,
    })),
};

/**
 * Writes one subpath as a single file in each format, and returns its conditions.
 *
 * @param {string} folder
 * @param {string} label What the trace calls the peer.
 * @param {string} name
 * @param {boolean} isTwin
 */
async function writeSubpath(folder, label, name, isTwin) {
  const { file, path } = moduleOf(name, isTwin);
  const contents = `import { parse as untraced } from '${path}';
    import { traced } from './src/stand-ins/trace.ts';
    export * from '${path}';
    export const parse = traced(untraced, '${label}');`;
  const [asModule, asScript] = await Promise.all(
    FORMATS.map(async (format) => {
      const stem = `./dist/${format}/${file}`;
      await build({
        ...commonOptions,
        stdin: { contents, resolveDir: root },
        outfile: `${folder}/${stem}.js`,
        format,
        platform: format === 'cjs' ? 'node' : 'neutral',
        minify: true,
        plugins: [builtTwin],
      });
      writeFileSync(`${folder}/${stem}.stand-in.d.ts`, `export * from './${name}.js';\n`);
      return { types: `${stem}.stand-in.d.ts`, default: `${stem}.js` };
    }),
  );
  return { import: asModule, default: asScript };
}

/** @param {import('./targets.js').StandIn} standIn */
async function stage({ peer, generation, entries, hasTwins }) {
  const name = `modlex-${peer}-${generation}`;
  const folder = `${STAGE}/${name}`;
  const label = `${peer} ${generation}`;
  cpSync(`${root}dist`, `${folder}/dist`, {
    recursive: true,
    filter: (path) => !/\.(js|LICENSE)$/.test(path),
  });
  cpSync(`${root}LICENSE`, `${folder}/LICENSE`);
  /** @type {Record<string, Awaited<ReturnType<typeof writeSubpath>>>} */
  const exports = {};
  for (const [subpath, entry] of Object.entries(entries)) {
    exports[subpath] = await writeSubpath(folder, label, entry, false);
    if (hasTwins) exports[`${subpath}/js`] = await writeSubpath(folder, label, entry, true);
  }
  const main = exports['.'];
  const fields = {
    name,
    version: manifest.version,
    description: `modlex, in place of ${label}`,
    license: manifest.license,
    type: 'module',
    sideEffects: false,
    main: main.default.default,
    module: main.import.default,
    types: main.default.types,
    exports: { ...exports, './package.json': './package.json' },
  };
  writeFileSync(`${folder}/package.json`, `${JSON.stringify(fields, null, 2)}\n`);
  return folder;
}

const [target, ...extra] = process.argv.slice(2);
if (!target || extra.length > 0 || target.startsWith('-')) {
  console.error('Usage: npm run pack:stand-ins -- FOLDER');
  process.exit(2);
}
// npm runs a script in the package's folder, and says here where the user was.
const destination = resolve(process.env.INIT_CWD ?? '.', target);
mkdirSync(destination, { recursive: true });
rmSync(STAGE, { recursive: true, force: true });
const folders = await Promise.all(STAND_INS.map(stage));
execFileSync('npm', ['pack', '--loglevel=warn', '--pack-destination', destination, ...folders], {
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
