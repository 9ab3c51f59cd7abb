// Real clients of es-module-lexer on modlex, each set up by the files in the stand-ins' README.

import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toolPath } from '../../fixtures/packages.js';
import { root } from '../../scripts/bundle.js';
import { COUNT_RUNS, documentedFiles, migratedProject } from '../clients/projects.js';
import { viteApp } from '../clients/vite-app.js';
import { jsonFromModule, makeFolder, outputOf, run } from '../support/processes.js';

test('Vite gives the same output on modlex/v3', () => {
  const cwd = makeFolder({ ...viteApp, ...documentedFiles('Vite 8.4') });
  symlinkSync(root, `${cwd}/node_modules/modlex`, 'junction');
  const runVite = (...flags) =>
    JSON.parse(
      outputOf(process.execPath, [...COUNT_RUNS, ...flags, `${root}test/clients/run-vite.js`], {
        cwd,
      }),
    );
  const stock = runVite();
  const { runs, output } = runVite('--import', './use-modlex.mjs');

  assert.equal(output, stock.output);
  const hooked = [...COUNT_RUNS, '--import', './use-modlex.mjs', `${root}test/clients/run-vite.js`];
  const { stderr } = run(process.execPath, hooked, {
    cwd,
    env: { ...process.env, MODLEX_TRACE: '1' },
  });
  assert.match(stderr, /modlex is loaded for Vite\n.*modlex is lexing for Vite\n/s);
  assert.equal(stock.runs, { optimizer: 0, transform: 0, hint: 0, build: 0 });
  for (const [step, count] of Object.entries(runs))
    assert.ok(count > 0, `${step} did not use modlex`);

  assert.equal(output.optimized, { 'cjs-dependency': true, 'esm-dependency': false });
  assert.match(output.served, 'from "/node_modules/.vite/deps/esm-dependency.js"');
  assert.match(output.served, 'import.meta.hot = __vite__createHotContext("/main.js")');
  assert.match(output.served, 'import.meta.hot.accept("/shared.js"');
  assert.match(output.served, '"./pages/about.js": () => import("/pages/about.js")');
  assert.match(output.jsxError, 'name the file with the .jsx or .tsx extension');
  assert.match(Object.values(output.built).join(), /__vitePreload\(.*import\("\.\/home-/s);
});

test('parse-imports runs on the main entry', () => {
  const cwd = migratedProject({ 'parse-imports': '3.0.0' });
  const source = `\ufeffimport a, { b as c } from './a.js'; {} /import("no")/; import('fs')`;
  const [runs, ...imports] = jsonFromModule(
    `import { parseImports } from 'parse-imports';
    const imports = [...(await parseImports(${JSON.stringify(source)}))];
    console.log(JSON.stringify([modlexRuns, ...imports]));`,
    COUNT_RUNS,
    { cwd },
  );
  assert.is(runs, 1);
  assert.equal(
    imports.map(({ moduleSpecifier: { type, value }, importClause }) => [
      type,
      value,
      importClause,
    ]),
    [
      ['relative', './a.js', { default: 'a', named: [{ specifier: 'b', binding: 'c' }] }],
      ['builtin', 'fs', undefined],
    ],
  );
});

test('vite-plugin-style-import runs on modlex/v0', () => {
  const cwd = migratedProject({ 'vite-plugin-style-import': '2.0.0', consola: '2.15.3' });
  symlinkSync(toolPath('vite'), `${cwd}/node_modules/vite`, 'junction');
  const source = `import { Button, DatePicker as Picker } from 'ui';\nrender(Button, Picker);`;
  for (const load of [
    `await import('vite-plugin-style-import')`,
    `(await import('node:module')).createRequire(process.cwd() + '/')('vite-plugin-style-import')`,
  ]) {
    const [runs, code] = jsonFromModule(
      `const { createStyleImportPlugin } = ${load};
      const libs = [{ libraryName: 'ui', resolveStyle: (name) => 'ui/' + name + '.css' }];
      const plugin = createStyleImportPlugin({ libs });
      const { code } = await plugin.transform(${JSON.stringify(source)}, process.cwd() + '/app.js');
      // The plugin takes over the console.
      process.stdout.write(JSON.stringify([modlexRuns, code]));`,
      COUNT_RUNS,
      { cwd },
    );
    // One run finds the import, and one more reads its names.
    assert.is(runs, 2);
    assert.equal(code.split('\n').filter(Boolean), [
      `import { Button, DatePicker as Picker } from 'ui';`,
      `import 'ui/button.css';`,
      `import 'ui/date-picker.css';`,
      'render(Button, Picker);',
    ]);
  }
});

test('the bundler aliases reach modlex', () => {
  const cwd = makeFolder(documentedFiles('In a bundle'));
  mkdirSync(`${cwd}/node_modules`);
  symlinkSync(root, `${cwd}/node_modules/modlex`, 'junction');
  writeFileSync(
    `${cwd}/app.js`,
    `import { parse } from 'es-module-lexer';
    import * as minimal from 'es-module-lexer/minimal';
    const names = [parse('import "a"')[0][0].specifier, minimal.parse('import "b"')[0][0].n];
    console.log(JSON.stringify([...names, modlexRuns]));`,
  );
  const { alias } = jsonFromModule(
    `console.log(JSON.stringify((await import('./options.mjs')).default))`,
    [],
    { cwd },
  );
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['app.js'],
    bundle: true,
    alias,
    outfile: 'out.cjs',
  });
  assert.is(outputOf(process.execPath, [...COUNT_RUNS, 'out.cjs'], { cwd }), '["a","b",2]\n');
});

test.run();
