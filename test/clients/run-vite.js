// Has Vite optimize, serve and build the app in the current folder, and prints what came of it.

import { importTool } from '../../fixtures/packages.js';

const vite = await importTool('vite');
const config = { configFile: false, logLevel: 'silent' };
const runs = {};

async function counting(step, work) {
  const before = globalThis.modlexRuns;
  const result = await work();
  runs[step] = globalThis.modlexRuns - before;
  return result;
}

let server;
const optimized = await counting('optimizer', async () => {
  server = await vite.createServer({
    ...config,
    optimizeDeps: { force: true, holdUntilCrawlEnd: false },
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
  });
  const optimizer = server.environments.client.depsOptimizer;
  await optimizer.scanProcessing;
  await Promise.all(optimizer.metadata.depInfoList.map(({ processing }) => processing));
  return Object.fromEntries(
    Object.entries(optimizer.metadata.optimized).map(([name, { needsInterop }]) => [
      name,
      needsInterop,
    ]),
  );
});
const { code } = await counting('transform', () => server.transformRequest('/main.js'));
// The version of a dependency comes from the clock.
const served = code.replace(/\?v=\w+/g, '');
const jsxError = await counting('hint', () =>
  server.transformRequest('/view.js').catch((error) => error.message),
);
await server.close();

const built = await counting('build', async () => {
  const { output } = await vite.build({ ...config, build: { write: false, minify: false } });
  return Object.fromEntries(output.map((file) => [file.fileName, file.code ?? file.source]));
});

console.log(JSON.stringify({ runs, output: { optimized, served, jsxError, built } }));
