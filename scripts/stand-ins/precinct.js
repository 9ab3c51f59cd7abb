// The files of a stand-in for precinct. Version 12 is CommonJS, and version 13 an ES module.

import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { commonOptions, root } from '../bundle.js';

const ORIGINAL = 'precinct-original';

const OPTION_TYPES = `type PrecinctOptions = Record<string, unknown> & { type?: string; walker?: Record<string, any> };
type PaperworkOptions = PrecinctOptions & {
  includeCore?: boolean;
  fileSystem?: { readFileSync: (path: string, encoding: 'utf8') => string };
};`;

const GENERATIONS = {
  12: {
    format: /** @type {const} */ ('cjs'),
    prelude: '',
    loadOriginal: `require('${ORIGINAL}')`,
    exportLines: 'module.exports = precinct;',
    importLine: `const precinct = require('../index.js');`,
    types: `interface Options { type?: string; walker?: Record<string, any>; [type: string]: any }
declare function precinct(content: any, options?: Options): string[];
declare namespace precinct {
  function paperwork(filename: string, options?: Options & { includeCore?: boolean; fileSystem?: any }): string[];
}
export = precinct;`,
    fields: { main: 'index.js', types: 'index.d.ts', engines: { node: '>=18.14' } },
  },
  13: {
    format: /** @type {const} */ ('esm'),
    // Every Node that this version runs on can `require` an ES module.
    prelude: `import { createRequire } from 'node:module'; const load = createRequire(import.meta.url);`,
    loadOriginal: `load('${ORIGINAL}').default`,
    exportLines: 'export default precinct; export const { paperwork } = precinct;',
    importLine: `import precinct from '../index.js';`,
    types: `${OPTION_TYPES.replace(/^type/gm, 'export type')}
export function paperwork(filename: string, options?: PaperworkOptions): string[];
declare function precinct(content: string | Record<string, any>, options?: PrecinctOptions): string[];
declare namespace precinct {
  export let ast: Record<string, any> | null;
  export { paperwork };
}
export default precinct;`,
    fields: {
      type: 'module',
      exports: { '.': { types: './index.d.ts', default: './index.js' } },
      engines: { node: '>=20.19.0 || >=22.12.0' },
    },
  },
};

/** @type {import('esbuild').Plugin} */
const builtInspect = {
  name: 'built-inspect',
  setup: (plugin) =>
    plugin.onResolve({ filter: /\/entries\/inspect\.js$/ }, () => ({
      path: `${root}dist/esm/inspect.js`,
    })),
};

/**
 * Returns the fields of its `package.json`.
 *
 * @param {string} folder
 * @param {string} label
 * @param {keyof typeof GENERATIONS} generation
 */
export async function writePrecinct(folder, label, generation) {
  const { format, prelude, loadOriginal, exportLines, importLine, types, fields } =
    GENERATIONS[generation];
  const resolveOriginal = `${format === 'cjs' ? 'require' : 'load'}.resolve('${ORIGINAL}')`;
  const sources = {
    'index.js': `import { createPrecinct } from './src/stand-ins/precinct/precinct.ts';
      ${prelude}
      const precinct = createPrecinct('${label}', () => ${loadOriginal});
      ${exportLines}`,
    'bin/cli.js': `#!/usr/bin/env node
      import { pathToFileURL } from 'node:url';
      import { runCommand } from './src/stand-ins/precinct/command.ts';
      ${prelude}
      ${importLine}
      runCommand(precinct, () => import(new URL('bin/cli.js', pathToFileURL(${resolveOriginal})).href));`,
  };
  for (const [file, contents] of Object.entries(sources)) {
    await build({
      ...commonOptions,
      stdin: { contents, resolveDir: root },
      outfile: `${folder}/${file}`,
      format,
      platform: 'node',
      minify: true,
      external: [ORIGINAL, '../index.js'],
      plugins: [builtInspect],
    });
  }
  writeFileSync(`${folder}/index.d.ts`, `${types}\n`);
  return {
    ...fields,
    bin: { precinct: 'bin/cli.js' },
    dependencies: { [ORIGINAL]: `npm:precinct@^${generation}` },
  };
}
