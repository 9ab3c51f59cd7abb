// Six compilers that make CommonJS of an ES module, each plain and minified.

import { transformSync } from 'esbuild';
import { importTool, toolPath } from '../../fixtures/packages.js';
import { typescript } from '../oracle/trees.js';

const [babel, swc, terser, { rollup }, { rolldown }] = await Promise.all(
  ['@babel/core', '@swc/core', 'terser', 'rollup-4', 'rolldown'].map(importTool),
);

const withTerser = async (code) => (await terser.minify(code, { toplevel: true })).code;
const withEsbuild = (code) => transformSync(code, { minify: true, format: 'cjs' }).code;

async function bundle(bundler, source, output) {
  const build = await bundler({
    input: 'input',
    external: (id) => id !== 'input',
    makeAbsoluteExternalsRelative: false,
    onLog() {},
    plugins: [
      { name: 'input', resolveId: (id) => id, load: (id) => (id === 'input' ? source : null) },
    ],
  });
  const { output: chunks } = await build.generate({ format: 'cjs', exports: 'named', ...output });
  await build.close();
  return chunks[0].code;
}

const PLAIN = {
  esbuild: (source, options) => transformSync(source, { format: 'cjs', ...options }).code,
  swc: (source, options) =>
    swc.transformSync(source, {
      module: { type: 'commonjs' },
      jsc: { target: 'esnext' },
      ...options,
    }).code,
  tsc: (source, options) =>
    typescript().transpileModule(source, {
      compilerOptions: { module: 'commonjs', target: 'esnext', esModuleInterop: true, ...options },
    }).outputText,
  Babel: (source, options) =>
    babel.transformSync(source, {
      configFile: false,
      babelrc: false,
      compact: false,
      plugins: [
        toolPath('@babel/plugin-transform-export-namespace-from'),
        [toolPath('@babel/plugin-transform-modules-commonjs'), options],
      ],
    }).code,
  Rollup: (source, options) => bundle(rollup, source, options),
  Rolldown: (source, options) => bundle(rolldown, source, options),
};

const swcMinified = {
  minify: true,
  jsc: { target: 'esnext', minify: { compress: true, mangle: true } },
};

/** Each compiler as it is, and with its own minifier, or else with terser. */
export const compilers = {
  ...PLAIN,
  'esbuild, minified': (source) => PLAIN.esbuild(source, { minify: true }),
  'swc, minified': (source) => PLAIN.swc(source, swcMinified),
  'Rolldown, minified': (source) => PLAIN.Rolldown(source, { minify: true }),
  'tsc, minified': (source) => withTerser(PLAIN.tsc(source)),
  'Babel, minified': (source) => withTerser(PLAIN.Babel(source)),
  'Rollup, minified': async (source) => withTerser(await PLAIN.Rollup(source)),
};

const OPTIONS = {
  'esbuild for Node': (source) => PLAIN.esbuild(source, { platform: 'node' }),
  'swc for ES5': (source) => PLAIN.swc(source, { jsc: { target: 'es5' } }),
  'swc with helpers': (source) => PLAIN.swc(source, { jsc: { externalHelpers: true } }),
  'tsc with tslib': (source) => PLAIN.tsc(source, { importHelpers: true }),
  'loose Babel': (source) => PLAIN.Babel(source, { loose: true }),
  'Rollup for ES2015': (source) => PLAIN.Rollup(source, { generatedCode: 'es2015' }),
  'Rollup with interop': (source) =>
    PLAIN.Rollup(source, { interop: 'auto', externalLiveBindings: false }),
};

const MINIFIERS = {
  terser: withTerser,
  esbuild: withEsbuild,
  swc: (code) => swc.minifySync(code, { toplevel: true, module: false }).code,
};

/** Other options, and every minifier on the output of every compiler. */
export const variants = {
  ...OPTIONS,
  // A minifier would rename the parameter `exports`.
  'swc for UMD': (source) => PLAIN.swc(source, { filename: 'm.js', module: { type: 'umd' } }),
};
for (const [compiler, compile] of Object.entries({ ...PLAIN, ...OPTIONS })) {
  for (const [minifier, minify] of Object.entries(MINIFIERS)) {
    variants[`${compiler}, then ${minifier}`] = async (source) => minify(await compile(source));
  }
}
