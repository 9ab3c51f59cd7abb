// `dependencies` on broken files, and with the values that the manual gives. Wherever a test or the
// fuzzer asks an oracle about `inspect`, it holds `dependencies` to the same answer.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sampleSets } from '../fixtures/samples.js';
import { inspectBuilds } from './support/builds.js';
import { counts, resetCounts } from './support/counts.js';
import { someOf } from './support/depth.js';

/** A file's name, its source, and its list as `kind specifier`, with a `?` for `typeOnly`. */
const LISTS = [
  [
    'a.ts',
    `import type { A } from 'a'; import b = require('b'); import 'c'`,
    ['import? a', 'import b', 'import c'],
  ],
  [
    'a.ts',
    `import { type A, type B } from 'a'; import c, { type D } from 'c'; import {} from 'e'`,
    ['import? a', 'import c', 'import e'],
  ],
  [
    'a.ts',
    `export { type A } from 'a'; export { type B, c } from 'b'; export type * from 'd'`,
    ['reexport? a', 'reexport b', 'reexport? d'],
  ],
  [
    'a.ts',
    'let a: import("a"); import(`b`); import(`./${c}.js`); import(d); import.meta.url',
    ['type? a', 'dynamic b', 'dynamic-glob ./*.js'],
  ],
  [
    'a.D.mts',
    `/// <reference path="a" />\nimport 'b'; export * from 'c'`,
    ['reference-path? a', 'import? b', 'reexport? c'],
  ],
  [
    'a.js',
    `/** @import A from 'a' */ require('b'); import typeof C from 'c'`,
    ['jsdoc? a', 'require b', 'import? c'],
  ],
  [
    'a.vue',
    `<style src="a" /><script>import 'b'</script><template><img src="c"></template>`,
    ['style-import a', 'import b', 'attribute c'],
  ],
];

/** A file's name, its source, and its computed entries as `callee`, `specifier` and the text before. */
const COMPUTED = [
  ['a.js', `require('./locale/' + name); import(path)`, [`require ./locale/ '`, 'import  (']],
  ['a.js', 'require(`./\\x61/${b}`); import(`${b}` + c)', ['require ./a/ `', 'import  `']],
  [
    'a.js',
    `require.resolve('a'.concat(b)); require('a'.trim())`,
    [`require.resolve a '`, 'require  ('],
  ],
  ['a.js', `import.meta.resolve( a ); f(require('a') + b)`, ['import.meta.resolve   ']],
  [
    'a.js',
    `r(a); jest.mock(("b") + c); const r = createRequire(d)`,
    ['require  (', 'jest.mock b "'],
  ],
  ['a.js', 'import(`a${b}`); require(); new URL(a, import.meta.url); import.meta.glob(a)', []],
  [
    'a.js',
    `function require(id) {} class A { require(id) {} } a.require(b); ({ require(id) {} })`,
    [],
  ],
  ['a.ts', `declare function require(id: string): any; interface A { require(id: B): C }`, []],
  ['a.ts', `abstract class A { abstract require(id: B): C }; require<A>(b)`, ['require  (']],
  ['a.js', `declare class A { require(id: string): B }; type C = { require(D): E }`, []],
  [
    'a.svelte',
    `{#await import(a)}{/await}<script>require(b)</script>`,
    ['import  (', 'require  ('],
  ],
];

/** Each has the one dependency `a`, and is broken after it. */
const BROKEN_AFTER = [
  ['a.js', `import a from 'a';\nconst b = 'c`],
  ['a.js', `import a from 'a'\n'b`],
  ['a.js', `import a from 'a'; /* b`],
  ['a.js', `export function b() { if (c) { require('a'); d(`],
  ['a.js', `import('a').then(() => { )`],
  ['a.js', `import type { A } from 'a'; export opaque type B = {`],
  ['a.tsx', `import A from 'a'; export default () => <A>`],
  ['a.ts', `export * from 'a'; export type B = {`],
  ['a.vue', `<script setup>import 'a'; function b( {</script><template><p>`],
  ['a.vue', `<script setup>import 'a'; let b =`],
  ['a.astro', `---\nimport 'a'; const b = [\n---\n<p></p>`],
  ['a.mdx', `import 'a'\n\nexport const b = {\n\n# c`],
];

/** In each, a fault could hide a dependency. */
const BROKEN_BEFORE = [
  ['a.js', `import a from 'a`],
  ['a.js', `require('a`],
  ['a.js', `require('a'`],
  ['a.js', `import('a'`],
  ['a.js', `import.meta.glob(['a', 'b'`],
  ['a.js', `function f() {\nimport a from 'a'`],
  ['a.ts', `function f() {\nexport * from 'a'; g()`],
  ['a.js', 'f(`\nimport a from "a"; ${b}'],
  ['a.js', `/* b\nimport a from 'a'`],
  ['a.jsx', `f(<p>\nrequire('a'); function g() { require('b') }`],
  ['a.js', `f()); import a from 'a'`],
  ['a.html', `<script>import 'a'\n<img src="b">`],
];

for (const [build, { dependencies, inspect, ParseError }] of inspectBuilds) {
  test(`${build}: each kind, and what is only for types`, () => {
    for (const [filename, source, expected] of LISTS) {
      const list = dependencies(source, { filename });
      assert.equal(
        list.map(({ kind, typeOnly, specifier }) => `${kind}${typeOnly ? '?' : ''} ${specifier}`),
        expected,
      );
    }
  });

  test(`${build}: computed loads, only when they are asked for`, () => {
    for (const [filename, source, expected] of COMPUTED) {
      const options = { filename, calls: ['jest.mock'] };
      const list = dependencies(source, { ...options, computed: true });
      const isComputed = ({ kind }) => kind === 'computed';
      const describe = ({ callee, specifier, start }) =>
        `${callee} ${specifier} ${source[start - 1]}`;
      assert.equal(list.filter(isComputed).map(describe), expected, source);
      assert.equal(
        dependencies(source, options),
        list.filter((entry) => !isComputed(entry)),
      );
    }
  });

  test(`${build}: it reads to the end of a call that is a base class`, () => {
    const [found] = dependencies(`class A extends require<{ [B]: C }>('a') {}`, { lang: 'ts' });
    assert.is(found.specifier, 'a');
    assert.throws(() => inspect(`import type 'a'`, { lang: 'ts' }), /:1:13: unexpected/);
  });

  test(`${build}: what follows a method type may show that the file is Flow`, () => {
    for (const callee of ['require', 'import', 'Worker']) {
      for (const member of [`${callee}('no')`, `static ${callee}('no')`, `${callee}('no', D)`]) {
        const source = `declare class A { ${member}: B }\nexport type C = {}`;
        assert.equal(dependencies(source, { calls: ['Worker'] }), [], member);
      }
    }
  });

  test(`${build}: a later line that makes the file Flow can make a dependency`, () => {
    const kindsIn = (code) =>
      dependencies(`${code}\nexport opaque type D = E`).map(({ kind }) => kind);
    assert.equal(kindsIn(`{ export * from 'a' }`), ['type']);
    assert.equal(kindsIn(`new A<B> / import('a') / c`), ['dynamic']);
  });

  test(`${build}: a sign of Flow counts even where no dependency can stand`, () => {
    for (const sign of [`import { a, type B } from 'c'`, 'Object.assign(exports, { a(): B {} })']) {
      const code = `${sign}; require<D>('e')`;
      assert.is(dependencies(code).at(-1).specifier, 'e', code);
      assert.is(
        dependencies(`<script>${code}</script>`, { lang: 'vue' }).at(-1).specifier,
        'e',
        code,
      );
    }
    assert.equal(dependencies(`require < a > ('no')`), []);
  });

  test(`${build}: it throws what inspect does, and gives no short list, if a fault comes first`, () => {
    for (const [filename, source] of BROKEN_BEFORE) {
      const [listed, inspected] = [dependencies, inspect].map((call) => {
        try {
          return call(source, { filename });
        } catch (error) {
          return error instanceof ParseError && error.message;
        }
      });
      assert.type(listed, 'string', source);
      assert.is(listed, inspected);
    }
  });
}

// The last build has no filter, so it never stops early.
for (const [build, { dependencies, inspect, ParseError }] of inspectBuilds.slice(0, -1)) {
  test(`${build}: a declaration that is cut off before its specifier gives no entry`, () => {
    // The watched name makes it enter the declaration, which it would otherwise stop before.
    assert.equal(dependencies('import {}"', { calls: ['import.meta.a'] }), []);
    assert.throws(() => inspect('import {}"'), /:1:11: unterminated string/);
  });

  test(`${build}: a file that is broken after its last dependency gives its list`, () => {
    for (const [filename, source] of BROKEN_AFTER) {
      assert.throws(
        () => inspect(source, { filename }),
        (error) => error instanceof ParseError,
        source,
      );
      assert.equal(
        dependencies(source, { filename }).map(({ specifier }) => specifier),
        ['a'],
        source,
      );
    }
  });
}

const { dependencies, inspect } = Object.fromEntries(inspectBuilds).debug;

test('a real file gives its list when it is cut off at any line after its last dependency', () => {
  let cutCount = 0;
  for (const { name, source } of someOf([...sampleSets.ts(), ...sampleSets.appTsx()], 8)) {
    const list = dependencies(source, { filename: name });
    const rest = source.indexOf('\n', list.at(-1)?.end);
    // Text that only looks like a dependency may have to be read through.
    if (
      !/^(import|reexport)$/.test(list.at(-1)?.kind) ||
      /import|from|require|\\u/.test(source.slice(rest))
    )
      continue;
    for (let cut = rest; cut > 0; cut = source.indexOf('\n', cut + 200), cutCount++)
      assert.equal(dependencies(`${source.slice(0, cut)} f('`, { filename: name }), list, name);
  }
  assert.ok(cutCount > 500);
});

test('canRead knows the names that give a language', () => {
  const { canRead } = inspectBuilds[0][1];
  const known = ['a.js', 'a/b.TSX', 'a.js.flow', 'a.htm', 'a.sass', 'a.vue?v=1', 'a.md?x&lang.ts'];
  const others = ['a.md', 'a.json', 'a.svg', 'js', 'x', '', 'a.constructor', 'a.ts/b', 'a.xsx'];
  assert.equal([...known, ...others].filter(canRead), known);
});

test('what follows the last dependency is only searched', () => {
  const source = `import a from 'a';${'export const b = f(c / 2, "d");\n'.repeat(2000)}`;
  const [few, many] = [dependencies, inspect].map((call) => {
    resetCounts();
    call(source);
    return counts.reads;
  });
  assert.ok(few * 10 < many, `${few} reads against ${many}`);
});

test.run();
