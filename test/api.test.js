// The parts of the contract that no syntax tree can vouch for.

import * as modlex from 'modlex';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { builds } from './support/builds.js';
import { assertMatchesOracle } from './support/compare.js';

const CHUNK_LENGTH = 2 ** 14;

test('each entry exports only what it promises', async () => {
  const main = ['ImportType', 'ParseError', 'init', 'initSync', 'parse', 'scan'];
  for (const [entry, names] of Object.entries({
    modlex: main,
    'modlex/js': main,
    'modlex/inspect': ['ParseError', 'canRead', 'dependencies', 'init', 'initSync', 'inspect'],
    'modlex/inspect/js': ['ParseError', 'canRead', 'dependencies', 'init', 'initSync', 'inspect'],
    'modlex/cjs': ['ParseError', 'init', 'initSync', 'parse'],
    'modlex/cjs/js': ['ParseError', 'init', 'initSync', 'parse'],
    'modlex/v3': ['init', 'parse'],
    'modlex/v3/js': ['init', 'parse'],
    'modlex/minimal/js': ['init', 'parse'],
    'modlex/minimal': ['init', 'parse'],
    'modlex/v0': ['default', 'init', 'parse'],
  })) {
    assert.equal(Object.keys(await import(entry)), names, entry);
  }
});

test('ImportType names the values of t', () => {
  const source = `import 'a'; import('a'); import.meta; import source a from 'a';
    import.source('a'); import defer * as b from 'a'; import.defer('a')`;
  assert.equal(
    modlex.parse(source)[0].map(({ t }) => [t, modlex.ImportType[t]]),
    [
      [1, 'Static'],
      [2, 'Dynamic'],
      [3, 'ImportMeta'],
      [4, 'StaticSourcePhase'],
      [5, 'DynamicSourcePhase'],
      [6, 'StaticDeferPhase'],
      [7, 'DynamicDeferPhase'],
    ],
  );
});

test('text may cross the chunks in which it is copied', () => {
  const tail = `😀é\u2028import('😀')\u00a0/ 2; export let π`;
  for (let before = 0; before < tail.length; before++) {
    assertMatchesOracle(`a;//${'-'.repeat(CHUNK_LENGTH - 4 - before)}${tail}`, 'js', 'the source');
  }
});

for (const [build, { init, initSync, parse, scan }] of builds) {
  test(`${build}: init is a promise, and initSync may be repeated`, async () => {
    assert.instance(init, Promise);
    assert.equal([initSync(), initSync(), await init], [undefined, undefined, undefined]);
  });

  test(`${build}: results are the caller's to keep and change`, () => {
    const source = `import { Button } from 'ant-design-vue'`;
    const record = {
      n: 'ant-design-vue',
      t: 1,
      s: 24,
      e: 38,
      ss: 0,
      se: 39,
      d: -1,
      a: -1,
      at: null,
    };
    const [kept, changed] = [parse(source), parse(source)];
    changed[0][0].n = 'other';
    changed[1].push({});
    parse('export let a');
    assert.equal(kept, [[record], [], true, true]);
    scan(`import 'a'`).imports[0].bindings.push({});
    assert.equal(scan(`import 'a'`).imports[0].bindings, []);
  });

  test(`${build}: attributes may follow the older assert`, () => {
    assert.equal(parse(`import 'a' assert { type: 'json' };`)[0], [
      { n: 'a', t: 1, s: 8, e: 9, ss: 0, se: 34, d: -1, a: 18, at: [['type', 'json']] },
    ]);
  });

  test(`${build}: parse takes a fragment`, () => {
    assert.equal(
      parse('export { A, B, }')[1].map(({ n }) => n),
      ['A', 'B'],
    );
  });

  test(`${build}: parse tolerates TypeScript, and passes no type off as a value`, () => {
    const [imports, exports] = parse(`import type { A } from 'a'; export interface B { c: A }
      export type D = 1; export { type A }; export const e: Map<A, B> = <any>f<A, B>(), g = h! / 2;
      export enum I {} export abstract class J<T> { abstract import(k: T): void }`);
    assert.equal(
      [imports.map(({ n }) => n), exports.map(({ n }) => n)],
      [['a'], ['e', 'g', 'I', 'J']],
    );
  });

  test(`${build}: lang decides the language, then the extension, and else it is js`, () => {
    const reads = (source, options) => {
      try {
        return scan(source, options).imports.at(0) ?? true;
      } catch {
        return false;
      }
    };
    const languageFor = (options) =>
      (reads(`f<import('a')>()`, options).probablyTypeOnly ? 'ts' : 'js') +
      (reads(`x = <a>'</a>`, options) ? 'x' : '');
    for (const [options, lang] of [
      [undefined, 'js'],
      [{ filename: 'a.vue' }, 'js'],
      [{ filename: 'ts' }, 'js'],
      [{ filename: 'a.ts/b' }, 'js'],
      [{ filename: 'a.js?b.tsx' }, 'js'],
      [{ filename: 'a.JSX' }, 'jsx'],
      [{ filename: 'a.d.ts' }, 'ts'],
      [{ filename: 'a.mts' }, 'ts'],
      [{ filename: '\\\\?\\C:\\a.cts' }, 'ts'],
      [{ filename: '/a.b/c.Tsx?v=1.js' }, 'tsx'],
      [{ filename: 'a.tsx', lang: 'js' }, 'js'],
      [{ filename: 'a.ts', lang: undefined }, 'ts'],
    ]) {
      assert.is(languageFor(options), lang, JSON.stringify(options));
    }
  });
}

test.run();
