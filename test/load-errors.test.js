// `--load-errors`: the rules of each module format, the entry points, and the output.

import { readGraphSync } from 'modlex/graph';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lines, modlexIn, rowsOf } from './support/command.js';
import { makeProject } from './support/graphs.js';
import { compile, settingsFor } from './support/loading.js';
import { run } from './support/processes.js';

const errorsIn = (files, options) =>
  readGraphSync(['.'], { cwd: makeProject(files) }).loadErrors(options);
const briefly = (errors) => errors.map(({ file, name, effect }) => `${file} ${name} ${effect}`);

/** For each program: its files, and the expected error as ES modules and as CommonJS. */
const PROGRAMS = {
  'a function comes through a barrel that has not got to its line': [
    {
      'main.ts': `import './index.js';`,
      'index.ts': `export * from './a.js'; export * from './b.js';`,
      'a.ts': `import { make } from './index.js'; make();`,
      'b.ts': 'export function make() {}',
    },
    undefined,
    'a.ts make throws',
  ],
  'export * does not pass on a default': [
    {
      'main.ts': `import './index.js';`,
      'index.ts': `export * from './a.js'; export * from './b.js';`,
      'a.ts': `import * as all from './index.js'; String(all.default);`,
      'b.ts': 'export default class {}',
    },
    undefined,
    undefined,
  ],
  'imports run before a require that stands above them': [
    {
      'main.ts': `import './a.js';`,
      'a.ts': `export const first = {}; import './b.js';`,
      'b.ts': `import { first } from './a.js'; first.toString();`,
    },
    'b.ts first throws',
    undefined,
  ],
  'a hoisted function reads a constant of its own file': [
    {
      'main.ts': `import './a.js';`,
      'a.ts': `import './b.js'; const table = {}; export function look() { return table; }`,
      'b.ts': `import { look } from './a.js'; look();`,
    },
    'a.ts table throws',
    'a.ts table throws',
  ],
  'a call reads a name only under a condition': [
    {
      'main.ts': `import './a.js';`,
      'a.ts': `import './b.js'; export class A {}`,
      'b.ts': `import { A } from './a.js'; function f(x?: 1) { if (x) new A(); x && new A(); } f();`,
    },
    undefined,
    undefined,
  ],
  'a function has a name of its own like the import': [
    {
      'main.ts': `import './a.js';`,
      'a.ts': `import './b.js'; export class A {}`,
      'b.ts': `import { A } from './a.js'; export const g = () => A; function f(A: any) { new A(); } f(Map);`,
    },
    undefined,
    undefined,
  ],
  'the read is caught': [
    {
      'main.ts': `import './a.js';`,
      'a.ts': `import './b.js'; export class A {}`,
      'b.ts': `import { A } from './a.js'; try { new A(); } catch {}`,
    },
    undefined,
    undefined,
  ],
  'a lazy import finds the cycle loaded already': [
    {
      'main.ts': `import './b.js'; import('./a.js');`,
      'a.ts': `import './b.js'; export class A {}`,
      'b.ts': `import { A } from './a.js'; export class B extends A {}`,
    },
    undefined,
    undefined,
  ],
  'a lazy import loads the cycle first': [
    {
      'main.ts': `import('./a.js');`,
      'a.ts': `import './b.js'; export class A {}`,
      'b.ts': `import { A } from './a.js'; export class B extends A {}`,
    },
    'b.ts A throws',
    'b.ts A throws',
  ],
};

for (const [title, [files, ...expected]] of Object.entries(PROGRAMS))
  test(title, () => {
    for (const [index, format] of ['esm', 'commonjs'].entries()) {
      const cwd = makeProject({ ...compile(files, format), ...settingsFor(format) });
      const { status } = run(process.execPath, ['main.js'], { cwd });
      assert.is(status, expected[index] ? 1 : 0, format);
      assert.equal(
        briefly(errorsIn({ ...files, ...settingsFor(format) })),
        [expected[index] ?? []].flat(),
        format,
      );
    }
  });

test('a top-level await import() hangs just if its target imports the waiting module', () => {
  for (const [code, status, expected] of [
    [`await import('./b.js')`, 13, ['main.js null hangs']],
    [`async function f() { await import('./b.js') } await f()`, 13, ['main.js null hangs']],
    [`async function f() { await import('./b.js') } f()`, 0, []],
    [`import('./b.js')`, 0, []],
    [`await import('./c.js')`, 0, []],
  ]) {
    const files = {
      'package.json': { type: 'module' },
      'main.js': code,
      'b.js': `import './main.js'`,
      'c.js': '',
    };
    assert.is(run(process.execPath, ['main.js'], { cwd: makeProject(files) }).status, status);
    assert.equal(briefly(errorsIn(files, { entries: ['main.js'] })), expected, code);
  }
});

test('an exports object that is replaced later is reported, and one that only grows is not', () => {
  for (const [code, status, expected] of [
    ['module.exports = { one() {} }', 1, ['undefined']],
    ['exports.one = () => {}', 0, []],
  ]) {
    const files = {
      'package.json': {},
      'main.js': `require('./a'); require('./b').use()`,
      'a.js': `require('./b'); ${code}`,
      'b.js': `const a = require('./a'); exports.use = () => a.one()`,
    };
    assert.is(run(process.execPath, ['main.js'], { cwd: makeProject(files) }).status, status);
    assert.equal(
      errorsIn(files).map(({ effect }) => effect),
      expected,
      code,
    );
  }
});

/** It fails if `lib/base.js` is loaded first. */
const CYCLE = {
  'lib/base.js': `import './child.js';\nexport class Base {}`,
  'lib/child.js': `import { Base } from './base.js';\nconst make = () => new Base();\nmake();`,
};
const FAILS = `import '/lib/base.js';`;

/** In these files, a specifier that starts with a slash starts at the top of the project. */
function withCycle(files, manifest = {}) {
  const placed = Object.entries(files).map(([path, text]) => [
    path,
    typeof text === 'string'
      ? text.replaceAll(`'/`, `'./${'../'.repeat(path.split('/').length - 1)}`)
      : text,
  ]);
  return {
    'package.json': { type: 'module', ...manifest },
    'index.js': '',
    ...CYCLE,
    ...Object.fromEntries(placed),
  };
}

test('entry points are found with no set-up', () => {
  const depends = (name) => ({ dependencies: { [name]: '*' } });
  for (const [entry, manifest, files] of [
    ['x/a.js', { main: 'x/a' }],
    ['x/a.js', { module: 'x/a.js' }],
    ['x/a.js', { bin: { tool: './x/a.js' } }],
    ['x/a.js', { exports: { './a': { import: './x/a.js' } } }],
    ['x/a.js', { scripts: { start: 'NODE_ENV=test node --watch x/a.js && echo done' } }],
    ['x/a.js', { modlex: { entries: ['x/*.js'] } }],
    ['src/a.ts', { main: 'dist/a.js' }],
    ['src/main.js'],
    ['x/y/index.js', {}, { 'x/tsconfig.json': {} }],
    ['x/a.spec.js'],
    ['x/__tests__/a.js'],
    ['app/(shop)/page.jsx', depends('next')],
    ['pages/api/a.js', depends('next')],
    ['src/routes/a/+page.js', depends('@sveltejs/kit')],
    ['server/api/a.js', depends('nuxt')],
    ['src/pages/a.js', depends('astro')],
  ]) {
    const errors = errorsIn(withCycle({ [entry]: FAILS, ...files }, manifest));
    assert.equal(
      errors.map((error) => error.entry),
      [entry],
      JSON.stringify([entry, manifest]),
    );
  }
  const page = { 'x/a.html': '<script type="module" src="../lib/base.js"></script>' };
  assert.is(errorsIn(withCycle(page))[0].entry, 'x/a.html');
});

test('the files of an eager glob are loaded before all imports, in the order of their paths', () => {
  for (const [call, count] of [
    [`'./lib/child.js', { eager: true }`, 0],
    [`['./lib/child.js', '!./x.js'], /* ) */ { import: 'a', eager: true }`, 0],
    [`'./lib/*.js', { eager: true }`, 1],
    [`'./lib/child.js', { eager: true, query: '?raw' }`, 1],
    [`'./lib/child.js', { eager: false }`, 1],
    [`'./lib/child.js'`, 1],
  ])
    assert.is(
      errorsIn(withCycle({ 'index.js': `${FAILS} import.meta.glob(${call})` })).length,
      count,
      call,
    );
});

test('other files are no entry points', () => {
  for (const [files, manifest] of [
    [{ 'x/unused.js': FAILS }],
    [{ 'x/y/index.js': FAILS }],
    [{ 'x/index.js': FAILS, 'x/unused.js': `import './index.js'` }],
    [{ 'x/a.js': FAILS }, { exports: { './*': './x/*.js' } }],
    [{ 'app/page.jsx': FAILS }],
  ])
    assert.equal(errorsIn(withCycle(files, manifest)), [], JSON.stringify(files));
});

test("a test is loaded after its runner's setup files, and without what it mocks by a factory", () => {
  const setup = { 'vitest.config.js': `export default { test: { setupFiles: ['./x/setup.js'] } }` };
  for (const [files, count] of [
    [{ 'a.test.js': FAILS, ...setup, 'x/setup.js': `import '/lib/child.js'` }, 0],
    [{ 'a.test.js': '', ...setup, 'x/setup.js': FAILS }, 1],
    [{ 'a.test.js': `${FAILS} vi.mock('/lib/child.js', () => ({}))` }, 0],
    [{ 'a.test.js': `${FAILS} jest.mock('/lib/base.js', () => ({}))` }, 0],
    [{ 'a.test.js': `${FAILS} vi.mock('/lib/child.js')` }, 1],
  ]) {
    const errors = errorsIn(withCycle(files, { devDependencies: { vitest: '*' } }));
    assert.is(errors.length, count, JSON.stringify(files));
  }
});

test('the entry point decides the format, and the manifest may override that', () => {
  const { 'main.ts': main, ...files } = Object.values(PROGRAMS)[0][0];
  const commonjs = { 'tsconfig.json': { compilerOptions: { module: 'commonjs' } } };
  const nodenext = { 'tsconfig.json': { compilerOptions: { module: 'nodenext' } } };
  for (const [entry, manifest, others, count] of [
    ['main.ts', {}, {}, 0],
    ['main.ts', {}, commonjs, 1],
    ['main.ts', {}, nodenext, 1],
    ['main.ts', { type: 'module' }, nodenext, 0],
    ['main.cts', { type: 'module' }, {}, 1],
    ['main.mts', {}, commonjs, 0],
    ['main.ts', { modlex: { format: 'commonjs' } }, {}, 1],
    ['main.ts', { modlex: { format: 'esm' } }, commonjs, 0],
    ['a.test.ts', { modlex: { format: 'esm' }, devDependencies: { jest: '*' } }, {}, 1],
  ]) {
    const project = { ...files, ...others, [entry]: main, 'package.json': manifest };
    assert.is(
      errorsIn(project, { entries: [entry] }).length,
      count,
      JSON.stringify([entry, manifest, others]),
    );
  }
});

const SHOP = withCycle({
  'index.js': FAILS,
  'a.test.js': FAILS,
  'b.test.js': `import '/lib/child.js'`,
});

test('one record for a place has its entry point, its imports and its calls', () => {
  const expected = {
    ...{ file: 'lib/child.js', line: 2, column: 24, name: 'Base', definedIn: 'lib/base.js' },
    ...{ effect: 'throws', entry: 'index.js', entryCount: 2 },
    steps: [
      { file: 'index.js', line: 1, column: 9, specifier: './lib/base.js' },
      { file: 'lib/base.js', line: 1, column: 9, specifier: './child.js' },
    ],
    calls: [{ file: 'lib/child.js', line: 3, column: 1 }],
  };
  assert.equal(errorsIn(SHOP), [expected]);
  assert.equal(rowsOf(modlexIn(makeProject(SHOP), ['--load-errors', '--json'])), [expected]);
});

test("the text quotes Node's error, and the closing line counts the entry points", () => {
  const cwd = makeProject(SHOP);
  const { status, stdout, stderr } = modlexIn(cwd, ['--load-errors']);
  assert.is(status, 1);
  assert.match(
    stdout,
    /^ReferenceError: .*/m.exec(run(process.execPath, ['index.js'], { cwd }).stderr)[0],
  );
  assert.match(stderr, /3 entry points; 1 load error\n$/);
  const clean = modlexIn(cwd, ['--load-errors', '--entry', 'b.test.js']);
  assert.equal([clean.status, clean.stdout], [0, lines('no load errors')]);
});

test('--circular tells a group that fails from one that only would', () => {
  const cwd = makeProject(SHOP);
  assert.match(
    modlexIn(cwd, ['--circular']).stdout,
    /^2 files load each other, and fail.* index\.js/,
  );
  assert.match(
    modlexIn(cwd, ['--circular', '--entry', 'b.test.js']).stdout,
    /would fail if lib\/base\.js were loaded first, which no entry point does/,
  );
});

test('with no entry point, or with a file that is not read, nothing is called safe', () => {
  const none = modlexIn(makeProject(CYCLE), ['--load-errors']);
  assert.equal([none.status, none.stdout], [2, '']);
  assert.match(none.stderr, '--entry');
  assert.throws(() => errorsIn(CYCLE), /entry point/);
  for (const broken of [`import a b from 'c'`, `import './base.js'; f(`]) {
    const { status, stdout } = modlexIn(makeProject({ ...SHOP, 'lib/child.js': broken }), [
      '--load-errors',
    ]);
    assert.equal([status, stdout.startsWith('not known')], [1, true], broken);
  }
});

test('--entry takes the parentheses of a route group as they are', () => {
  const files = withCycle({ 'app/(shop)/page.js': FAILS, 'app/shop/page.js': '' });
  assert.is(errorsIn(files, { entries: ['app/(shop)/**'] })[0].entry, 'app/(shop)/page.js');
});

test('--format github escapes file names and messages', () => {
  const cwd = makeProject({
    'package.json': { type: 'module', main: 'a,b%.js' },
    'a,b%.js': `import './c:d.js';\nimport './100%\\n::gone';\nexport class A {}`,
    'c:d.js': `import { A } from './a,b%.js';\nnew A();`,
  });
  for (const [flag, expected] of [
    ['--load-errors', /^::error file=c%3Ad\.js,line=2,col=5,.*::.*a,b%25\.js/],
    ['--early-reads', /^::error file=c%3Ad\.js,line=2,col=5,/],
    ['--circular', /^::error file=/],
    ['--missing', /^::error file=a%2Cb%25\.js,line=2,col=9,.*100%25/],
  ]) {
    const { status, stdout } = modlexIn(cwd, [flag, '--format', 'github']);
    assert.is(status, 1);
    assert.match(stdout, expected);
    assert.equal(
      stdout
        .trimEnd()
        .split('\n')
        .filter((line) => !line.startsWith('::error ')),
      [],
      flag,
    );
  }
  assert.is(modlexIn(cwd, ['--orphans', '--format', 'github']).status, 2);
});

test.run();
