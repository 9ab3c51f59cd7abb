// Resolving with no set-up: workspaces of every kind, frameworks, and the field "modlex".

import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lines, modlexIn, rowsOf } from './support/command.js';
import { answersOf, empty, graphIn, graphOf, importsOf, makeProject } from './support/graphs.js';

/** The importer has one import for each key of `expected`. */
async function assertAnswers(files, importer, expected, options) {
  const graph = await graphOf({ ...files, [importer]: importsOf(Object.keys(expected)) }, options);
  assert.equal([answersOf(graph, importer), graph.problems], [expected, []]);
}

const member = (folder, fields = {}) => ({
  [`${folder}/package.json`]: { name: folder.split('/').at(-1), ...fields },
  [`${folder}/index.js`]: '',
});

test('the workspaces of Rush, but for those that it takes from the registry', () =>
  assertAnswers(
    {
      'rush.json': `{ // A comment.
        "projects": [{ "projectFolder": "libs/one" }, { "projectFolder": "libs/tool" }, { "projectFolder": "rig" },
          { "projectFolder": "app", "decoupledLocalDependencies": ["tool"] }] }`,
      ...member('libs/one'),
      ...member('libs/tool'),
      ...member('rig'),
      'rig/base.json': {},
      ...member('app', { dependencies: { one: '1.0.0', tool: '1.0.0', gone: 'workspace:*' } }),
      'app/tsconfig.json': { extends: './node_modules/rig/base.json' },
    },
    'app/main.js',
    { one: 'libs/one/index.js', tool: 'package', gone: 'missing' },
  ));

test("Lerna's, nested ones, and dependencies that are paths", async () => {
  const expected = { one: 'packages/one/index.js' };
  await assertAnswers({ 'lerna.json': {}, ...member('packages/one') }, 'main.js', expected);
  const dependencies = { near: '../near', far: 'file:../far', packed: './packed.tgz' };
  await assertAnswers(
    {
      'lerna.json': { packages: ['app', 'outer'] },
      ...member('app', { dependencies }),
      ...member('outer', { workspaces: ['inner/*'] }),
      ...member('outer/inner/deep'),
      ...member('near'),
      ...member('far'),
    },
    'app/main.js',
    {
      deep: 'outer/inner/deep/index.js',
      near: 'near/index.js',
      far: 'far/index.js',
      packed: 'package',
    },
  );
});

test("Deno's imports that lead outside, or to a workspace", () =>
  assertAnswers(
    {
      'deno.jsonc': {
        workspace: ['lib'],
        imports: { $std: 'jsr:@std/path@1', 'web/': 'https://example.com/', own: 'jsr:@a/lib@1' },
      },
      'lib/deno.json': { name: '@a/lib', exports: { '.': './mod.ts', './b': './b.ts' } },
      ...empty('lib/mod.ts', 'lib/b.ts'),
    },
    'main.ts',
    { '$std/join': 'package', 'web/a.ts': 'remote', own: 'lib/mod.ts', 'jsr:@a/lib/b': 'lib/b.ts' },
  ));

test('the condition node holds unless the code is for a bundler or a browser', async () => {
  const files = {
    'package.json': {
      imports: {
        '#host': { node: './node.js', default: './other.js' },
        '#format': { require: './required.js', default: './other.js' },
        '#sync': { 'module-sync': './node.js', default: './other.js' },
      },
    },
    ...empty('node.js', 'required.js', 'other.js'),
  };
  await assertAnswers(files, 'a.cts', {
    '#host': 'node.js',
    '#format': 'required.js',
    '#sync': 'node.js',
  });
  const other = { '#host': 'other.js', '#format': 'other.js' };
  await assertAnswers(files, 'a.ts', other, { conditions: ['browser'] });
  const bundled = {
    ...files,
    'tsconfig.json': { compilerOptions: { moduleResolution: 'Bundler' } },
  };
  await assertAnswers(bundled, 'a.ts', other);
});

test('a lib/ that is there is a source, unless something builds it', async () => {
  const files = (fields, ...others) => ({
    'package.json': { workspaces: ['p'] },
    'p/package.json': { name: 'p', main: 'lib/a.js', ...fields },
    ...empty('p/lib/a.js', ...others),
  });
  await assertAnswers(files({}, 'p/src/a.js'), 'm.js', {
    p: 'p/lib/a.js',
    'p/lib/a': 'p/lib/a.js',
  });
  await assertAnswers(files({}, 'p/src/index.ts'), 'm.js', { p: 'p/lib/a.js' });
  await assertAnswers(files({}, 'p/src/a.ts'), 'm.js', { p: 'p/src/a.ts' });
  await assertAnswers(files({ scripts: { build: 'babel' } }, 'p/src/a.js'), 'm.js', {
    p: 'p/src/a.js',
  });
});

test('a declaration under paths stands for a workspace only in the import of a type', async () => {
  const graph = await graphOf({
    'package.json': { workspaces: ['p'] },
    'tsconfig.json': { compilerOptions: { paths: { '*': ['./types/*'] } } },
    ...member('p'),
    'types/p.d.ts': '',
    'a.ts': `import 'p'; import type A from 'p'`,
  });
  assert.equal(
    graph.files.get('a.ts').flatMap(({ targets }) => targets),
    ['p/index.js', 'types/p.d.ts'],
  );
});

test('a framework is on only where a manifest depends on it', async () => {
  const app = (name, range, more) => ({
    'package.json': { devDependencies: { [name]: range } },
    ...more,
  });
  const sources = empty('a.ts', 'app/a.ts', 'web/a.ts');
  await assertAnswers(app('nuxt', '^4', sources), 'm.ts', { '~/a': 'app/a.ts', '~~/a': 'a.ts' });
  await assertAnswers(app('nuxt', '^3', sources), 'm.ts', { '@/a': 'a.ts', '#app/b': 'virtual' });
  const config = { 'nuxt.config.ts': `export default defineNuxtConfig({ srcDir: 'web/' })` };
  await assertAnswers(app('nuxt', '^4', { ...sources, ...config }), 'm.ts', { '~/a': 'web/a.ts' });
  await assertAnswers(
    app('nuxt', '^4', sources),
    'm.ts',
    { '~/a': 'web/a.ts' },
    { alias: { '~': 'web' } },
  );
  const astro = app('astro', '*', { 'tsconfig.json': { extends: 'astro/tsconfigs/strict' } });
  await assertAnswers(astro, 'm.ts', { 'astro:content': 'virtual' });
  await assertAnswers(app('expo', '*', empty('a@2x.png', 'a@3x.png')), 'm.ts', {
    './a.png': 'a@2x.png a@3x.png',
  });
  await assertAnswers(app('other', '*', { ...sources, ...empty('b.ios.ts') }), 'm.ts', {
    ...{ '~/a': 'missing', 'astro:content': 'missing', './b': 'missing', 'virtual:a': 'virtual' },
  });
  const { stderr } = modlexIn(makeProject(app('nuxt', '^4', sources)), ['--circular']);
  assert.match(stderr, "the edges of Nuxt's auto-imports are not known");
});

const CONFIGURED = {
  'package.json': { modlex: { alias: { shared: 'shared' }, exclude: ['fixtures'] } },
  'app/package.json': {
    imports: { '#a': { worker: './src/a.js' } },
    modlex: {
      alias: { '@': 'src' },
      conditions: ['worker'],
      calls: ['load'],
      exclude: ['src/old/*'],
    },
  },
  'app/main.js': `import '@/a'; import 'shared/b'; import '#a'; load('./src/old/c.js'); load('lazy')`,
  'fixtures/package.json': '{ broken',
  ...empty('app/src/a.js', 'app/src/old/c.js', 'shared/b.js', 'other/a.js', 'fixtures/d.js'),
};

test('"modlex" holds for the files under its manifest, and flags come first', async () => {
  const graph = await graphOf(CONFIGURED);
  assert.equal(answersOf(graph, 'app/main.js'), {
    ...{ '@/a': 'app/src/a.js', 'shared/b': 'shared/b.js', '#a': 'app/src/a.js' },
    ...{ './src/old/c.js': 'app/src/old/c.js', lazy: 'package' },
  });
  assert.equal(
    [...graph.files.keys()],
    ['app/main.js', 'app/src/a.js', 'other/a.js', 'shared/b.js'],
  );
  assert.equal(graph.problems, []);
  const flagged = await graphOf(CONFIGURED, { alias: { '@': 'other' } });
  assert.is(answersOf(flagged, 'app/main.js')['@/a'], 'other/a.js');
  const packages = rowsOf(modlexIn(makeProject(CONFIGURED), ['--packages', '--json', '.']));
  assert.equal(
    packages.map((row) => row.package),
    ['lazy'],
  );
});

test('a broken setting gets its place and cause, and the rest still counts', async () => {
  for (const [name, text, line, cause] of [
    [
      'package.json',
      '{ "modlex": { "alias": { "p": "p" },\n"aliases": {} } }',
      2,
      /"aliases" is unknown/,
    ],
    [
      'package.json',
      '{ "modlex": { "alias": { "p": "p",\n"q": 1 } } }',
      2,
      /"q" must be a name with a path/,
    ],
    [
      'package.json',
      '{ "modlex": { "alias": { "p": "p" },\n"exclude": "a" } }',
      2,
      /must be a list/,
    ],
    [
      'package.json',
      '{ "modlex": { "alias": { "p": "p" },\n"calls": ["a b"] } }',
      2,
      /calls must be/,
    ],
    ['rush.json', '{ "projects": [{ "projectFolder": "p" },\n{}] }', 2, /needs a "projectFolder"/],
    ['rush.json', '{ "projects": [{ "projectFolder": "p" }]\n oops', 2, /bad JSON/],
    ['lerna.json', '{ "packages": ["p"],\n"a" }', 2, /bad JSON/],
    ['deno.json', '{ "workspace": ["p"],\n"imports": { "a": 1 } }', 2, /"a" is not valid/],
  ]) {
    const graph = await graphOf({ ...member('p'), 'main.js': `import 'p'`, [name]: text });
    assert.equal(
      graph.problems.map((problem) => [problem.file, problem.line]),
      [[name, line]],
      text,
    );
    assert.match(graph.problems[0].cause, cause);
    assert.equal(answersOf(graph, 'main.js'), { p: 'p/index.js' }, text);
  }
});

test('a glob goes through imports, and starts at its base', async () => {
  const graph = await graphOf({
    'package.json': { imports: { '#lib/*': './src/lib/*' } },
    'src/a.js': `import.meta.glob('#lib/*.js'); import.meta.glob(['./*.js', '!./c.js'], { query: { base: 'no' }, base: '/src/lib' })`,
    ...empty('src/lib/b.js', 'src/lib/c.js'),
  });
  assert.equal(answersOf(graph, 'src/a.js'), {
    '#lib/*.js': 'src/lib/b.js src/lib/c.js',
    './*.js': 'src/lib/b.js',
    '!./c.js': 'file',
  });
});

test('a package that is named like a folder is said to be a likely alias, unless it is declared', () => {
  const files = { 'src/parts/a.js': `import '@parts/b'; import 'other'` };
  const stderrOf = (more, ...args) => modlexIn(makeProject({ ...files, ...more }), args).stderr;
  for (const args of [['--circular'], ['--affected', 'src/parts/a.js']])
    assert.match(
      stderrOf({}, ...args),
      /^1 edge .*\n {2}src\/parts\/a\.js:1:9 "@parts\/b"\n.*--alias/m,
    );
  assert.not.match(
    stderrOf({ 'package.json': { dependencies: { '@parts/b': '1' } } }, '--circular'),
    '--alias',
  );
});

test('warnings with one cause are one line', () => {
  const files = ['a', 'b', 'c'].flatMap((name) => [
    [`${name}/tsconfig.json`, '{ "extends": "preset" }'],
    [`${name}/index.ts`, `import 'x'`],
  ]);
  const { stderr } = modlexIn(makeProject(Object.fromEntries(files)), ['--orphans']);
  assert.is(
    stderr,
    lines(
      'a/tsconfig.json:1:14: cannot extend "preset": there is no such config (3 times in all)',
      '3 files read, 0 failed; 3 edges, 0 missing, 0 computed',
    ),
  );
});

test('packages that link to each other under ** are each found', async () => {
  const names = Array.from({ length: 14 }, (_, index) => `p${index}`);
  const links = names.flatMap((from) =>
    names.map((to) => [`all/${from}/links/${to}`, `../../${to}`]),
  );
  const files = Object.assign(
    { 'package.json': { workspaces: ['all/**'] }, 'main.js': importsOf(names) },
    ...names.map((name) => member(`all/${name}`)),
  );
  const graph = await graphIn(makeProject(files, Object.fromEntries(links)));
  assert.equal(
    Object.values(answersOf(graph, 'main.js')),
    names.map((name) => `all/${name}/index.js`),
  );
});

test('files and folders that are listed as links to themselves, as in OneDrive, are read', async () => {
  const cwd = makeProject({ 'a.js': `import './sub/b'`, 'sub/b.js': `import '../a'` });
  const { readdirSync } = fs;
  let linkCount = 0;
  const asLink = ({ name }) => {
    linkCount++;
    return { name, isFile: () => false, isDirectory: () => false, isSymbolicLink: () => true };
  };
  fs.readdirSync = (path, options) =>
    readdirSync(path, options).map((entry) => (path.startsWith(cwd) ? asLink(entry) : entry));
  syncBuiltinESMExports();
  try {
    const graph = await graphIn(cwd);
    assert.equal(
      [graph.cycles()[0].files, graph.problems, linkCount],
      [['a.js', 'sub/b.js'], [], 3],
    );
  } finally {
    fs.readdirSync = readdirSync;
    syncBuiltinESMExports();
  }
});

test.run();
