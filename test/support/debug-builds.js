// Makes the builds that only tests use: the debug binary behind the real wrapper.

import { bundleWrapper, root } from '../../scripts/bundle.js';
import { compile } from '../../scripts/compile.js';

const VARIANTS = {
  debug: { SKIMS: 'true' },
  // With no `Buffer` it also takes the UTF-8 way into memory.
  tokenizer: { SKIMS: 'false', 'globalThis.Buffer': 'null' },
};

export async function makeDebugBuilds() {
  await compile('lexer', 'debug', ['assembly/debug.ts']);
  for (const [name, define] of Object.entries(VARIANTS)) {
    await bundleWrapper('lexer', 'test/support/debug-backend.js', {
      entryPoints: ['src/entries/index.ts'],
      format: 'esm',
      platform: 'node',
      outfile: `build/${name}.js`,
      define: { ...define, BINARY_PATH: JSON.stringify(`${root}build/lexer.debug.wasm`) },
    });
  }
}
