// `npm run playground`: serves the page on the loopback address, and prints where.

import { context } from 'esbuild';
import { commonOptions } from './bundle.js';

const bundler = await context({
  ...commonOptions,
  entryPoints: ['playground/main.ts'],
  outdir: 'playground',
  format: 'esm',
  target: 'es2022',
  write: false,
});
// With no port, esbuild takes the first free one from 8000.
const { port } = await bundler.serve({ host: '127.0.0.1', servedir: 'playground' });
console.log(`The playground is at http://127.0.0.1:${port}/`);
