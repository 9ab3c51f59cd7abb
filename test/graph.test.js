// `modlex/graph`: what it reads, and what it answers.

import { rmSync } from 'node:fs';
import { readGraph } from 'modlex/graph';
import { dependencies } from 'modlex/inspect';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createRandom } from './fuzz/random.js';
import { empty, graphIn, graphOf, importsOf, makeProject } from './support/graphs.js';

test('an edge is an entry of dependencies, with offsets into the text', async () => {
  const source = `/* é😀 */ import './b'; require(c); jest.mock('./d.png')`;
  const options = { calls: ['jest.mock'] };
  const graph = await graphOf(
    { 'a.js': `\ufeff${source}`, ...empty('b.js', 'd.png', 'e.png') },
    options,
  );
  const answers = [['file', 'b.js'], ['computed'], ['file', 'd.png']];
  const edges = dependencies(source, { ...options, computed: true }).map((entry, index) => {
    const [status, ...targets] = answers[index];
    return { ...entry, targets, status };
  });
  assert.equal(
    [...graph.files],
    [
      ['a.js', edges],
      ['b.js', []],
      ['d.png', []],
    ],
  );
});

test('it reads what the paths reach, but nothing excluded or installed', async () => {
  const folder = makeProject({
    'app/src/a.js': importsOf([
      '../../lib/b',
      './made/c',
      '../../lib/made/d',
      '../.hidden/e',
      '../../node_modules/f',
    ]),
    'app/src/made/c.js': 'broken {',
    'lib/made/d.js': "import a b from 'c'",
    ...empty('lib/b.js', 'lib/other.js', 'app/.hidden/e.js', 'node_modules/f/index.js'),
  });
  const graph = await graphIn(`${folder}/app`, ['src'], { exclude: ['made'] });
  assert.equal([...graph.files.keys()], ['../lib/b.js', '.hidden/e.js', 'src/a.js']);
  assert.equal(graph.files.get('src/a.js')[1].targets, ['src/made/c.js']);
  assert.equal(graph.problems, []);
});

test('a broken source, config or manifest has its place and cause, and the rest counts', async () => {
  const folder = makeProject(
    {
      'a.js': `import './b'; import 'c'`,
      'b.js': `import './a'`,
      'c.js': `\n  import d e from 'f'`,
      'package.json': '{ "name": }',
      'pnpm-workspace.yaml': 'packages:\n - a\n b: [',
      'tsconfig.json': `{ "extends": "./tsconfig",\n "include": 1 ]`,
      'notes.txt': '',
    },
    { 'link.js': 'link.js' },
  );
  const graph = await graphIn(folder, ['.', 'gone', 'notes.txt']);
  assert.equal(
    graph.problems.map(({ file, line, column, cause, severity }) => [
      file,
      line,
      column,
      cause.split(/[:(]/)[0].trim(),
      severity,
    ]),
    [
      ['c.js', 2, 12, 'unexpected "e"', 'error'],
      ['gone', null, null, 'cannot read', 'error'],
      ['link.js', null, null, 'cannot read', 'error'],
      ['notes.txt', null, null, 'its type is unknown, so it is not read', 'warning'],
      ['package.json', 1, 11, 'bad JSON', 'error'],
      ['pnpm-workspace.yaml', 3, 2, 'bad YAML', 'error'],
      ['tsconfig.json', 2, 15, 'bad JSON', 'error'],
      ['tsconfig.json', 1, 14, 'cannot extend "./tsconfig"', 'warning'],
      ['tsconfig.json', 2, 13, '"include" is not valid', 'warning'],
    ],
  );
  assert.is(graph.cycles().length, 1);
});

test('wrong arguments are refused', async () => {
  for (const args of [
    ['src'],
    [[], null],
    [[], { exclude: 'a' }],
    [[], { alias: ['a'] }],
    [[], { calls: ['a b'] }],
  ])
    assert.instance(await readGraph(...args).catch((error) => error), TypeError);
  const graph = await readGraph([]);
  assert.throws(() => graph.affected('a.js'), /must be an array/);
});

test('a group has its files, its edges and a shortest cycle, even once the files are gone', async () => {
  const folder = makeProject({
    'a.js': `require('./b'); require('./c'); exports.a = 1`,
    'b.js': `require('./c')`,
    'c.js': `// é\r\n  require('./a').a; require('./self')`,
    'self.js': `export * from './self.js'`,
  });
  const graph = await graphIn(folder);
  rmSync(folder, { recursive: true });
  assert.equal(graph.cycles(), [
    {
      files: ['a.js', 'b.js', 'c.js'],
      edges: [
        ['a.js', 'b.js'],
        ['a.js', 'c.js'],
        ['b.js', 'c.js'],
        ['c.js', 'a.js'],
      ],
      example: [
        { file: 'a.js', line: 1, column: 26, specifier: './c' },
        { file: 'c.js', line: 2, column: 12, specifier: './a' },
      ],
      earlyReads: [
        { file: 'c.js', line: 2, column: 12, name: null, definedIn: 'a.js', effect: 'undefined' },
      ],
      loadErrors: [],
    },
    {
      files: ['self.js'],
      edges: [['self.js', 'self.js']],
      example: [{ file: 'self.js', line: 1, column: 16, specifier: './self.js' }],
      earlyReads: [],
      loadErrors: [],
    },
  ]);
});

test('only what loads along with a file counts, unless all edges are asked for', async () => {
  const graph = await graphOf({
    'lazy.js': `import('./lazy')`,
    'path.js': `require.resolve('./path'); new URL('path.js', import.meta.url)`,
    'type.ts': `import type A from './type'`,
    'declared.d.ts': `export * from './declared'`,
    'style.css': `@import 'style.css';`,
  });
  const filesIn = (options) => graph.cycles(options).flatMap(({ files }) => files);
  assert.equal(filesIn(), ['style.css']);
  assert.equal(filesIn({ allEdges: true }), [...graph.files.keys()]);
});

test('the groups and their shortest cycles are those of Floyd and Warshall', async () => {
  for (let number = 0; number < 60; number++) {
    const { below } = createRandom(1, number);
    const nodes = [...Array(2 + below(20)).keys()];
    const nexts = nodes.map((node) =>
      Array.from({ length: below(4) }, () => below(nodes.length)).filter(
        (next) => next !== node || number % 4 === 0,
      ),
    );
    // A file that imports itself is never the example of a larger group.
    const steps = nexts.map((own, from) =>
      nodes.map((to) => (own.includes(to) && to !== from ? 1 : Infinity)),
    );
    for (const via of nodes)
      for (const from of nodes)
        for (const to of nodes)
          steps[from][to] = Math.min(steps[from][to], steps[from][via] + steps[via][to]);
    for (const node of nodes)
      if (steps[node][node] === Infinity && nexts[node].includes(node)) steps[node][node] = 1;
    const expected = nodes
      .map((node) => nodes.filter((other) => steps[node][other] + steps[other][node] < Infinity))
      .filter((group) => group.length > 0)
      .map(
        (group) =>
          `${group.map((node) => `${node}.js`).sort()} ${Math.min(...group.map((node) => steps[node][node]))}`,
      );
    const graph = await graphOf(
      Object.fromEntries(
        nodes.map((node) => [`${node}.js`, importsOf(nexts[node].map((next) => `./${next}.js`))]),
      ),
    );
    const groups = graph.cycles();
    assert.equal(
      groups.map(({ files, example }) => `${files} ${example.length}`).sort(),
      [...new Set(expected)].sort(),
    );
    for (const { example } of groups)
      assert.equal(
        example.map(({ specifier }) => specifier),
        [...example.slice(1), example[0]].map(({ file }) => `./${file}`),
      );
  }
});

test('affected follows every kind of edge, computed loads and deleted files', async () => {
  const graph = await graphOf({
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
    'app.test.js': `import './App.vue'`,
    'App.vue': `<template><img src="./logo.png"></template>`,
    'words.test.ts': `import type {} from './words.js'`,
    'words.ts': `require('./locale/' + name); require('dayjs/locale/' + name)`,
    'pages.js': `import.meta.glob('./pages/*.md'); import '@/deleted'; import './moved'`,
    ...empty('locale/de/a.json', 'logo.png', 'moved/index.js', 'README.md'),
  });
  for (const [changed, affected] of Object.entries({
    'logo.png': ['App.vue', 'app.test.js', 'logo.png'],
    './locale/de/a.json': ['locale/de/a.json', 'words.test.ts', 'words.ts'],
    'locale/deleted.json': ['words.test.ts', 'words.ts'],
    'pages/deleted.md': ['pages.js'],
    'deleted/index.ts': ['pages.js'],
    'moved.js': ['pages.js'],
    moved: ['moved/index.js', 'pages.js'],
    'README.md': ['README.md'],
    'other.js': [],
  }))
    assert.equal(graph.affected([changed]), affected, changed);
});

test('a file that may load anything, or cannot be read, is always affected', async () => {
  const graph = await graphOf({
    'a.js': 'import(a)',
    'b.js': "import a b from 'c'",
    ...empty('c.js', 'd.js'),
  });
  assert.equal(graph.affected(['c.js']), ['a.js', 'b.js', 'c.js']);
  assert.equal(graph.affected([]), []);
});

test('an orphan has no importer but itself', async () => {
  const graph = await graphOf({ 'a.js': `import './a'; import('./b')`, ...empty('b.js', 'c.css') });
  assert.equal(graph.orphans(), ['a.js', 'c.css']);
});

test.run();
