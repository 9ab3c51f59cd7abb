// Has Vite's dev server transform each module of the current folder, and prints a digest of them.
//
//   node bench/vite-process.js [folder with the hook from the manual]

import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { importTool } from '../fixtures/packages.js';

const [hookFolder] = process.argv.slice(2);
if (hookFolder) await import(pathToFileURL(`${hookFolder}use-modlex.mjs`).href);

const server = await (await importTool('vite')).createServer({
  configFile: false,
  logLevel: 'silent',
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
});
const digest = createHash('sha256');
for (const name of readdirSync('.').filter((file) => file.endsWith('.js')))
  digest.update((await server.transformRequest(`/${name}`)).code);
await server.close();
console.log(digest.digest('hex'));
