// Makes the builds that only tests use: the debug binary behind the real wrapper.

import { bundleWrapper, root } from '../../scripts/bundle.js';
import { compileAll } from '../../scripts/compile.js';
import { buildIfStale } from '../../scripts/freshness.js';
import { ENTRIES } from '../../scripts/targets.js';

const VARIANTS = {
  debug: { SKIMS: 'true' },
  // With no `Buffer` it also takes the portable way into memory.
  tokenizer: { SKIMS: 'false', 'globalThis.Buffer': 'null' },
};

/** Writes `build/<entry>.<variant>.js` for each entry that has a binary. */
export function makeDebugBuilds() {
  const paths = [
    'src',
    'test/support/debug-builds.js',
    'test/support/debug-backend.js',
    'build/inspect.debug.js',
  ];
  return buildIfStale('debug', paths, buildAll);
}

async function buildAll() {
  await compileAll(['debug'], ['assembly/debug.ts']);
  for (const { name, binary } of ENTRIES.filter((entry) => entry.binary)) {
    for (const [variant, define] of Object.entries(VARIANTS)) {
      await bundleWrapper(binary, 'test/support/debug-backend.js', {
        entryPoints: [`src/entries/${name}.ts`],
        format: 'esm',
        platform: 'node',
        outfile: `build/${name}.${variant}.js`,
        define: { ...define, BINARY_PATH: JSON.stringify(`${root}build/${binary}.debug.wasm`) },
      });
    }
  }
}
