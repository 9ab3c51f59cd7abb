// The files of a stand-in for es-module-lexer or cjs-module-lexer.

import { cpSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { commonOptions, root } from '../bundle.js';
import { ENTRIES, FORMATS, formsOf } from '../targets.js';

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
  // `export *` leaves out a default export, which only `modlex/v0` has.
  const hasDefault = name === 'v0' && !isTwin;
  /** @param {string} from */
  const passOn = (from) =>
    `export * from '${from}';\n${hasDefault ? `export { default } from '${from}';\n` : ''}`;
  const contents = `import { parse as untraced } from '${path}';
    import { traced } from './src/stand-ins/trace.ts';
    ${passOn(path)}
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
      writeFileSync(`${folder}/${stem}.stand-in.d.ts`, passOn(`./${name}.js`));
      return { types: `${stem}.stand-in.d.ts`, default: `${stem}.js` };
    }),
  );
  return { import: asModule, default: asScript };
}

/**
 * Returns the fields of its `package.json`.
 *
 * @param {string} folder
 * @param {string} label
 * @param {import('../targets.js').StandIn} standIn
 */
export async function writeLexer(folder, label, { entries, hasTwins }) {
  cpSync(`${root}dist`, `${folder}/dist`, {
    recursive: true,
    filter: (path) => !/\.(js|LICENSE)$/.test(path),
  });
  /** @type {Record<string, Awaited<ReturnType<typeof writeSubpath>>>} */
  const exports = {};
  for (const [subpath, entry] of Object.entries(entries)) {
    exports[subpath] = await writeSubpath(folder, label, entry, false);
    if (hasTwins) exports[`${subpath}/js`] = await writeSubpath(folder, label, entry, true);
  }
  const main = exports['.'];
  return {
    type: 'module',
    sideEffects: false,
    main: main.default.default,
    module: main.import.default,
    types: main.default.types,
    exports: { ...exports, './package.json': './package.json' },
  };
}
