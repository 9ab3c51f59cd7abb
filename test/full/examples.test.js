import { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toolPath } from '../../fixtures/packages.js';
import { root } from '../../scripts/bundle.js';
import { mixedApp } from '../clients/mixed-app.js';
import { jsonFromModule, makeFolder, outputOf, run } from '../support/processes.js';

function runExample(name, cwd, ...args) {
  return outputOf(process.execPath, [`${root}examples/${name}.js`, ...args], { cwd });
}

test('rewrite-imports', () => {
  const untouched = `import './a.js'; import 'https://a.test/b.js'; import(\`c/\${d}\`); // import 'e'`;
  const cwd = makeFolder({
    'hot.js': `import { ref } from 'vue'; import('@a/b'); import.meta.hot?.accept();`,
    'cold.js': `${untouched}\nimport.meta.url`,
  });
  assert.is(
    runExample('rewrite-imports', cwd, 'hot.js'),
    'import { createHotContext as __hot } from "/@client"; import.meta.hot = __hot(import.meta.url); ' +
      'import { ref } from "/@modules/vue"; import("/@modules/@a/b"); import.meta.hot?.accept();',
  );
  assert.is(runExample('rewrite-imports', cwd, 'cold.js'), `${untouched}\nimport.meta.url`);
});

test('style-imports', () => {
  const source = `import all, { Button, DatePicker as Picker, type Theme } from 'ui';
import { Other } from 'other';
export default <Button>it's</Button>;`;
  assert.is(
    runExample('style-imports', makeFolder({ 'App.tsx': source }), 'App.tsx', 'ui'),
    `import 'ui/es/button/style';\nimport 'ui/es/date-picker/style';\n${source}`,
  );
});

/** The dependencies that Vite's own scan finds, in a process that can end when it has them. */
function scannedByVite(cwd) {
  return jsonFromModule(
    `import { createServer } from 'vite';
    const server = await createServer({ logLevel: 'error', cacheDir: 'cache', server: { middlewareMode: true, ws: false } });
    const { scanProcessing, metadata } = server.environments.client.depsOptimizer;
    await scanProcessing;
    console.log(JSON.stringify(Object.keys({ ...metadata.optimized, ...metadata.discovered }).sort()));
    await server.close();`,
    [],
    { cwd },
  );
}

test('prebundle finds what Vite finds, and gives React named exports', async () => {
  const cwd = makeFolder(mixedApp);
  symlinkSync(toolPath(''), `${cwd}/node_modules`, 'junction');
  const found = runExample('prebundle', cwd, 'index.html', 'deps').trim().split('\n');
  assert.equal(found, scannedByVite(cwd));
  assert.is(found.length, 7);

  const load = (name) => import(pathToFileURL(`${cwd}/deps/${name}.mjs`));
  const { createElement, version } = await load('react');
  assert.equal([createElement('p').type, version], ['p', '19.3.1']);
  assert.type((await load('react-dom_client')).createRoot, 'function');
  assert.type((await load('lodash_debounce.js')).default, 'function');
  assert.type((await load('vue')).createApp, 'function');
});

test('affected picks the tests that a change reaches, and no file that it cannot read is left out', () => {
  const cwd = makeFolder({
    'app.test.js': `import './App.vue'`,
    'App.vue': `<style lang="scss">@use 'theme/colors';</style>`,
    'theme/_colors.scss': '',
    'other.test.js': `import './other.js'`,
    'other.js': '',
    'broken.spec.js': "import a b from 'c'",
  });
  assert.is(
    runExample('affected', cwd, '.', 'theme/_colors.scss'),
    'app.test.js\nbroken.spec.js\n',
  );
});

test('with no arguments, each prints its usage', () => {
  for (const name of ['affected', 'prebundle', 'rewrite-imports', 'style-imports']) {
    const { status, stderr } = run(process.execPath, [`examples/${name}.js`]);
    assert.is(status, 2);
    assert.match(stderr, new RegExp(`^Usage: node examples/${name}.js <.*>\n$`));
  }
});

test.run();
