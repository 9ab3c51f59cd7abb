// An edge counts for a cycle just where TypeScript leaves its import in.

import { scan } from 'modlex';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { typescript } from './oracle/trees.js';
import { answersOf, empty, graphOf } from './support/graphs.js';

const SOURCES = [
  `import '@'`,
  `import {} from '@'`,
  `export {} from '@'`,
  `import { // A,\n } from '@'`,
  `import /* {} */ '@'`,
  `import a, {} from '@'`,
  `import { h } from '@'; <a />; '@jsx h'`,
  `import { A } from '@'; let a: A`,
  `import { A } from '@'; new A()`,
  `import A, { type B } from '@'; let a: A`,
  `import { type A } from '@'`,
  `import type { A } from '@'`,
  `import * as a from '@'; let b: a.B`,
  `import { A } from '@'; export { A }`,
  `import { A } from '@'; export type { A }`,
  `export { A } from '@'`,
  `export { type A } from '@'`,
  `export type * from '@'`,
  `export * from '@'`,
  `import type A from '@'; import { B } from '@'; B()`,
  `import { A } from '@'; /** @param a */ function f(a: A) {}`,
  `import { A } from '@'; /* */ @B class C { constructor(a: A) {} }`,
  ...[
    'class C { constructor(a: A) {} }',
    'class C { @B() b = 1; c: A; @B d() {} e(a: A): A {} }',
    'class C { @B() b: A | null }',
    'class C { @B b(): A {} }',
    'class C { b(a: A, @B() c) {} }',
    'class C { @B get b() {} set b(a: A) {} }',
    'class C { set b(a: A) {} @B get b() {} }',
    'class C { @B get c() {} set b(a: A) {} }',
    'class C { set(a: A) {} }',
    'class C { @B b = function (a: A) {} }',
    'class C { @B b\n c: A }',
    'class C { @B static\n readonly b: A }',
    'class C { b(@B c = 1) {} d(a: A) {} }',
    'class C { @B b(...a: A[]) {} }',
    'class C { @B b(...a: Array<A>) {} }',
    'class C { @B b(...a: A) {} }',
    'class C { @B b(c = (a: A) => 1) {} }',
    'class C { constructor(@B() b, private readonly a?: A) {} }',
    '@B class C {} class D { constructor(a: A) {} }',
    '@B export class C { b(a: A) {} }',
    'export @B class C { constructor(a: A) {} }',
    '@B class C { constructor(a: A); constructor(a) {} }',
    ...[
      'A[]',
      'Promise<A>',
      'A<"<", () => 1>',
      'A<b>[]',
      'A.b.c',
      '(A)',
      '| A | undefined',
      'A | never',
      'A | string',
      'A<1> & A<2>',
      'A | D',
      '() => A',
      '(A) => A',
      'typeof A',
      'keyof A',
      "A['b']",
      '[A]',
      '{ a: A }',
    ].map((type) => `class C { @B b: ${type} }`),
  ].map((code) => `import { A } from '@'; ${code}`),
  `/** @jsx h */ import { h } from '@'; <a />`,
  `import { make } from '@'; <a />`,
];

const CONFIGS = {
  'no options': {},
  verbatimModuleSyntax: { verbatimModuleSyntax: true },
  emitDecoratorMetadata: { experimentalDecorators: true, emitDecoratorMetadata: true },
  'that, and strict': { experimentalDecorators: true, emitDecoratorMetadata: true, strict: true },
  'a JSX factory': { jsx: 'react', jsxFactory: 'make.element' },
};

/** Each source is a file that imports itself, so that it is a cycle if that import stays. */
async function sourcesInCycles(compilerOptions, sources = SOURCES, extension = 'tsx', more = {}) {
  const files = sources.map((source, index) => [
    `${index}.${extension}`,
    source.replaceAll(`'@'`, `'./${index}.${extension}'`),
  ]);
  const graph = await graphOf({
    ...Object.fromEntries(files),
    'tsconfig.json': { compilerOptions, ...more },
  });
  const named = graph.cycles().map(({ files: [file] }) => Number.parseInt(file, 10));
  return sources.filter((_, index) => named.includes(index));
}

for (const [name, options] of Object.entries(CONFIGS)) {
  test(name, async () => {
    const compilerOptions = { module: 'esnext', jsx: 'react', ...options };
    const kept = SOURCES.filter((source) => {
      const { outputText } = typescript().transpileModule(source, {
        fileName: 'a.tsx',
        compilerOptions,
      });
      return scan(outputText).imports.length > 0;
    });
    assert.ok(kept.length > 5 && kept.length < SOURCES.length);
    assert.equal(await sourcesInCycles(compilerOptions), kept);
  });
}

const [UNUSED, MARKED, TYPE] = [
  `import { A } from '@'`,
  `import { type A } from '@'`,
  `import type A from '@'`,
];

test('the options that TypeScript 5 has dropped, and a base that is not there', async () => {
  const sources = [UNUSED, MARKED, TYPE];
  assert.equal(await sourcesInCycles({ importsNotUsedAsValues: 'preserve' }, sources), [
    UNUSED,
    MARKED,
  ]);
  assert.equal(await sourcesInCycles({ preserveValueImports: true }, sources), [UNUSED]);
  assert.equal(await sourcesInCycles({}, sources, 'ts', { extends: 'not-installed' }), [MARKED]);
});

test('outside TypeScript only what is marked is erased, and a broken file keeps its imports', async () => {
  const verbatim = { verbatimModuleSyntax: true };
  assert.equal(await sourcesInCycles(verbatim, [UNUSED, MARKED, TYPE], 'js'), [UNUSED]);
  assert.equal(await sourcesInCycles(verbatim, [UNUSED, MARKED, TYPE], 'd.ts'), []);
  const components = [UNUSED, MARKED, TYPE].map((code) => `<script lang="ts">${code}</script>`);
  assert.equal(await sourcesInCycles({}, components, 'vue'), components.slice(0, 1));
  assert.equal(await sourcesInCycles(verbatim, components, 'vue'), components.slice(0, 2));
  assert.is((await sourcesInCycles({}, [`${UNUSED}; f(`], 'ts')).length, 1);
});

test("a component's script in a file of its own loads with it, and a page's does not", async () => {
  const filesOf = async (name) => {
    const files = { [name]: '<script src="./a.js"></script>', 'a.js': `import './${name}'` };
    return (await graphOf(files)).cycles().map(({ files }) => files);
  };
  assert.equal(await filesOf('A.vue'), [['A.vue', 'a.js']]);
  assert.equal(await filesOf('A.html'), []);
});

test('the patterns of one glob call belong together, whatever stands between them', async () => {
  const graph = await graphOf({
    'm.js': `import.meta.glob(['./d/*', /* import.meta.glob */ '!./d/b.js']); import.meta\n./**/glob('./d/b*')`,
    ...empty('d/a.js', 'd/b.js'),
  });
  assert.equal(answersOf(graph, 'm.js'), {
    './d/*': 'd/a.js',
    '!./d/b.js': 'file',
    './d/b*': 'd/b.js',
  });
});

test("Angular's templates and styles are edges", async () => {
  const component = `@Component({ templateUrl: 'a.html', styleUrl: './a.css', styleUrls: ['./b.css'] }) class A {}`;
  const graph = await graphOf({
    'a.ts': `import { Component } from '@angular/core'; ${component}`,
    'other.ts': component,
    ...empty('a.html', 'a.css'),
  });
  assert.equal(answersOf(graph, 'a.ts'), {
    '@angular/core': 'package',
    'a.html': 'a.html',
    './a.css': 'a.css',
    './b.css': 'missing',
  });
  assert.equal(graph.files.get('other.ts'), []);
});

test.run();
