// The flags that read a project's graph.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { mixedProject } from './fuzz/projects.js';
import { createRandom } from './fuzz/random.js';
import { COMMAND, lines, modlex, modlexIn, rowsOf } from './support/command.js';
import { empty, graphIn, makeProject } from './support/graphs.js';
import { run } from './support/processes.js';

const RING = { 'src/a.js': `import './b'`, 'src/b.js': `import './a'`, 'src/é.js': `import './é'` };
/** Users have stored files like this one, so it must never be written anew. */
const FIRST_BASELINE = readFileSync(`${root}fixtures/baselines/first.jsonl`, 'utf8');

test('--circular shows each group, the largest first, and fails', () => {
  assert.equal(
    modlex({ ...RING, 'src/b.js': `import './a'; import './c'`, 'src/c.js': `import './a'` }, [
      '--circular',
    ]),
    {
      status: 1,
      stdout: lines(
        '3 files load each other, and no early read was found',
        '  src/a.js:1:9 "./b"',
        '  src/b.js:1:9 "./a"',
        '1 file loads itself, and no early read was found',
        '  src/é.js:1:9 "./é"',
      ),
      stderr: lines(
        'To see which imports to change, run this with --cuts in place of --circular',
        '4 files read, 0 failed; 5 edges, 0 missing, 0 computed; 4 files in cycles; 0 of 2 groups can fail',
      ),
    },
  );
});

test('--circular never says "no cycles" blindly, and --alias opens its eyes', () => {
  const files = { 'src/a.js': `import '@/b'; import(c)`, 'src/b.js': `/* é */ import '@/a'` };
  assert.equal(modlex(files, ['--circular']), {
    status: 0,
    stdout: 'no cycles\n',
    stderr: lines(
      '2 edges lead to no file, so a cycle may be hidden:',
      '  src/a.js:1:9 "@/b"',
      '  src/b.js:1:17 "@/a"',
      "--missing lists them all, and --alias NAME=PATH adds a bundler's alias",
      '2 files read, 0 failed; 3 edges, 2 missing, 1 computed',
    ),
  });
  const { status, stdout } = modlex(files, ['--missing']);
  assert.equal([status, stdout], [1, lines('src/a.js:1:9 "@/b"', 'src/b.js:1:17 "@/a"')]);
  assert.is(modlex(files, ['--circular', '--alias', '@=src']).status, 1);
  assert.is(modlex(files, ['--missing', '--alias', '@=src']).status, 0);
});

test('--circular finds the cycles among pages, and those that only a page reaches', () => {
  const files = {
    'package.json': { imports: { '#*': './docs/*.mdx' } },
    'docs/one.mdx': `import Two from '#two'`,
    'docs/two.mdx': `import One from '#one'`,
    'docs/index.html': '<script type="module" src="../src/a.js"></script>',
    ...RING,
  };
  assert.equal(
    rowsOf(modlexIn(makeProject(files), ['--circular', '--json', 'docs'])).map(
      ({ files }) => files,
    ),
    [
      ['docs/one.mdx', 'docs/two.mdx'],
      ['src/a.js', 'src/b.js'],
    ],
  );
});

test('the command and readGraph agree on generated projects', async () => {
  for (let number = 0; number < 12; number++) {
    const cwd = makeProject(mixedProject(createRandom(3, number)));
    const graph = await graphIn(cwd, ['in']);
    const printed = (...args) => rowsOf(modlexIn(cwd, [...args, '--json', 'in']));
    assert.ok(graph.cycles({ allEdges: true }).length > 0);
    assert.equal(printed('--circular'), graph.cycles());
    assert.equal(
      printed('--graph'),
      Array.from(graph.files, ([file, dependencies]) => ({ file, dependencies })),
    );
  }
});

/** Makes the first thread wait for a batch of the second, however slowly that starts. */
const WAIT_FOR_THREAD = `
  const threads = require('node:worker_threads');
  const receive = threads.receiveMessageOnPort;
  const deadline = Date.now() + 30_000;
  let batches = 0;
  require('node:os').availableParallelism = () => 2;
  threads.receiveMessageOnPort = (port) => {
    let received = receive(port);
    while (!received && batches === 0 && Date.now() < deadline) received = receive(port);
    if (received && batches++ === 0) require('node:fs').writeSync(2, 'a batch has arrived\\n');
    return received;
  };`;

test('a project that a second thread helps to read gives the same answer', async () => {
  const sources = Array.from({ length: 6000 }, (_, index) => [
    `src/${index % 50}/${index}.ts`,
    index % 500 === 7
      ? `import a b from 'c'`
      : `/* é */ import './${(index + 50) % 6000}'; import './gone${index % 3}'`,
  ]);
  const cwd = makeProject({ ...Object.fromEntries(sources), 'wait.cjs': WAIT_FOR_THREAD });
  const graph = await graphIn(cwd, ['src']);
  const args = ['--require', './wait.cjs', COMMAND, '--circular', '--json', 'src'];
  const result = run(process.execPath, args, { cwd });
  assert.match(result.stderr, /^a batch has arrived/);
  assert.equal(rowsOf(result), graph.cycles());
  assert.match(result.stderr, '5988 files read, 12 failed; 11976 edges, 5988 missing');
});

test('--skip-types leaves out the edges that a compiler erases', () => {
  const files = {
    'marked.ts': `import type { A } from './a'; type B = import('./a').B`,
    'unused.ts': `import { A } from './a'; let a: A`,
    'used.ts': `import { A } from './a'; import type { B } from './types'; new A()`,
    ...empty('a.ts', 'types.ts'),
  };
  const printed = (...args) => modlex(files, [...args, '--skip-types']).stdout;
  assert.is(printed('--affected', 'a.ts'), lines('a.ts', 'used.ts'));
  assert.is(printed('--orphans'), lines('marked.ts', 'types.ts', 'unused.ts', 'used.ts'));
  assert.is(printed('--graph', 'used.ts'), lines('a.ts', 'used.ts', '  a.ts'));
});

test('where a file could not be read, nothing says "no cycles"', () => {
  const { status, stdout } = modlex({ 'a.js': "import a b from 'c'" }, ['--circular']);
  assert.is(status, 1);
  assert.match(stdout, /^not known: 1 file could not be read/);
});

test('a place is never made up', () => {
  const files = { 'pnpm-workspace.yaml': '# a\n\npackages: 1', 'a.js': `import 'b'` };
  assert.match(modlex(files, ['--circular']).stderr, /^pnpm-workspace.yaml:3:1: "packages"/);
  const change = `const fs = require('node:fs'); const { openSync } = fs; let count = 0;
    fs.openSync = (path, flags) => openSync(/a\\.js$/.test(path) && count++ > 0 ? 'change.cjs' : path, flags);`;
  const cwd = makeProject({ 'a.js': `\nimport './gone'`, 'change.cjs': change });
  const args = ['--require', './change.cjs', COMMAND, '--missing', 'a.js'];
  const { status, stdout, stderr } = run(process.execPath, args, { cwd });
  assert.equal([status, stdout], [1, '']);
  assert.match(stderr, /^a\.js: it has changed since it was first read/);
});

test('--json gives what modlex/graph does', async () => {
  const cwd = makeProject({ ...RING, 'c.ts': `/* é */ import './gone'; import('./c')` });
  const graph = await graphIn(cwd);
  const printed = (...args) => rowsOf(modlexIn(cwd, [...args, '--json']));
  assert.equal(printed('--circular'), graph.cycles());
  assert.equal(printed('--circular', '--all-edges'), graph.cycles({ allEdges: true }));
  assert.equal(
    printed('--graph'),
    Array.from(graph.files, ([file, dependencies]) => ({ file, dependencies })),
  );
  assert.equal(printed('--missing'), [
    { file: 'c.ts', line: 1, column: 17, ...graph.files.get('c.ts')[0] },
  ]);
  assert.equal(printed('--orphans'), [{ file: 'c.ts' }, { file: 'src/é.js' }]);
  assert.equal(printed('--affected', 'src/a.js'), [{ file: 'src/a.js' }, { file: 'src/b.js' }]);
});

test('--graph lists the targets of each file once', () => {
  const files = {
    'a.js': `import './c'; import './b'; require('./b'); import 'd'`,
    ...empty('b.js', 'c.js'),
  };
  assert.is(modlex(files, ['--graph']).stdout, lines('a.js', '  b.js', '  c.js', 'b.js', 'c.js'));
});

test('--affected - takes names as git gives them, in a folder below the top too', () => {
  const cwd = makeProject({
    '.git/HEAD': '',
    'app/a.js': `import './é'`,
    'app/b.js': `import './gone'`,
    ...empty('app/é.js', 'app/c.js'),
  });
  const affected = (input) => modlexIn(`${cwd}/app`, ['--affected', '-'], input).stdout;
  assert.is(affected('"app/\\303\\251.js"\r\napp/gone.js\n'), lines('a.js', 'b.js', 'é.js'));
  assert.is(affected('é.js\0c.js\0'), lines('a.js', 'c.js', 'é.js'));
  assert.is(affected(''), '');
  assert.is(affected('é.js\rc.js\r'), lines('a.js', 'c.js', 'é.js'));
  assert.is(affected(Buffer.from('\ufeffé.js\r\n', 'utf16le')), lines('a.js', 'é.js'));
});

test('--affected says which name it has not found, since that may be a misspelling', () => {
  const cwd = makeProject({ 'a.js': '' });
  const { stdout, stderr } = modlexIn(cwd, ['--affected', 'a.js ', '--affected', '-'], 'b.js\n');
  assert.is(stdout, '');
  assert.match(stderr, 'Not found on disk, so treated as deleted: "a.js ", and 1 more\n');
  assert.not.match(modlexIn(cwd, ['--affected', 'a.js']).stderr, 'deleted');
});

test('a baseline of the first format is what --json prints, and passes its cycles', () => {
  const files = { ...RING, known: FIRST_BASELINE };
  assert.equal(
    rowsOf(modlex(files, ['--circular', '--json'])).map(({ edges }) => edges),
    rowsOf({ stdout: FIRST_BASELINE }).map(({ edges }) => edges),
  );
  const { status, stdout } = modlex(files, ['--circular', '--baseline', 'known']);
  assert.equal([status, stdout], [0, 'no new cycles\n']);
});

test('a baseline fails on a new edge, names it, and says when cycles are gone', () => {
  const files = {
    ...RING,
    'src/a.js': `import './b';\nimport './a'`,
    'src/é.js': '',
    known: FIRST_BASELINE,
  };
  const { status, stdout, stderr } = modlex(files, ['--circular', '--baseline', 'known']);
  assert.is(status, 1);
  assert.match(stdout, lines('  not in the baseline:', '    src/a.js:2:9 "./a" loads src/a.js'));
  assert.match(stderr, 'Some known cycles are gone, with 1 edge of the baseline');
  const [{ newEdges }] = rowsOf(modlex(files, ['--circular', '--baseline', 'known', '--json']));
  assert.equal(newEdges, [['src/a.js', 'src/a.js']]);
});

test('a broken baseline has its place, and the rest of it counts', () => {
  const check = (known) => modlex({ ...RING, ...known }, ['--circular', '--baseline', 'known']);
  const { status, stdout, stderr } = check({ known: `${FIRST_BASELINE}<<<<<<< HEAD\n` });
  assert.equal([status, stdout], [1, '']);
  assert.match(stderr, /^known:3:1: the baseline has a merge marker/);
  assert.match(check({ known: 'a' }).stderr, /^known:1:1: .* since it is not JSON/);
  assert.match(check({ known: '{"edges":[1]}' }).stderr, /^known:1:1: .* no "edges"/);
  assert.match(check({}).stderr, /^known: cannot read: no such file/);
});

test('a file that cannot be read fails the run, and a lost base is only a notice', () => {
  const broken = modlex({ 'a.js': "import a b from 'c'", 'b.js': '' }, ['--orphans']);
  assert.equal([broken.status, broken.stdout], [1, lines('a.js', 'b.js')]);
  assert.match(broken.stderr, /^a\.js:1:10: .*1 file read, 1 failed;/s);
  const lost = modlex({ 'a.ts': `import 'a'`, 'tsconfig.json': '{ "extends": "preset" }' }, [
    '--circular',
  ]);
  assert.is(lost.status, 0);
  assert.match(lost.stderr, /^tsconfig\.json:1:14: cannot extend "preset"/);
});

test('no check passes having read nothing', () => {
  for (const check of ['--check', '--circular', '--missing']) {
    for (const args of [['docs'], ['.', '--exclude', 'src']]) {
      const { status, stderr } = modlex({ ...RING, 'docs/a.txt': '' }, [check, ...args]);
      assert.is(status, 2);
      assert.match(stderr, `${check} has found no file to read`);
    }
  }
});

test('no config is run', () => {
  const bomb = `require('fs').writeFileSync(1, 'ran')`;
  const files = {
    'tsconfig.json': '{ "extends": "./base.js" }',
    'base.js': bomb,
    'vite.config.js': bomb,
  };
  const { stdout, stderr } = modlex(files, ['--circular']);
  assert.match(stdout, /^not known[^\n]*\n$/);
  assert.match(stderr, /^base\.js:1:1: bad JSON/);
});

test('control characters in names do not reach the terminal', () => {
  const cwd = makeProject({
    'a\x1b[2J\n.js': `import './a\\x1b[2J\\n.js'; import './\\x9b'`,
    'b\x07.js': "import a b from 'c'",
  });
  for (const args of [
    '--circular',
    '--graph',
    '--orphans',
    '--missing',
    '--graph --json',
    '--graph --format dot',
    '--circular --format mermaid',
  ]) {
    const { stdout, stderr } = modlexIn(cwd, args.split(' '));
    assert.not.match((stdout + stderr).replaceAll('\n', ''), /\p{Cc}/u, args);
    assert.match(stdout, /u001b/, args);
  }
});

test('flags that do not go together are refused', () => {
  for (const args of [
    '--circular --graph',
    '--circular --check',
    '--graph --baseline a',
    '--circular --update-baseline',
    '--early-reads --baseline a --update-baseline',
    '--circular --entry a',
    '--cuts --all-edges',
    '--why a --format dot',
    '--orphans --format dot',
    '--graph --format svg',
    '--graph --format dot --json',
    '--graph --collapse 1',
    '--graph --format dot --collapse 0',
    '--circular -',
    '--circular --lang ts',
    '--circular --alias a',
    '--all-edges .',
    '--alias a=b .',
  ]) {
    const { status, stdout, stderr } = modlex(RING, args.split(' '));
    assert.equal([status, stdout], [2, ''], args);
    assert.match(stderr, /^modlex: --.*\nTry 'modlex --help'/);
  }
});

test.run();
