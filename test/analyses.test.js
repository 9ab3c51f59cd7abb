// The options `uses`, `topLevelAwait` and `keys`.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sampleSets } from '../fixtures/samples.js';
import { readsOf } from './fuzz/work.js';
import { bindingsKeptByTypeScript, expectedKeys, hasTopLevelAwait } from './oracle/analyses.js';
import { treeOf } from './oracle/trees.js';
import { inspectBuilds } from './support/builds.js';
import { someOf } from './support/depth.js';

const [[, shipped]] = inspectBuilds;
const bindingsOf = ({ imports }) => imports.flatMap(({ bindings = [] }) => bindings);

function onEachBuild(source, lang, options, read, expected) {
  for (const [name, { inspect }] of inspectBuilds)
    for (const input of [source, Buffer.from(source)])
      assert.equal(read(inspect(input, { lang, ...options })), expected, `${name}: ${source}`);
}

const USES = [
  'f(A)',
  '({ A })',
  '({ A = 1 } = b)',
  '<A />',
  '<b><A.c /></b>',
  '@A class b {}',
  'class b extends A<c> {}',
  'export { A as b }',
  'export default A',
  'export = A',
  'import b = A.c',
  'type b = { [A.c]: 1 }',
  'let b: c<d | { [A]: 1 }>',
  'enum b { c = A }',
  `\`\${A}\``,
  '\\u0041()',
  'b ? A : c',
  'typeof A',
  'let { b = A } = c',
  'class b { [A]: c }',
  'b = A()',
  '({ b: A() })',
  'function b() { c(); return A() }',
  'function b(c: A) { let d: A; { e; [f, () => A] } }',
  'function b() { return <c d={<A />} /> }',
  'function b() { return <c>{d}{e(A)}</c> }',
  `f(\`\${b}\${A}\`)`,
  'class b { c() {} d(e: A) { new A } }',
];
const NO_USES = [
  '',
  'let b: A',
  'let b: typeof A',
  'b.A',
  'b?.A',
  '/* A */ "A"; `A`; /A/',
  '({ A: 1, A() {} })',
  'f<A>(b as A)',
  'class b<c extends A> implements A { A: A; A(): A {} }',
  'interface b extends A { A: A }',
  'export type { A }',
  'export { type A }',
  "export { A } from 'b'",
  'enum b { A }',
  '<b A="A" c={d.A}>A</b>',
  '<b<A> />',
  '(b): b is A => c',
  'Ab; bA; a',
  'b = c satisfies A',
  'b = c.A()',
  'function b() { class c { d: e; A() {} } }',
  'function b(): { A(): A } { return <c>A</c> }',
  'f(A\\u0062); f(_A, A$, Aé)',
];

test('usedAsValue says whether a name stands where a value can, before its import or after', () => {
  for (const [codes, expected] of [
    [USES, true],
    [NO_USES, false],
  ]) {
    for (const code of codes) {
      for (const source of [`import { A } from 'é';\n${code}`, `${code};\nimport A from 'é'`])
        onEachBuild(
          source,
          'tsx',
          { uses: true },
          (result) => bindingsOf(result)[0].usedAsValue,
          expected,
        );
    }
  }
});

test('it is true where the language, or an export, makes a value of it', () => {
  const usesOf = (result) => bindingsOf(result).map(({ usedAsValue }) => usedAsValue);
  const compares = `import { a, b } from 'c'; f < a > (1)`;
  onEachBuild(compares, 'js', { uses: true }, usesOf, [true, false]);
  onEachBuild(compares, 'ts', { uses: true }, usesOf, [false, false]);
  onEachBuild(
    `export import a = require('a'); import b = require('b')`,
    'ts',
    { uses: true },
    usesOf,
    [true, false],
  );
  onEachBuild(`import { \\u0061, 变量, bé } from 'a'; a(变量)`, 'js', { uses: true }, usesOf, [
    true,
    true,
    false,
  ]);
  const script = `<script type="module" lang="ts">import { a, type B } from 'c'</script>`;
  for (const lang of ['vue', 'svelte'])
    onEachBuild(script, lang, { uses: true }, usesOf, [true, false]);
  const page = ['a', 'b'].map(
    (name) => `<script type="module">import { a, b } from 'c'; ${name}()</script>`,
  );
  onEachBuild(page.join(''), 'html', { uses: true }, usesOf, [true, false, false, true]);
});

test('without the options, a result has none of their fields', () => {
  const result = shipped.inspect(`import a from 'a'; await a`);
  assert.not.ok('topLevelAwait' in result || 'usedAsValue' in bindingsOf(result)[0]);
});

test('on real TypeScript, no import that it keeps is called unused, and hardly any other is used', () => {
  const samples = ['ts', 'tsx', 'appTs', 'appTsx'].flatMap((set) => sampleSets[set]());
  let count = 0;
  const inVain = [];
  for (const { name, source, lang } of someOf(samples, 8)) {
    if (name.endsWith('.d.ts')) continue;
    const kept = bindingsKeptByTypeScript(source, name);
    for (const { localName, usedAsValue, typeOnly } of bindingsOf(
      shipped.inspect(source, { lang, uses: true }),
    )) {
      count++;
      if (kept.has(localName) && localName !== 'React')
        assert.ok(usedAsValue, `${localName} in ${name}`);
      if (usedAsValue && !typeOnly && !kept.has(localName)) inVain.push(`${localName} in ${name}`);
    }
  }
  assert.ok(count > 1000 && inVain.length * 500 <= count, `of ${count}: ${inVain}`);
});

test('a use is found however many names are imported, and however the import spells it', () => {
  const unusedOf = (result) =>
    bindingsOf(result).flatMap(({ localName, usedAsValue }) => (usedAsValue ? [] : localName));
  for (const count of [1, 9, 200, 1024, 1025]) {
    const names = Array.from({ length: count }, (_, index) => `n${index}`);
    const code = `function f(a: n0) { ${names.slice(1).map((name) => `g([${name}])`)} }`;
    onEachBuild(`import { ${names} } from 'a';${code}`, 'ts', { uses: true }, unusedOf, ['n0']);
  }
  for (const [imported, used] of [
    ['a\\u0062', 'ab'],
    ['ab', 'a\\u0062'],
    ['é', '\\u00e9'],
    ['$', '$'],
  ]) {
    const source = `'use client'; import { c, ${imported} } from 'a'; f(() => { g([${used}]) })`;
    onEachBuild(source, 'ts', { uses: true }, unusedOf, ['c']);
  }
});

test('the reads for uses grow in step with the number of imported names', () => {
  const rateOf = (count) => {
    const names = Array.from({ length: count }, (_, index) => `name${index}`);
    const source = `import { ${names} } from 'a'; f(${names})`;
    assert.ok(bindingsOf(shipped.inspect(source, { uses: true })).every((one) => one.usedAsValue));
    return readsOf(source, 'ts') / source.length;
  };
  assert.ok(rateOf(10_000) < 1.5 * rateOf(100));
});

test('topLevelAwait is that of the tree', () => {
  const sources = [
    'await a',
    'for await (a of b);',
    '{ await using a = b }',
    `\`\${await a}\``,
    'if (a) { f([await b]) }',
    'async () => await a',
    'async () => a, await b',
    'async () => a\nawait b',
    'f(async () => (await a), b)',
    '[() => a, await b]',
    'a ? async () => await b : c',
    'a ? () => b : await c',
    'async () => a ? await b : await c',
    '() => async () => a ? b : await c',
    'async function f() { for await (a of b); await using c = d }',
    'function f() {} await a',
    'async () => { a; await b }',
    '({ async a() { await b } })',
    '({ [await a]() {} })',
    '({ a() {}, b: await c })',
    'class a { [await b] = async () => await c }',
    'class a extends (await b) {}',
    'class a { async b() { await c } }',
    'switch (a) { case () => b: await c }',
    'a.await; ({ await: 1 }); "await"; // await',
  ];
  const answers = sources.map((source) => hasTopLevelAwait(treeOf(source, 'js')));
  assert.equal(
    [true, false].map((answer) => answers.filter((one) => one === answer).length),
    [15, 10],
  );
  for (const [index, source] of sources.entries())
    onEachBuild(
      source,
      'js',
      { topLevelAwait: true },
      (result) => result.topLevelAwait,
      answers[index],
    );
  for (const [source, lang] of [
    ['<script setup>await a</script>', 'vue'],
    ['---\nawait a\n---', 'astro'],
    ['export const a = await b\n\nc\n\nexport {}', 'mdx'],
  ])
    onEachBuild(source, lang, { topLevelAwait: true }, (result) => result.topLevelAwait, true);
});

test('on real code, topLevelAwait and keys are those of the tree', () => {
  const keys = ['name', 'type', 'id', 'enum', 'default'];
  let count = 0;
  const samples = ['small', 'handwritten', 'ts', 'appTsx', 'otherBundles'].flatMap((set) =>
    sampleSets[set](),
  );
  for (const { name, source, lang } of someOf(samples, 10)) {
    const tree = treeOf(source, lang, name.endsWith('.d.ts') ? name : undefined);
    const { references, topLevelAwait } = shipped.inspect(source, {
      lang,
      keys,
      topLevelAwait: true,
    });
    const expected = expectedKeys(tree, keys);
    assert.equal(
      references.filter(({ kind }) => kind === 'key'),
      expected,
      name,
    );
    assert.is(topLevelAwait, hasTopLevelAwait(tree), name);
    count += expected.length;
  }
  assert.ok(count > 100);
});

test('keys gives the literals of an object, and of nothing that looks like one', () => {
  const source = `type A = { url: 'no' }; class B { url: 'no' } url: 'no'; a ? url : 'no'; let { url: c = 'no' } = d;
    @C({ 'url': './a', b: { url: ['./b', c, \`./c\`] }, urls: 'no', [url]: 'no' }) class D { e = { url: 'no' + f } }`;
  for (const [, { dependencies }] of inspectBuilds) {
    const list = dependencies(source, { lang: 'ts', keys: ['url'], calls: ['url'] });
    assert.equal(
      list.map(({ kind, key, specifier }) => `${kind} ${key} ${specifier}`),
      ['key url ./a', 'key url ./b', 'key url ./c'],
    );
    assert.equal(
      dependencies(`{f({ url: './a' })}`, { lang: 'svelte', keys: ['url'] }).map(
        ({ start }) => start,
      ),
      [11],
    );
    assert.throws(() => dependencies(`f({ url: './a`, { keys: ['url'] }), /unterminated string/);
  }
  for (const keys of ['url', ['a.b'], [1]])
    assert.throws(() => shipped.dependencies('', { keys }), /keys must be/);
});

test.run();
