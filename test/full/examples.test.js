import { readdirSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toolPath } from '../../fixtures/packages.js';
import { samplePath } from '../../fixtures/sample-packages.js';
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

test('graph finds the cycles and the importers that dependency-cruiser does', () => {
  const cwd = samplePath('webpack');
  const cruiser = toolPath('dependency-cruiser/bin/dependency-cruise.mjs');
  const flags = ['--no-config', '--include-only', '^lib/', '--output-type', 'json'];
  const { modules } = JSON.parse(outputOf(process.execPath, [cruiser, ...flags, 'lib'], { cwd }));
  const sourcesWith = (isWanted) =>
    modules
      .filter(({ dependencies }) => dependencies.some(isWanted))
      .map(({ source }) => source)
      .sort();

  const [cycles, importers] = runExample('graph', cwd, 'lib', 'lib/Module.js')
    .split(/^\S.*\n/m)
    .slice(1)
    .map((section) => section.trim().split('\n  '));
  assert.equal(
    importers.sort(),
    sourcesWith(({ resolved }) => resolved === 'lib/Module.js'),
  );
  const ways = cycles.map((line) => line.split(' → '));
  assert.equal(
    [...new Set(ways.flat())].sort(),
    sourcesWith(({ circular }) => circular),
  );
  assert.ok(importers.length > 10 && ways.length > 10);
  for (const way of ways) {
    assert.is(way.at(-1), way[0]);
    for (const [index, file] of way.slice(1).entries())
      assert.ok(sourcesWith(({ resolved }) => resolved === file).includes(way[index]), String(way));
  }
});

test('affected follows components and stylesheets, and says what it assumes', () => {
  const cwd = makeFolder({
    'app.test.js': `import './App.vue'`,
    'App.vue': `<template><img src="./logo.png"></template><style lang="scss">@use 'theme/colors';</style>`,
    'theme/_colors.scss': 'a { b: url(../font.woff?v=1) }',
    'words.test.ts': `import './words.js'; import type {} from './App.vue'`,
    'words.ts': `export default (name: string) => require('./locale/' + name)`,
    'pages.spec.js': `import.meta.glob('./pages/*.md'); require('./deleted')`,
    'locale/de.json': '{}',
    'logo.png': '',
    'font.woff': '',
  });
  const affected = (...files) => runExample('affected', cwd, '.', ...files);
  for (const file of ['logo.png', 'font.woff', 'theme/_colors.scss'])
    assert.is(affected(file), 'app.test.js\n');
  assert.is(
    affected('locale/de.json'),
    'words.test.ts  # words.ts may load anything under locale/\n',
  );
  assert.is(affected('words.ts', 'locale/de.json'), 'words.test.ts\n');
  for (const file of ['pages/a.md', 'deleted.js'])
    assert.match(affected(file), /^pages.spec.js {2}#.*\n$/);
  assert.is(affected('README.md'), '');
});

test('affected picks the tests of a real package whose bundles hold the file', async () => {
  const cwd = samplePath('ra-ui-materialui');
  const tests = readdirSync(`${cwd}/src`, { recursive: true })
    .filter((path) => /\.spec\.tsx?$/.test(path))
    .map((path) => `src/${path}`);
  const { metafile } = await build({
    absWorkingDir: cwd,
    entryPoints: tests,
    outdir: 'unused',
    bundle: true,
    write: false,
    metafile: true,
    packages: 'external',
    splitting: true,
    format: 'esm',
    // An import counts unless it is marked as a type's, as it does for modlex.
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    logLevel: 'silent',
  });
  const reaches = (test, file) => {
    const seen = new Set([test]);
    for (const path of seen)
      for (const next of metafile.inputs[path]?.imports ?? []) seen.add(next.path);
    return seen.has(file);
  };
  for (const file of ['src/input/TextInput.stories.tsx', 'src/Link.tsx']) {
    const expected = tests.filter((test) => reaches(test, file)).sort();
    assert.ok(expected.length > 0 && expected.length < tests.length, file);
    assert.equal(runExample('affected', cwd, 'src', file).trim().split('\n'), expected);
  }
});

test('with no arguments, each prints its usage', () => {
  for (const name of ['affected', 'graph', 'prebundle', 'rewrite-imports', 'style-imports']) {
    const { status, stderr } = run(process.execPath, [`examples/${name}.js`]);
    assert.is(status, 2);
    assert.match(stderr, new RegExp(`^Usage: node examples/${name}.js <.*>\n$`));
  }
});

test.run();
