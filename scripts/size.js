// Measures what modlex adds to a user's bundle, and holds it to its budget.

import { brotliCompressSync } from 'node:zlib';
import { build } from 'esbuild';
import { commonOptions, root } from './bundle.js';

const BUDGET_KIB = 16;
const USE = `import { init, parse } from 'modlex'`;

export async function reportSize() {
  const { outputFiles } = await build({
    ...commonOptions,
    stdin: { contents: `${USE}; export { init, parse };`, resolveDir: root },
    format: 'esm',
    minify: true,
    write: false,
  });
  const size = brotliCompressSync(outputFiles[0].contents).length / 1024;
  // Standard output belongs to `npm pack`, which runs the build.
  console.error(`${USE}: ${size.toFixed(2)} KiB, minified and Brotli-compressed`);
  if (size > BUDGET_KIB) throw new Error(`That is over the budget of ${BUDGET_KIB} KiB`);
}
