// Measures what modlex adds to a user's bundle, and holds it to its budget.

import { brotliCompressSync } from 'node:zlib';
import { build } from 'esbuild';
import { commonOptions, root } from './bundle.js';
import { ENTRIES, formsOf } from './targets.js';

export async function reportSizes() {
  let excess;
  for (const entry of ENTRIES) {
    if (!entry.budget) continue;
    const { use, kib } = entry.budget;
    const statement = `import { ${use} } from 'modlex${formsOf(entry)[0].subpath}'`;
    const { outputFiles } = await build({
      ...commonOptions,
      stdin: { contents: `${statement}; export { ${use} };`, resolveDir: root },
      format: 'esm',
      minify: true,
      write: false,
    });
    const size = brotliCompressSync(outputFiles[0].contents).length / 1024;
    // Standard output belongs to `npm pack`, which runs the build.
    console.error(`${statement}: ${size.toFixed(2)} KiB, minified and Brotli-compressed`);
    if (size > kib) excess = new Error(`${statement} is over its budget of ${kib} KiB`);
  }
  if (excess) throw excess;
}
