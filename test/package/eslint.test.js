// The installed plugin, in the real ESLint 9 and 10 and in oxlint.

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { linterPath, toolPath } from '../../fixtures/packages.js';
import { makeProject } from '../support/graphs.js';
import { codeBlocksOf } from '../support/markdown.js';
import { makeFolder, run } from '../support/processes.js';
import { installIn, tarball } from '../support/tarball.js';

const require = createRequire(import.meta.url);
const installed = makeFolder({ 'package.json': '{}' });
installIn(installed, tarball);
const plugin = require(`${installed}/node_modules/modlex/dist/cjs/eslint.js`).default;
const projectOf = (files) =>
  makeProject(files, { 'node_modules/modlex': `${installed}/node_modules/modlex` });

const CHILD = `import { Base } from './base.js';\nexport class Child extends Base {}\n`;
const SHOP = {
  'package.json': { type: 'module', main: 'main.js' },
  'main.js': `import './base.js';`,
  'base.js': `import './child.js';\nexport class Base {}\n`,
  'child.js': CHILD,
};
const BOTH = { 'modlex/no-load-error': 'error', 'modlex/no-cycle': 'error' };
const FOUND = ['base.js:1:1 no-cycle', 'child.js:1:1 no-cycle', 'child.js:2:28 no-load-error'];

const placesOf = (results, cwd) =>
  results
    .flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, column, ruleId }) =>
          `${relative(cwd, filePath)}:${line}:${column} ${ruleId?.split('/')[1] ?? 'syntax'}`,
      ),
    )
    .sort();

for (const version of ['eslint-9', 'eslint']) {
  const { ESLint } = require(linterPath(version));
  function linterIn(cwd, ...configs) {
    const overrideConfig = [{ plugins: { modlex: plugin }, rules: BOTH }, ...configs];
    const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
    return {
      eslint,
      files: async (...paths) => placesOf(await eslint.lintFiles(paths), cwd),
      text: async (filePath, text) => placesOf(await eslint.lintText(text, { filePath }), cwd),
    };
  }

  test(`${version}: the manual's configs work, and so does a CommonJS one`, () => {
    const [recommended, switched] = codeBlocksOf('docs/eslint.md').filter(({ code }) =>
      code.includes('modlex/eslint'),
    );
    const commonjs = `module.exports = [require('modlex/eslint').configs.recommended];`;
    const disabled = `// eslint-disable-next-line import/no-cycle\n${CHILD}`;
    for (const [files, expected] of [
      [{ 'eslint.config.js': recommended.code }, [FOUND[2]]],
      [{ 'eslint.config.cjs': commonjs }, [FOUND[2]]],
      [{ 'eslint.config.js': switched.code, 'child.js': disabled }, [FOUND[0]]],
    ]) {
      const cwd = projectOf({ ...SHOP, ...files });
      const command = [linterPath(`${version}/bin/eslint.js`), '--format', 'json'];
      const { status, stdout, stderr } = run(process.execPath, command, { cwd });
      assert.is(status, 1, stderr);
      assert.equal(placesOf(JSON.parse(stdout), cwd), expected);
    }
  });

  test(`${version}: messages name the entry point and the way back, and a comment accepts one`, async () => {
    const { eslint, files, text } = linterIn(projectOf(SHOP));
    assert.equal(await files('.'), FOUND);
    const [cycle, error] = (await eslint.lintFiles('child.js'))[0].messages;
    assert.is(cycle.message, 'Import cycle: child.js → base.js → child.js');
    assert.match(error.message, /^When main\.js is loaded, .*Cannot access 'Base' before/);
    const accepted = CHILD.replace('{}', '{} // eslint-disable-line modlex/no-load-error');
    assert.equal(await text('child.js', accepted), [FOUND[1]]);
  });

  test(`${version}: unsaved text is judged, and a change on disk is seen within two seconds`, async () => {
    const cwd = projectOf(SHOP);
    const { files, text } = linterIn(cwd);
    assert.equal(await text('child.js', 'export class Child {}'), []);
    assert.equal(await text('child.js', `/* é😀 */\n${CHILD}`), [
      'child.js:2:1 no-cycle',
      'child.js:3:28 no-load-error',
    ]);
    assert.equal(await text('unsaved.js', `import './unsaved.js'`), ['unsaved.js:1:1 no-cycle']);
    assert.equal(await files('base.js'), [FOUND[0]]);
    writeFileSync(`${cwd}/base.js`, `import './new.js';\nexport class Base {}`);
    writeFileSync(`${cwd}/new.js`, '');
    await setTimeout(2000);
    assert.equal(await files('child.js'), []);
  });

  test(`${version}: a subfolder of a monorepo is judged with the other packages, and maxDepth holds`, async () => {
    const top = projectOf({
      'package.json': { workspaces: ['packages/*'] },
      'packages/app/package.json': { name: 'app', type: 'module', main: 'index.js' },
      'packages/app/index.js': `import 'lib'; export const zone = 1;`,
      'packages/lib/package.json': { name: 'lib', type: 'module', exports: './src/first.js' },
      'packages/lib/src/first.js': `import './second.js';`,
      'packages/lib/src/second.js': `import { zone } from 'app';\nzone + 1;`,
    });
    const cwd = `${top}/packages/lib`;
    const error = 'src/second.js:2:1 no-load-error';
    const cycles = ['src/first.js:1:1 no-cycle', 'src/second.js:1:1 no-cycle'];
    const withDepth = (maxDepth) =>
      linterIn(cwd, {
        rules: { 'modlex/no-cycle': ['error', { maxDepth, ignoreExternal: true }] },
      }).files('src');
    assert.equal(await withDepth(2), [...cycles, error]);
    assert.equal(await withDepth(1), [error]);
  });

  test(`${version}: a Vue file works through its parser, and as a processor's virtual file`, async () => {
    const component = `<template><p/></template>\n<script>\n${CHILD}</script>`;
    const cwd = projectOf({
      ...SHOP,
      'base.js': SHOP['base.js'].replace('child.js', 'Child.vue'),
      'Child.vue': component,
    });
    const parser = require(linterPath('vue-eslint-parser'));
    const parsed = await linterIn(cwd, { files: ['*.vue'], languageOptions: { parser } }).files(
      'Child.vue',
    );
    assert.equal(parsed, ['Child.vue:3:1 no-cycle', 'Child.vue:4:28 no-load-error']);
    const processor = {
      preprocess: (text) => [
        { text: /<script>\n(.*)<\/script>/s.exec(text)[1], filename: 'block.js' },
      ],
      postprocess: (lists) => lists.flat(),
    };
    const processed = await linterIn(cwd, { files: ['*.vue'], processor }).files('Child.vue');
    assert.equal(processed, ['Child.vue:1:1 no-cycle', 'Child.vue:2:28 no-load-error']);
  });

  test(`${version}: a file with a syntax error is reported where it is imported, and hides nothing`, async () => {
    const cwd = projectOf({
      ...SHOP,
      'main.js': `import './base.js';\nimport './bad.js';`,
      'bad.js': `import a b from 'c'`,
    });
    const { eslint, files } = linterIn(cwd);
    assert.equal(await files('base.js', 'child.js'), FOUND);
    assert.match(
      (await eslint.lintFiles('main.js'))[0].messages[0].message,
      /cannot read bad\.js .*line 1/,
    );
  });
}

test('oxlint runs both rules as a JavaScript plugin', () => {
  const config = { jsPlugins: ['modlex/eslint'], categories: { correctness: 'off' }, rules: BOTH };
  const cwd = projectOf({ ...SHOP, '.oxlintrc.json': config });
  const { stdout, stderr } = run(process.execPath, [toolPath('.bin/oxlint'), '--format', 'unix'], {
    cwd,
  });
  const found = [...stdout.matchAll(/^(\S+): .*modlex\((.*)\)/gm)].map(
    ([, place, rule]) => `${place} ${rule}`,
  );
  assert.equal(found.sort(), FOUND, stdout + stderr);
});

test.run();
