// Which cycles fail: `earlyReads`, `--early-reads`, and the verdicts of `--circular`.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { COMPILER_OPTIONS, cyclicProject } from './fuzz/cyclic-projects.js';
import { createRandom } from './fuzz/random.js';
import { typescript } from './oracle/trees.js';
import { lines, modlex, modlexIn, rowsOf } from './support/command.js';
import { isFull } from './support/depth.js';
import { graphIn, graphOf, makeProject } from './support/graphs.js';
import { outputOf, run } from './support/processes.js';

function compiled(files) {
  const sources = Object.entries(files).filter(([name]) => name.endsWith('.ts'));
  return Object.fromEntries(
    sources.map(([name, source]) => [
      name.replace('.ts', '.js'),
      typescript().transpileModule(source, { compilerOptions: COMPILER_OPTIONS }).outputText,
    ]),
  );
}

test('from each file of a generated project, a read fails just if it does in V8', async () => {
  const projects = Array.from({ length: isFull ? 400 : 50 }, (_, number) =>
    cyclicProject(createRandom(1, number)),
  );
  const loader = ['--experimental-vm-modules', `${root}test/oracle/load-each.js`];
  const input = JSON.stringify(projects.map(compiled));
  const answers = JSON.parse(outputOf(process.execPath, loader, { input }));
  const harmless = answers.filter((failing) => failing.length === 0).length;
  assert.ok(harmless > 2 && harmless < answers.length * 0.7);
  for (const [number, files] of projects.entries()) {
    const graph = await graphOf(files);
    const failing = answers[number].map((name) => name.replace('.js', '.ts')).sort();
    const fails = (file) => graph.earlyReads({ entries: [file] }).length > 0;
    assert.equal([...graph.files.keys()].filter(fails), failing, `project ${number}`);
    const placesOf = (reads) => reads.map(({ file, line, column }) => `${file}:${line}:${column}`);
    assert.equal(placesOf(graph.earlyReads()), placesOf(graph.earlyReads({ entries: ['*'] })));
  }
});

async function readsIn(files, options) {
  const reads = (await graphOf(files)).earlyReads(options);
  return reads.map(({ file, name, definedIn }) => `${file} ${name} ${definedIn}`);
}

test('a name is followed to its file', async () => {
  const reader = (code) => ({ 'a.ts': `import * as all from './b'; ${code}` });
  const back = `import './a';`;
  for (const [files, expected] of [
    [{ ...reader('all.f()'), 'b.ts': `${back} export function f() {}` }, []],
    [{ ...reader('all.default'), 'b.ts': `${back} export default function () {}` }, []],
    [{ ...reader('f(all)'), 'b.ts': `${back} export let x` }, []],
    [{ ...reader('f({ ...all })'), 'b.ts': `${back} export function f() {}` }, []],
    [{ ...reader('f({ ...all })'), 'b.ts': `${back} export let x` }, ['a.ts all.x b.ts']],
    [{ ...reader('all.x'), 'b.ts': `${back} export * from 'package'` }, []],
    [{ ...reader('all.x'), 'b.ts': `export * from './c'; ${back}`, 'c.ts': 'export let x' }, []],
    [
      { ...reader('all.x'), 'b.ts': `${back} export * from './c'`, 'c.ts': 'export let x' },
      ['a.ts all.x c.ts'],
    ],
    [{ ...reader('all.x'), 'b.ts': `${back} export declare const x: 1` }, []],
    [
      { ...reader('all.x'), 'b.ts': `${back} export let x; export type x = 1` },
      ['a.ts all.x b.ts'],
    ],
    [{ ...reader('all.x'), 'b.ts': `${back} export { x } from './b'` }, []],
    [{ ...reader('all.x'), 'b.ts': `${back} export * from './b'` }, []],
    [
      {
        ...reader('all.x'),
        'b.ts': `export * from './c'`,
        'c.js': `require('./a'); exports.x = 1`,
      },
      ['a.ts all.x c.js'],
    ],
    [{ ...reader('all.x'), 'b.ts': `export let x = () => require('./a')` }, []],
    [{ ...reader('all.x'), 'b.ts': `import defer * as a from './a'; export let x = () => a` }, []],
  ])
    assert.equal(await readsIn(files), expected, JSON.stringify(files));
});

test('decorator metadata reads a class that is named through a namespace', async () => {
  const member = 'class A { @mark() field: all.B }';
  for (const declaration of [`import * as all from './b'`, `import { all } from './spaces'`]) {
    const files = {
      'tsconfig.json': { compilerOptions: COMPILER_OPTIONS },
      'a.ts': `${declaration}; ${member}`,
      'b.ts': `import './a'; export class B {}`,
      'spaces.ts': `export * as all from './b'`,
    };
    assert.equal(await readsIn(files, { entries: ['b.ts'] }), ['a.ts all.B b.ts'], declaration);
  }
});

test('a module outside the cycle is ready if the entry point has loaded it before', async () => {
  const files = {
    'index.js': `export * from './a.js'; export * from './value.js';`,
    'a.js': `import { value } from './index.js'; String(value);`,
    'value.js': 'export const value = 1;',
    'safe.js': `import './value.js'; import './index.js';`,
  };
  assert.equal(await readsIn(files, { entries: ['index.js'] }), ['a.js value value.js']);
  assert.equal(await readsIn(files, { entries: ['safe.js'] }), []);
});

test('a name is found through stars that join and form rings', async () => {
  for (let number = 0; number < 30; number++) {
    const { below } = createRandom(2, number);
    const nodes = [...Array(8).keys()];
    const stars = nodes.map(() => Array.from({ length: below(3) }, () => below(nodes.length)));
    const reaches = (from) => {
      const seen = new Set([from]);
      for (const node of seen) for (const next of stars[node]) seen.add(next);
      return [...seen].sort();
    };
    const files = nodes.map((node) => [
      `${node}.js`,
      `import './main.js'; export let x${node}; ${stars[node].map((to) => `export * from './${to}.js'`).join(';')}`,
    ]);
    const pairs = nodes.flatMap((from) => reaches(from).map((to) => [from, to]));
    const imports = nodes.map((node) => `import * as n${node} from './${node}.js'`);
    const main = [...imports, ...pairs.map(([from, to]) => `n${from}.x${to}`)].join('\n');
    assert.equal(
      await readsIn({ ...Object.fromEntries(files), 'main.js': main }),
      pairs.map(([from, to]) => `main.js n${from}.x${to} ${to}.js`),
    );
  }
});

test('a require at load gets half of the exports just where Node gives it that', async () => {
  const cwd = makeProject({
    'a.cjs': `exports.b = require('./b.cjs'); exports.isDone = true`,
    'b.cjs': `if (!require('./a.cjs').isDone) console.log('b.cjs')`,
    'main.cjs': `require('./a.cjs')`,
  });
  const [read, ...others] = (await graphIn(cwd)).earlyReads({ entries: ['main.cjs'] });
  assert.equal([`${read.file}\n`, others], [outputOf(process.execPath, ['main.cjs'], { cwd }), []]);
  assert.equal(read, {
    file: 'b.cjs',
    line: 1,
    column: 15,
    name: null,
    definedIn: 'a.cjs',
    effect: 'undefined',
  });
});

test("only a component's own script reads at load", async () => {
  const files = (attributes) => ({
    'A.vue': `<script ${attributes}>import B from './B.vue'; f({ components: { B } })</script>`,
    'B.vue': `<script setup>import A from './A.vue'</script>`,
  });
  assert.equal(await readsIn(files('')), ['A.vue B B.vue']);
  assert.equal(await readsIn(files('setup')), []);
});

const SHOP = {
  'package.json': '{ "type": "module" }',
  'cart.js': `import './price.js';\nexport const LIMIT = 3;`,
  'price.js': `import './discount.js';`,
  'discount.js': `import { LIMIT } from './cart.js';\n/* é */ export const most = LIMIT + LIMIT;`,
  'even.js': `import { odd } from './odd.js'; export const even = () => odd;`,
  'odd.js': `import { even } from './even.js'; import './odd.js'; export const odd = () => even;`,
  'lazy.js': `export default () => import('./cart.js');`,
};

test('--circular gives each group a verdict', () => {
  const { stdout, stderr } = modlex(SHOP, ['--circular']);
  assert.is(
    stdout,
    lines(
      '3 files load each other, and would fail if cart.js were loaded first; no entry point is known',
      '  cart.js:1:9 "./price.js"',
      '  price.js:1:9 "./discount.js"',
      '  discount.js:2:29 reads LIMIT before cart.js has initialized it',
      '2 files load each other, and no early read was found',
      '  even.js:1:22 "./odd.js"',
      '  odd.js:1:23 "./even.js"',
    ),
  );
  assert.match(stderr, '5 files in cycles; 1 of 2 groups can fail');
});

test('--early-reads fails just if Node does, and prints the records of earlyReads', async () => {
  const cwd = makeProject(SHOP);
  const graph = await graphIn(cwd);
  assert.equal(rowsOf(modlexIn(cwd, ['--early-reads', '--json'])), graph.earlyReads());
  assert.equal(
    graph.cycles().flatMap(({ earlyReads }) => earlyReads),
    graph.earlyReads(),
  );
  for (const entry of ['cart.js', 'discount.js', 'lazy.js'])
    assert.is(
      modlexIn(cwd, ['--early-reads', '--entry', entry]).status,
      run(process.execPath, [entry], { cwd }).status,
    );
  const { stdout, stderr } = modlexIn(cwd, ['--early-reads', '--entry', 'l*.js']);
  assert.is(stdout, 'no early reads\n');
  assert.match(stderr, /Not listed: /);
});

test('an entry that matches nothing is wrong usage', async () => {
  const { status, stderr } = modlex(SHOP, [
    '--early-reads',
    '--entry',
    'cart.js',
    '--entry',
    'no/*',
  ]);
  assert.is(status, 2);
  assert.match(stderr, '"no/*" matches no file');
  const graph = await graphOf(SHOP);
  assert.throws(() => graph.earlyReads({ entries: ['no/*'] }), /matches no file/);
  assert.throws(() => graph.earlyReads({ entries: 'cart.js' }), /entries must be an array/);
});

test('a file that is broken after its imports is not said to read nothing', () => {
  const files = { 'a.js': `import './b.js'; f(`, 'b.js': `import './a.js'` };
  assert.match(
    modlex(files, ['--circular']).stdout,
    /^2 files .* may fail: a\.js could not be read/,
  );
  const { status, stdout, stderr } = modlex(files, ['--early-reads']);
  assert.is(status, 1);
  assert.match(stdout, /^not known/);
  assert.match(stderr, /^a\.js:1:19: /);
});

test('examples/shop fails in Node, at the name and in the file that modlex gives', async () => {
  const shop = `${root}examples/shop`;
  const [read, ...others] = (await graphIn(shop)).earlyReads({ entries: ['src/main.ts'] });
  assert.equal(others, []);
  // Node needs JavaScript, and knows neither the alias nor stylesheets.
  const sources = ['main', 'cart', 'price', 'discount'].map((name) => [
    `${name}.ts`,
    readFileSync(`${shop}/src/${name}.ts`, 'utf8')
      .replace(/'[@.]\/(\w+)'/g, "'./$1.js'")
      .replace(/import '.*css';/, ''),
  ]);
  const files = { ...compiled(Object.fromEntries(sources)), 'package.json': { type: 'module' } };
  const { stderr } = run(process.execPath, ['main.js'], { cwd: makeProject(files) });
  assert.match(stderr, `Cannot access '${read.name}' before initialization`);
  assert.match(stderr.split('\n')[0], read.file.replace(/^src(.*)ts$/, '$1js'));
});

test.run();
