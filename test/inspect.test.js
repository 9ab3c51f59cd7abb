// `inspect` on code, with the values that the contract gives. The oracles cover the rest.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sampleSets } from '../fixtures/samples.js';
import { builds, inspectBuilds } from './support/builds.js';

/** A language, a source, and its references as `kind specifier`. */
const REFERENCES = [
  ['js', `export const a = () => b ??= require('c')`, ['require c']],
  ['js', 'require(`a`); require(`${b}`); require("c" + d); e.require("f")', ['require a']],
  ['js', `require /* a */ . resolve ('b', { paths })`, ['require-resolve b']],
  ['js', `new Worker(new URL(\n'./a.js', import.meta.url,\n), {})`, ['url ./a.js']],
  ['js', `new URL('a', import.meta.url + b); URL('c', import.meta.url)`, []],
  ['js', `import.meta.resolve('a')`, ['meta-resolve a']],
  ['ts', `import.meta.glob<{ a: 1 }>(['a', '!b'], c)`, ['meta-glob a', 'meta-glob !b']],
  ['ts', `type A = import('a').A; interface B { c: import('b') }`, ['type a', 'type b']],
  [
    'ts',
    `declare module 'no' { import { A } from 'a'; import b = require('b'); export * from 'c' }`,
    ['type a', 'type b', 'type c'],
  ],
  [
    'ts',
    `/// <reference path="a" />\n/// <reference types='b' />\nc;\n/// <reference path="no" />`,
    ['reference-path a', 'reference-types b'],
  ],
  [
    'js',
    `/** See import('no').\n * @import { A } from 'a'\n * @type {import('b').B}\n * @example import('no') */`,
    ['jsdoc a', 'jsdoc b'],
  ],
  ['js', `/** @type {\u2028import(\u00a0'a')} */`, ['jsdoc a']],
  ['jsx', `{ a ? (b) : <p c>/** @type {import('no')} */</p>, {} / 2 }`, []],
  ['flow', `{ <p c>/** @type {import('no')} */</p> ? <T>() => a : b }`, []],
  ['ts', `/** @type {import('no').A} */`, []],
  ['jsx', `f(<p>/* a</p>); /** @type {import('a').A} */`, ['jsdoc a']],
];

/** A source, its names and its re-exports. */
const COMMONJS = [
  [`module.exports = { a: 3, 'b': 'x', [c]: 1, ...require('d') }`, ['a', 'b'], ['d']],
  [`exports.a = exports['b'] = 1; exports.no == 1; c.exports.no = 1`, ['a', 'b'], []],
  [`Object.defineProperty(exports, 'a', { enumerable: !0, get: () => b.c })`, ['a'], []],
  [`Object.assign(module.exports, { a() {}, get b() {} })`, ['a', 'b'], []],
  [`if (a) module.exports = require('a'); else module.exports = require('b')`, [], ['a', 'b']],
  [`module.exports = require('a').b`, [], []],
  ['var e = (t, a) => {}; e(exports, { a: () => b, c: () => d })', ['a', 'c'], []],
];

for (const [build, { inspect }] of inspectBuilds) {
  test(`${build}: references`, () => {
    for (const [lang, source, expected] of REFERENCES) {
      const { references } = inspect(source, { lang });
      assert.equal(
        references.map(({ kind, start, end }) => `${kind} ${source.slice(start, end)}`),
        expected,
      );
    }
  });

  test(`${build}: CommonJS names`, () => {
    for (const [source, exports, reexports] of COMMONJS) {
      assert.equal(inspect(source).commonjs, { exports, reexports }, source);
    }
    assert.is(inspect(`require('a')`).commonjs, null);
    assert.is(inspect('exports.a = 1; export {}').commonjs, null);
    assert.equal(inspect('export = a', { lang: 'ts' }).commonjs, { exports: [], reexports: [] });
  });

  test(`${build}: directives`, () => {
    assert.equal(inspect(`#!a\n'use client'; "\\x62"\n'c' + d; 'no'`).directives, [
      'use client',
      'b',
    ]);
  });

  test(`${build}: lang decides the language, then the name, then a comment`, () => {
    const resultOf = (source, options) => {
      try {
        return inspect(source, options);
      } catch {
        return undefined;
      }
    };
    const languageFor = (options, head = '') => {
      if (resultOf(`${head}export opaque type A = B`, options)?.exports[0]?.typeOnly) return 'flow';
      const isTypeScript = resultOf(`${head}f<import('a')>()`, options).imports[0].probablyTypeOnly;
      return (isTypeScript ? 'ts' : 'js') + (resultOf(`${head}x = <a>'</a>`, options) ? 'x' : '');
    };
    for (const [options, lang, head] of [
      [undefined, 'jsx'],
      [{ filename: 'a.js' }, 'jsx'],
      [{ filename: 'a.CJS' }, 'jsx'],
      [{ filename: 'a.unknown' }, 'jsx'],
      [{ filename: 'a.mts' }, 'ts'],
      [{ filename: 'a.TSX' }, 'tsx'],
      [{ filename: 'a.js.flow' }, 'flow'],
      [{ filename: 'a.js' }, 'flow', '#!a\n/** b\n * @flow strict */'],
      [{ filename: 'a.jsx' }, 'flow', '// @flow\n'],
      [{ filename: 'a.js' }, 'jsx', 'a; // @flow\n'],
      [{ filename: 'a.js' }, 'jsx', '// @flowers\n'],
      [{ filename: 'a.ts' }, 'ts', '// @flow\n'],
      [{ filename: 'App.vue?vue&type=script&lang.ts' }, 'ts'],
      [{ filename: 'App.vue?vue&type=script&setup=true&lang.tsx' }, 'tsx'],
      [{ filename: 'a.ts?v=1' }, 'ts'],
      [{ filename: 'a.vue', lang: 'js' }, 'js'],
    ]) {
      assert.is(languageFor(options, head), lang, JSON.stringify([options, head]));
    }
    assert.throws(() => inspect('', { lang: 'css' }), /lang must be one of 'js', .* not 'css'/);
  });
}

test('parse finds the same specifiers in Flow as inspect does, or throws on its JSX', () => {
  const [[, { parse }], [, { inspect }]] = [builds[0], inspectBuilds[0]];
  let readCount = 0;
  for (const { name, source } of sampleSets.flow()) {
    const specifiers = inspect(source, { lang: 'flow' }).imports.map(({ specifier }) => specifier);
    try {
      assert.equal(
        parse(source)[0].map(({ n }) => n),
        specifiers,
        name,
      );
      readCount++;
    } catch (error) {
      if (error.name !== 'ParseError' || !source.includes('</')) throw error;
    }
  }
  assert.ok(readCount > 500);
});

test.run();
