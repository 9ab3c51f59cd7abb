// The option `atLoad`.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { markupSets, sampleSets } from '../fixtures/samples.js';
import { expectedHoisted, expectedReads, expectedRequires } from './oracle/at-load.js';
import { inBytes } from './oracle/bytes.js';
import { treeOf } from './oracle/trees.js';
import { inspectBuilds } from './support/builds.js';
import { someOf } from './support/depth.js';

const [[, shipped]] = inspectBuilds;

const READS = [
  'A',
  'A.b; A?.c; A /* */ . d; A[e]; A?.[e]; A?.(); A?.5:1',
  '{ f({ A }) }',
  'export default A',
  'export = A',
  'import b = A.c',
  'namespace b { export const c = A }',
  'enum b { A, c = A.d }',
  'class b extends A<c> {}',
  'class b { [A]() {} }',
  'class b { static c = A }',
  'class b { c = 1; static readonly d: e = A }',
  'class b { static\n c = A }',
  'class b { c = () => {}\n static [d] = A }',
  'class b { static { A } }',
  '@A class b {}',
  'class b { @c(A) d = 1 }',
  'class b { constructor(@A() d, @e(A) private f) {} }',
  'b ? () => c : A',
  'b ? (A) : c => d',
  '[() => b, A]',
  'switch (b) { case A: }',
  `\`\${A}\``,
  '<A.b c={A}></A.b>',
  '\\u0041',
];
const NO_READS = [
  'function b(c = A) { A }',
  '(b = A) => A',
  'async ({ b = A }, [c] = A): d => { A }',
  '<b,>(c = A) => 1',
  'A => 1',
  '({ b() { A }, get c() { return A }, A: 1 })',
  'class b { c = A }',
  'class b { static = A }',
  'class b { static c\n d = A }',
  'class b { static c() {} d = [A] }',
  'class b { static {} accessor c = b ? () => 1 : A }',
  'class b { c = class { static d = A } }',
  'class b { c(@d(() => A) e = A) {} }',
  'function b() { class c { d(@A e) {} } }',
  'let b: typeof A = c as A',
  'declare class b extends A {}',
  'declare enum b { c = A }',
  'export { A }',
  'A: for (;;) break A',
  'b.A; <A-b />',
];

test('readsAtLoad is that of the tree, on strings and on bytes, with uses or without', () => {
  for (const code of [...READS, ...NO_READS]) {
    for (const source of [`import { A } from 'é';\n${code}`, `${code};\nimport A from 'é'`]) {
      const tree = treeOf(source, 'tsx');
      assert.ok(tree, code);
      const expected = expectedReads(tree);
      assert.is(expected.length > 0, READS.includes(code), code);
      for (const [name, { inspect }] of inspectBuilds) {
        const options = { lang: 'tsx', atLoad: true };
        assert.equal(inspect(source, options).readsAtLoad, expected, `${name}: ${code}`);
        assert.equal(
          inspect(Buffer.from(source), { ...options, uses: true }).readsAtLoad,
          inBytes({ references: expected }, source).references,
        );
      }
    }
  }
});

function factsOf(source, lang) {
  const { readsAtLoad, references, exports } = shipped.inspect(source, { lang, atLoad: true });
  return {
    reads: readsAtLoad,
    requires: references.filter(({ atLoad }) => atLoad).map(({ start }) => start),
    hoisted: [...new Set(exports.filter(({ hoisted }) => hoisted).map(({ name }) => name))],
  };
}

function expectedFactsOf(tree) {
  const hoisted = [...new Set(expectedHoisted(tree))];
  return { reads: expectedReads(tree), requires: expectedRequires(tree), hoisted };
}

test('hoisted, and atLoad of a require, are those of the tree', () => {
  for (const source of [
    'export function a() {} export async function* b() {} export class c {}',
    'export { a as b, c }; function a() {} const c = function c() {}; { function d() {} }',
    'export default function () {}',
    'function a() {} export default a',
    'export default (function a() {})',
    'export declare function a(): void; export function b(): void; export function b() {}',
    `require('a'); if (b) require(\`c\`); () => require('d'); (e = require('f')) => {}`,
    `class a { b = require('b'); static c = require('c') }`,
    `import a, { type b, 变量 } from 'a'; import async from 'c'; async () => {}; async d => d; async (e = /a/) => e; 变数(变量)`,
  ])
    assert.equal(factsOf(source, 'ts'), expectedFactsOf(treeOf(source, 'ts')), source);
  const { references, exports } = shipped.inspect(`export let a = () => require('a')`, {
    atLoad: true,
  });
  assert.equal([references[0].atLoad, exports[0].hoisted], [false, false]);
});

test('on real code, all three are those of the tree', () => {
  const sets = ['small', 'handwritten', 'ts', 'tsx', 'appTs', 'appTsx', 'otherBundles'];
  let count = 0;
  for (const { name, source, lang } of someOf(
    sets.flatMap((set) => sampleSets[set]()),
    8,
  )) {
    if (name.endsWith('.d.ts')) continue;
    const expected = expectedFactsOf(treeOf(source, lang));
    assert.equal(factsOf(source, lang), expected, name);
    count += expected.reads.length;
  }
  assert.ok(count > 200);
});

test("of a component, only the module's own script runs at load", () => {
  const code = (name) => `import ${name} from 'a'; ${name}(require('${name}'))`;
  for (const [lang, source, expected] of [
    ['vue', `<script>${code('a')}</script><script setup>${code('b')}</script>`, 'a'],
    ['svelte', `<script>${code('a')}</script><script module>${code('b')}</script>{b}`, 'b'],
    ['svelte', `<script context="module">${code('a')}</script>{a(require('b'))}`, 'a'],
    ['astro', `---\n${code('a')}\n---\n{a}<script>${code('b')}</script>`, 'b'],
    ['html', `<script type="module">${code('a')}</script><script>a()</script>`, 'a'],
    ['mdx', `export const b = a(require('a'))\n\n{a}\n\nimport a from 'a'`, 'a'],
  ]) {
    const { readsAtLoad, references } = shipped.inspect(source, { lang, atLoad: true });
    const names = readsAtLoad.map(({ start, end }) => source.slice(start, end));
    const required = references.filter(({ atLoad }) => atLoad).map(({ specifier }) => specifier);
    assert.equal([names, required], [[expected], [expected]], source);
  }
});

test('on real components, the reads are those of the trees of their module scripts', () => {
  const runsAtLoad = {
    vue: (attributes) => !('setup' in attributes),
    svelte: (attributes) => 'module' in attributes || attributes.context === 'module',
  };
  let count = 0;
  for (const [lang, runs] of Object.entries(runsAtLoad)) {
    for (const { name, source } of markupSets[lang]()) {
      const { scripts, readsAtLoad } = shipped.inspect(source, { lang, atLoad: true });
      const expected = scripts
        .filter(({ attributes }) => runs(attributes))
        .flatMap(({ start, end, lang: own }) =>
          expectedReads(treeOf(' '.repeat(start) + source.slice(start, end), own)),
        );
      assert.equal(readsAtLoad, expected, name);
      count += expected.length;
    }
  }
  assert.ok(count > 100);
});

test('without the option, a result has none of its fields', () => {
  const result = shipped.inspect(`import a from 'a'; export function b() {} require('c', a)`);
  assert.not.match(JSON.stringify(result), /atLoad|hoisted/i);
});

test.run();
