// Rules of the graph that apply only in rare set-ups, and that the generated projects seldom meet.

import { readGraphSync } from 'modlex/graph';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { modlexIn } from './support/command.js';
import { empty, makeProject } from './support/graphs.js';
import { compile, settingsFor } from './support/loading.js';
import { run } from './support/processes.js';

const graphOf = (files) => readGraphSync(['.'], { cwd: makeProject(files) });
const readersIn = (files) =>
  graphOf(files)
    .loadErrors()
    .map(({ file }) => file);
const runMain = (files) => run(process.execPath, ['main.js'], { cwd: makeProject(files) });
const textFor = (files) => modlexIn(makeProject(files), ['--load-errors']).stdout;

/** It fails if `base.ts` is loaded first. */
const CYCLE = {
  'base.ts': `import './child.js'; export class Base {}`,
  'child.ts': `import { Base } from './base.js'; export class Child extends Base {}`,
};

test('an import runs before a require above it, except in the output of tsc', () => {
  const files = { ...CYCLE, 'main.ts': `require('./child.js'); import './base.js';` };
  assert.is(runMain(compile(files, 'commonjs')).status, 0);
  assert.equal(readersIn({ ...files, ...settingsFor('commonjs') }), []);
  assert.equal(readersIn({ ...files, 'package.json': { modlex: { format: 'commonjs' } } }), [
    'child.ts',
  ]);
});

test('a lazy import counts in a file that the entry point loads, and not in one that is erased', () => {
  const files = {
    ...CYCLE,
    ...settingsFor('esm'),
    'routes.ts': `export const route = () => import('./base.js');`,
  };
  const imports = `import { route } from './routes.js';`;
  assert.equal(readersIn({ ...files, 'main.ts': `${imports} route();` }), ['child.ts']);
  assert.equal(readersIn({ ...files, 'main.ts': `${imports} let a: typeof route;` }), []);
});

test('export = replaces the exports of a file that also has imports', () => {
  const files = {
    'main.ts': `import './base.js';`,
    'base.ts': `import './child.js'; class Base {} export = Base;`,
    'child.ts': `import Base = require('./base.js'); export class Child extends Base {}`,
  };
  assert.is(runMain(compile(files, 'commonjs')).status, 1);
  const errors = graphOf({ ...files, ...settingsFor('commonjs') }).loadErrors();
  assert.is(errors.find(({ effect }) => effect === 'throws').file, 'child.ts');
});

test('assigning the exports to module.exports again replaces nothing', () => {
  const files = {
    'package.json': {},
    'main.js': `require('./a'); require('./b').use();`,
    'a.js': `const api = exports; require('./b'); api.one = () => {}; module.exports = api;`,
    'b.js': `const a = require('./a'); exports.use = () => a.one();`,
  };
  assert.is(runMain(files).status, 0);
  assert.equal(readersIn(files), []);
});

test("the text names a function's own constant as Node does, and says what each format gives", () => {
  const files = {
    'package.json': { type: 'module' },
    'main.js': `import './b.js'; const table = {}; export function look() { return table; }`,
    'b.js': `import { look } from './main.js'; look();`,
  };
  const withEntry = { ...files, 'package.json': { type: 'module', main: 'main.js' } };
  assert.match(textFor(withEntry), /^ReferenceError.*/m.exec(runMain(files).stderr)[0]);
  const copies = {
    ...CYCLE,
    'main.ts': `import './base.js'`,
    'child.ts': `import { Base } from './base.js'; export const copy = Base;`,
  };
  assert.match(textFor({ ...copies, ...settingsFor('commonjs') }), '  The value is undefined.');
  assert.match(textFor({ ...copies, 'package.json': {} }), 'As an ES module it throws');
});

test('an early read is found from its definer in the format of that file', () => {
  const files = {
    'package.json': { type: 'module' },
    'a.cts': `import './b.mjs'; export const a = {};`,
    'b.mts': `import { a } from './a.cjs'; export const copy = a;`,
  };
  const reads = graphOf(files).earlyReads();
  assert.equal(
    reads.map(({ name, effect }) => [name, effect]),
    [['a', 'undefined']],
  );
});

test('a stylesheet and a declaration file are no entry points', () => {
  const manifest = { exports: { '.': './a.js', './style': './a.css', './types': './b.d.ts' } };
  const cwd = makeProject({ 'package.json': manifest, ...empty('a.js', 'a.css', 'b.d.ts') });
  assert.match(modlexIn(cwd, ['--load-errors']).stderr, '; 1 entry point\n');
});

test('a required file is lexed if it has no extension, and not if it has an unknown one', () => {
  const graph = graphOf({
    'a.js': `require('./tool'); require('./logo.png')`,
    tool: `require('./a')`,
    'logo.png': `require('./a')`,
  });
  assert.equal(graph.cycles()[0].files, ['a.js', 'tool']);
});

test('a source affects the importers of the output beside it', () => {
  const graph = graphOf({ 'a.test.js': `require('./sum.js')`, ...empty('sum.js', 'sum.ts') });
  assert.ok(graph.affected(['sum.ts']).includes('a.test.js'));
});

const TANGLE = {
  'package.json': { type: 'module', main: 'index.js' },
  'index.js': `export * from './user.js'; export * from './base.js';`,
  'base.js': `import * as all from './index.js'; export class Base { all = all }`,
};

test('--fix leaves an import whose redirect would keep every file in the cycle', () => {
  const user = `import { Base } from './index.js'; export const user = () => Base;`;
  assert.is(graphOf({ ...TANGLE, 'user.js': user }).fix().size, 0);
});

test('--fix ends a load error though its files stay in a cycle, beside other changes', () => {
  const fix = graphOf({
    ...TANGLE,
    'user.js': `import { Base } from './index.js'; export class User extends Base {}`,
    'other/index.js': `export * from './a.js'; export * from './b.js';`,
    'other/a.js': `import { b } from './index.js'; export const a = () => b;`,
    'other/b.js': 'export const b = 1;',
  }).fix();
  assert.equal([...fix.keys()], ['other/a.js', 'user.js']);
});

test.run();
