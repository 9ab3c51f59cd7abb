// The stand-ins for precinct against precinct itself, list by list.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { commonjsSamples, markupSets, sampleSets, styleSets } from '../../fixtures/samples.js';
import { root } from '../../scripts/bundle.js';
import { installPrecincts, OPTIONS, outcomeOf, traceOf } from '../clients/precincts.js';
import { expectedComponent } from '../oracle/components.js';
import { outputOf, run } from '../support/processes.js';
import { namesDeclaredIn } from '../support/typescript.js';

/** By file name, the sources that modlex has to answer for itself. */
const READ = {
  'a.js': [
    `require('a'); import b from 'b'; import('c'); require('a')`,
    `import b from 'b'; require('a'); import('c'); import 'fs'; import 'node:x'; import ''`,
    `import(a); require('b')`,
    `require(a); import 'b'`,
    `require.resolve('a'); a.require('b'); import 'c'`,
    `require.main.require('a'); import 'b'; require('c')`,
    'require((`a`)); require(`b${c}`); require("\\x41", 1)',
    'import(`a`); import(`b${c}`); import("d", {})',
    `const r = createRequire(a); r(b); r('c'); import 'd'`,
    `import 'a'; exports.b = require('c')`,
    `export default require('a')`,
    `import.meta.url; require('a')`,
    `const env = process.env?.NODE_ENV\nrequire('a')`,
    `/** @import A from 'no' */ export * from 'a'; export b from 'b'; <c>import 'no'</c>`,
    `import type A from 'a'; import { type B } from 'b'; import typeof C from 'c'; import type from 'd'`,
    `export type { A } from 'a'`,
    `function define(a) {} define(a); a.define({}); /* define({}) */ require('a')`,
    `define(['a', "b"], factory); define('a', [], b); require('c')`,
    `require('a'); define(['b'], function () {})`,
    '',
  ],
  'a.ts': [
    `require('a'); import b from 'b'; import('c'); require.main.require('d')`,
    `import type A from 'a'; import { type B } from 'b'; import { type C, d } from 'c'; import {} from 'e'`,
    `export type { A } from 'a'; export { type B } from 'b'; export type * from 'c'; import type D = require('d')`,
    `type A = import('a').B; let b: typeof import('b'); require<C>('c'); import(d)`,
    `/// <reference path="no" />\ndeclare module 'x' { let f: import('f') }`,
  ],
  'a.vue': [
    `<script setup lang="ts">import type A from 'a'; require('b')</script><script lang="ts">import 'c'</script>`,
    `<script>require('a'); import('b')</script><template><img src="no"></template>`,
    `<style lang="scss">@use 'a'; b { c: url(d) }</style><script src="no"></script>`,
  ],
  'a.css': [`@import 'a'; @import url(//b.test/c); d { e: url(f) }`],
  ...Object.fromEntries(
    ['a.mjs', 'a.cjs', 'a.jsx', 'a.tsx', 'a.d.ts', 'a.mts', 'a.JS', 'a.json', 'a'].map((name) => [
      name,
      [`import 'a'; require('b'); import('c')`],
    ]),
  ),
};

/** A file, its source, its options, and why the trace says that it went to precinct. */
const LEFT = [
  ['a.js', `define(['a'], function () {})`, {}, 'it may be AMD'],
  ['a.js', `define('a', ['b'], () => {}); require('c')`, {}, 'it may be AMD'],
  ['a.js', `define(list, function () { require('a') })`, {}, 'it may be AMD'],
  ['a.js', `require(['a'], f)`, {}, 'it may be AMD'],
  ['a.js', `define('a', { b() {} }); require('d')`, {}, 'it may be AMD'],
  ...[
    `new require('a'); import 'b'`,
    `require?.('a')`,
    `(require)('a')`,
    `// a new\nrequire('a')`,
  ].map((source) => ['a.js', source, {}, 'it may have an unusual call of require']),
  ...[
    'exports.a = 1',
    'exports[a] = 1',
    'module . exports = 1',
    'a.exports = 1',
    '// exports = 1',
    'class A { exports = {} }',
    'const a = 1, exports = {}',
  ].map((code) => [
    'a.js',
    `${code}\nimport 'a'; require('b')`,
    {},
    'it may assign to exports first',
  ]),
  ...['export {}', '/*\nexport {}\n*/'].map((code) => [
    'a.js',
    `${code}\nrequire('a'); export default a`,
    {},
    'it may have export {} first',
  ]),
  ['a.js', 'require(`a${b}` + c)', {}, 'it has an unusual template'],
  [
    'a.js',
    `import  typeof A from 'a'`,
    { es6: { skipTypeImports: true } },
    'it may have import typeof',
  ],
  [
    'a.ts',
    `declare module 'x' { import{a}from'a'; import type {b} from 'b' }`,
    { ts: { skipTypeImports: true } },
    'it has imports in an ambient module',
  ],
  [
    'a.vue',
    `<style lang="scss">/* <style> */ @import 'a';</style>`,
    {},
    'it may load something in plain CSS',
  ],
  [
    'a.vue',
    `<style lang="scss">@use 'a';</style><style>@import 'no';</style>`,
    {},
    'it may load something in plain CSS',
  ],
  [
    'a.vue',
    `<script lang="coffee">import a from 'a'</script>`,
    {},
    'it may have a script in another language',
  ],
  ['a.js', `import(('a'))`, {}, 'import() of a string in parentheses'],
  ['a.js', `import 'a'; f('`, {}, 'unterminated string'],
  ['a.ts', `import 'a'; f(`, {}, 'unclosed "("'],
  [
    'a.js',
    `{ import 'a' }`,
    { walker: { allowImportExportEverywhere: true } },
    'the option walker',
  ],
  [
    'a.cjs',
    `() => require('a')`,
    { commonjs: { skipLazyLoaded: true } },
    'the option skipLazyLoaded',
  ],
  [
    'a.ts',
    `import 'a'`,
    { ts: { onAfterFile: ({ dependencies }) => dependencies.push('b') } },
    'the option onAfterFile',
  ],
  ['a.styl', `@import 'a'`, {}, 'it is Stylus'],
  ['a.vue', `<style lang="stylus">@import 'a'</style>`, {}, 'it has Stylus'],
];

for (const generation of [12, 13]) {
  const { cwd, folder, theirFolder, modules, ours, theirs } = installPrecincts(generation);

  const assertSame = (name, source, options, label = source) =>
    assert.equal(
      outcomeOf(ours, name, source, options),
      outcomeOf(theirs, name, source, options),
      `${name} ${JSON.stringify(options)} ${label}`,
    );

  test(`${generation}: each form gives precinct's list under each option, without precinct`, () => {
    const lines = traceOf(() => {
      for (const [name, sources] of Object.entries(READ))
        for (const source of sources)
          for (const options of OPTIONS) assertSame(name, source, options);
    });
    assert.equal(lines, []);
  });

  test(`${generation}: what needs a tree goes to precinct, and the trace says why`, () => {
    for (const [name, source, options, reason] of LEFT) {
      const lines = traceOf(() => assertSame(name, source, options));
      assert.equal(lines, [`modlex leaves ${name} to precinct ${generation}: ${reason}\n`]);
    }
    ours(`define(['a'], function () {})`);
    assert.equal(ours(ours.ast), ['a']);
    assert.throws(() => ours.paperwork(`${cwd}/missing.js`), /ENOENT/);
  });

  test(`${generation}: real scripts and Vue files give precinct's lists`, () => {
    const sets = ['small', 'ts', 'appTs', 'appTsx', 'declarations', 'ambient', 'jsx', 'flow'];
    const samples = [
      ...sets.flatMap((set) => sampleSets[set]()),
      ...commonjsSamples(),
      ...markupSets.vue(),
    ];
    // Each generation takes every other file, and the options take turns.
    const share = samples.filter((_, index) => index % 2 === generation % 2);
    const lines = traceOf(() => {
      for (const [index, { name, source }] of share.entries()) {
        const options = OPTIONS[index % OPTIONS.length];
        const [found, expected] = [ours, theirs].map((one) =>
          outcomeOf(one, name, source, options),
        );
        // The manual lists these: valid code that precinct's parser refuses, and TypeScript's order.
        if (name.endsWith('.js') && theirs.ast === null) continue;
        if (/\.tsx?$/.test(name) && /\b(import|require)\(/.test(source))
          for (const list of [found, expected]) list.sort();
        assert.equal(found, expected, `${name} ${JSON.stringify(options)}`);
      }
    });
    // Loading precinct costs half a second, so an application must not need it.
    assert.equal(
      lines.filter((line) => /ra-ui-materialui|reka-ui|webpack|zod/.test(line)),
      [],
    );
    assert.ok(lines.length < share.length / 100, lines.join(''));
  });

  test(`${generation}: real stylesheets give the imports that Sass and Less parse`, () => {
    for (const { name, source, lang } of [...styleSets.scss(), ...styleSets.less()]) {
      const imports = expectedComponent(source, lang).assets.filter(
        ({ kind }) => kind === 'style-import',
      );
      assert.equal(
        outcomeOf(ours, name, source),
        imports.map(({ specifier }) => specifier),
      );
    }
  });

  test(`${generation}: it has precinct's format, exports, types and command`, () => {
    assert.equal(...modules.map((module) => Object.keys(module).sort()));
    const shapeIn = (path) => {
      const { type, main, types, exports, bin } = JSON.parse(
        readFileSync(`${path}/package.json`, 'utf8'),
      );
      return {
        type,
        main,
        types,
        exports,
        bin,
        names: namesDeclaredIn(`${path}/index.d.ts`).sort(),
      };
    };
    assert.equal(shapeIn(folder), shapeIn(theirFolder));
    const tsc = [
      `${root}node_modules/typescript/bin/tsc`,
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
    ];
    outputOf(process.execPath, [...tsc, `${folder}/index.d.ts`], { cwd });
    for (const args of [
      'a.js',
      'a.js --es6-mixed-imports',
      '-t cjs a.js',
      '--help',
      '-V',
      '--no',
    ]) {
      const [found, expected] = [folder, theirFolder].map((path) =>
        run(process.execPath, [`${path}/bin/cli.js`, ...args.split(' ')], { cwd }),
      );
      assert.equal(found, expected, args);
    }
  });
}

test.run();
