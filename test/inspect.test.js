// `inspect` on code, with the values that the contract gives. The oracles cover the rest.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sampleSets } from '../fixtures/samples.js';
import { flowTree } from './oracle/flow.js';
import { expectedInspect, treeOf } from './oracle/index.js';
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
  ['js', `a = /:\\/\\//; // b\nexports[k] = 1;\n/** @type {import('a').B} */`, ['jsdoc a']],
  ['js', `a = 'b/*', c = /'/g;\nexports[k] = 1;\n/** @type {import('a').B} */`, ['jsdoc a']],
  ['jsx', `<p>/* it's {exports[k] = 1}</p>; /** @type {import('a').B} */`, ['jsdoc a']],
  [
    'js',
    `/** @param {...import('a').B} x\n * @param élan {import('b').B} */`,
    ['jsdoc a', 'jsdoc b'],
  ],
  ['js', `/** @template A, [B=import('a').B] */`, ['jsdoc a']],
  ['js', `new require('a').B(); require(/** @type {string} */ ('b'))`, ['require a', 'require b']],
  [
    'js',
    `f(() => load('a')); const load = m.createRequire(b); load.resolve('c'); d.load('no')`,
    ['require a', 'require-resolve c'],
  ],
  ['js', `const a = createRequire(f(/\\)/))('b'); a('no')`, ['require b']],
  [
    'js',
    `var a = (0, m.createRequire)(b), é = require('m').createRequire(b); a('c'); é('d'); è('no')`,
    ['require m', 'require c', 'require d'],
  ],
  ['ts', `const load: NodeJS.Require = createRequire(a); load<B>('c')`, ['require c']],
  ['ts', `const r: ReturnType<typeof createRequire> = createRequire(b); r('a')`, ['require a']],
  ['ts', `for (let b = 1, r: (a: A) => { c: C } = m.createRequire(b); ; ) r('a')`, ['require a']],
  ['js', `x = { a: 1, t: r = createRequire(x) }; t('no')`, []],
  ['js', `a, t = createRequire(x); const { u = createRequire(x) } = a; t('no'); u('no')`, []],
  ['js', `let t = () => u = createRequire(x), [v] = createRequire(x); t('no'); v('no')`, []],
  // A word that looks like the `port` of `import` stands where `createRequire` would go on.
  ['js', `f(() => { XHR.post(a); XHR.quit(); ERR in port; require('b') })`, ['require b']],
  ['js', `/** Turns @import 'a.css' into a link. */`, []],
  ['js', `/** Handles @import rules, such as those from "less". */`, []],
  ['js', `/** An @import that comes from 'no'.\n * @import A, * as b from 'a' */`, ['jsdoc a']],
  ['js', '/** @type {`@${string}` | import("b").B} */', ['jsdoc b']],
  [
    'js',
    '/** @type {`import("no") } ${import("a").A} \'` | import("b").B} */',
    ['jsdoc a', 'jsdoc b'],
  ],
  ['js', `/** @typedef {{\n * a: A, // @see import('no')\n * b: import('b') }} C */`, ['jsdoc b']],
  [
    'vue',
    `<script>const r = createRequire(b)</script><script setup>r('a')</script>`,
    ['require a'],
  ],
  [
    'vue',
    `<script setup>r('a')</script><script>const r = createRequire(b)</script>`,
    ['require a'],
  ],
  ['svelte', `{r('a')}<script module>const r = createRequire(b)</script>`, ['require a']],
  ['mdx', `export let a = () => r('a')\n\nb\n\nexport const r = createRequire(b)`, ['require a']],
  ['html', `<script type=module>const r = createRequire(b)</script><script>r('no')</script>`, []],
  ['flow', `type A = { require('no'): B }; a ? require('b') : c`, ['require b']],
];

/** The first row ends in a callee of `new`, and the second does not. */
const ANGLE_HEADS = [
  [
    'new A',
    'new A.b[c]',
    'new new A()',
    'new new A<B>',
    'new new.target',
    'new class {}',
    'new async',
  ],
  [
    'A',
    'new A()',
    'new A<B>()',
    'new.target',
    'new async()',
    'new A + b',
    'new A, b',
    'new A\nb',
    'a[new B]',
  ],
].flat();

/** A source, its names and its re-exports. */
const COMMONJS = [
  [`module.exports = { a: 3, 'b': 'x', [c]: 1, ...require('d') }`, ['a', 'b'], ['d']],
  [`exports.a = exports['b'] = 1; exports.no == 1; c.exports.no = 1`, ['a', 'b'], []],
  [`Object.defineProperty(exports, 'a', { enumerable: !0, get: () => b.c })`, ['a'], []],
  [`Object.assign(module.exports, { a() {}, get b() {} })`, ['a', 'b'], []],
  [`if (a) module.exports = require('a'); else module.exports = require('b')`, [], ['a', 'b']],
  [`module.exports = require('a').b`, [], []],
  ['exports.__esModule = !0; e(exports, { a: () => b, c: () => d })', ['__esModule', 'a', 'c'], []],
  [`__exportStar((require('a')), exports)`, [], ['a']],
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
    for (const source of [
      `require('a')`,
      `factory(require('a'), exports)`,
      'register(exports, { a: () => true })',
    ])
      assert.is(inspect(source).commonjs, null, source);
    assert.is(inspect('exports.a = 1; export {}').commonjs, null);
    assert.equal(inspect('export = a', { lang: 'ts' }).commonjs, { exports: [], reexports: [] });
  });

  test(`${build}: calls`, () => {
    const calls = ['jest.mock', 'Worker', 'require.context', 'é.a', 'jest.mock'];
    const source = `jest /* a */ ?.\n mock<A>('a', f); new Worker(\`b\`); require.context('c'); é.a('d');
      a.jest.mock('no'); jest.mock.a('no'); jest.mocks('no'); jest.mock('no' + a); è.a('no')`;
    for (const input of [source, Buffer.from(source)]) {
      assert.equal(
        inspect(input, { lang: 'ts', calls }).references.map(
          ({ kind, callee, specifier }) => `${kind} ${callee} ${specifier}`,
        ),
        ['call jest.mock a', 'call Worker b', 'call require.context c', 'call é.a d'],
      );
    }
    assert.equal(inspect(`{jest.mock('a')}`, { lang: 'svelte', calls }).references.length, 1);
    assert.equal(inspect(source, { lang: 'ts' }).references, []);
    for (const wrong of ['a', null, [''], ['a.'], ['a b'], ['1a'], ['a()'], [1], [undefined]])
      assert.throws(
        () => inspect('', { calls: wrong }),
        (error) => error instanceof TypeError && /calls/.test(error.message),
      );
  });

  test(`${build}: syntax that only Flow allows makes a file Flow`, () => {
    for (const source of [
      `declare module 'a' { import type { B } from 'b'; }`,
      `declare module "a" { declare module.exports: <T>(x: T) => T }`,
      'declare export default A;',
      `'use client';\nexport component A() {}\nexport opaque type B = string;`,
      'export async hook useA() {}',
      'export record A { a: string, b(): C {} }',
      'export type A = ?B => void; export const c = 1',
      `match (x) {\n 1 => { a() }\n }\n/'/.test(require('z'))`,
      `switch (a) { case (): A => b: /'/.test(require('z')) }`,
      `declare class A { static require('no'): B }`,
      `interface A { import('no'): B }`,
      `class A<T: { import('no'): B }> {}`,
    ]) {
      assert.equal(
        inspect(source),
        expectedInspect(treeOf(source, 'flow'), source, 'flow'),
        source,
      );
    }
    // The text of a JSX element cannot hold a `>`, so this is an arrow and a comment.
    const { references } = inspect(`const f = <T>(x: T): T => x; require('b') // </T>`);
    assert.is(references[0].specifier, 'b');
    assert.throws(() => inspect('a = <T>(b) => c; )'), /:1:5: unclosed JSX element$/);
  });

  test(`${build}: in Flow, only the callee of new has type arguments with no call`, () => {
    for (const head of ANGLE_HEADS) {
      for (const tail of [
        '/import("a")/g',
        '\n/import("a")/g',
        '< /import("a")/g',
        '[import("a")]',
      ]) {
        const source = `function f() { ${head}<B> ${tail} }`;
        const tree = flowTree(source, 'flow-parser');
        if (tree)
          assert.equal(
            inspect(source, { lang: 'flow' }),
            expectedInspect(tree, source, 'flow'),
            source,
          );
        else assert.ok(tail.startsWith('<'), source);
      }
    }
    const nested = `${'new '.repeat(40)}A<B> / import('a') / 2`;
    assert.is(inspect(nested, { lang: 'flow' }).imports[0].specifier, 'a');
    assert.throws(
      () => inspect(`${'new '.repeat(2 ** 16)}A<B> / 2`, { lang: 'flow' }),
      /unexpected "A"/,
    );
  });

  test(`${build}: in Flow, what seems a comment or a literal may be the text of an element`, () => {
    for (const code of [
      `<T>// {\n() => import('a')}</T>`,
      `<T>(a // {(b\n) => import('a')}</T>`,
      `<T>("{(a = 1 /*"/**/) => import('a')}</T>`,
      '<T>(`</T>, `) =>`',
      `<T>// {\n() => import('a')`,
      `<T>(a /* B<C> */, d = '{') => import('a')`,
    ]) {
      const source = `f(${code}); require('b')`;
      assert.equal(
        inspect(source, { lang: 'flow' }),
        expectedInspect(treeOf(source, 'flow'), source, 'flow'),
        source,
      );
    }
  });

  test(`${build}: Flow's doubtful forms are read rightly or refused`, () => {
    const source = `<T>/*</T>[(): (/**/ () => A) => require('a')]`;
    assert.is(inspect(source, { lang: 'flow' }).references[0].specifier, 'a');
    assert.throws(
      () => inspect('export class A extends match(b) {} {}', { lang: 'flow' }),
      /:1:24: unexpected "match"/,
    );
    assert.is(inspect('export record as<T> {}', { lang: 'flow' }).exports[0].name, 'as');
    assert.equal(inspect(`new a<> < /import('no')/`, { lang: 'flow' }).imports, []);
    assert.is(inspect('export class A extends match(b) {} {}').exports[0].exportEnd, 34);
  });

  test(`${build}: a name for the exports counts after a line that ends in an angle bracket`, () => {
    for (const value of ['B<A>', '<p />'])
      assert.equal(
        inspect(`api.a = ${value}\nmodule.exports = api`, { lang: 'tsx' }).commonjs.exports,
        ['a'],
      );
  });

  test(`${build}: the type arguments of a URL may hold a template`, () => {
    const { references } = inspect("f(new URL<`${A}`>('b', import.meta.url))", { lang: 'ts' });
    assert.equal(references, [{ kind: 'url', specifier: 'b', start: 19, end: 20 }]);
  });

  test(`${build}: module is no other name for the exports`, () => {
    assert.equal(inspect('module.exports = module').commonjs.exports, []);
  });

  test(`${build}: the word exports in a list is no member, even at the start of a source`, () => {
    for (const source of [`['exports'].a = 1`, `define(['exports'], f)`])
      assert.is(inspect(source).commonjs, null);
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
      const isTypeScript = resultOf(`${head}f<import('a')>()`, options).imports[0].probablyTypeOnly;
      // In JavaScript this compares.
      if (!isTypeScript && resultOf(`${head}require<A>('a')`, options).references[0]) return 'flow';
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
      [{ filename: 'a.js' }, 'flow', `'use a';\n/* @noflow */ 'use b';`],
      [{ filename: 'a.js' }, 'flow', 'export opaque type B = C;'],
      [{ filename: 'a.js' }, 'jsx', `'@flow';`],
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
    assert.throws(() => inspect('', { lang: 'rb' }), /lang must be one of 'js', .* not 'rb'/);
  });
}

test('real Flow gives the same with its pragma taken out', () => {
  const [[, { inspect }]] = inspectBuilds;
  for (const { name, source } of sampleSets.flow()) {
    const unmarked = source.replace(/@(no)?flow/g, (pragma) => ' '.repeat(pragma.length));
    assert.equal(inspect(unmarked), inspect(source, { lang: 'flow' }), name);
  }
});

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
