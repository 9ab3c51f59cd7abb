// Versions 2 and 3 of the format of `--baseline`, and `--update-baseline`.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { modlexIn, rowsOf } from './support/command.js';
import { commitAll, gitIn } from './support/git.js';
import { makeProject } from './support/graphs.js';
import { run } from './support/processes.js';

/** Users have stored files like these, so they must never be written anew. */
const SECOND = readFileSync(`${root}fixtures/baselines/second.txt`, 'utf8');
const THIRD = readFileSync(`${root}fixtures/baselines/third.txt`, 'utf8');
const FILES = {
  'src/a.test.js': `import './a.js'`,
  'src/a.js': `import './b.js'; export const a = 1, other = 2;`,
  'src/b.js': `import { a, other } from './a.js'; a;`,
  'src/x.js': `import './é.js'`,
  'src/é.js': `import './x.js'`,
};
const CHECK = ['--circular', '--baseline', 'known'];
const ERRORS = ['--load-errors', '--baseline', 'known'];
const UPDATE = [...CHECK, '--update-baseline'];

function projectWith(changes) {
  const files = Object.entries({ ...FILES, known: SECOND, ...changes });
  return makeProject(Object.fromEntries(files.filter(([, content]) => content !== undefined)));
}

function judged(changes) {
  const cwd = projectWith(changes);
  const [circular, reads] = [CHECK, ['--early-reads', '--baseline', 'known']].map((args) =>
    modlexIn(cwd, args),
  );
  return { ...circular, statuses: [circular.status, reads.status], cwd };
}

test('--update-baseline writes the stored sample, also over the earlier formats', () => {
  const first = readFileSync(`${root}fixtures/baselines/first.jsonl`);
  for (const known of [undefined, '', first, SECOND, THIRD]) {
    const cwd = projectWith({ known });
    assert.is(modlexIn(cwd, UPDATE).status, 0);
    const expected = known === THIRD ? THIRD : THIRD.replace(/^#.*\n| #.*/gm, '');
    assert.is(readFileSync(`${cwd}/known`, 'utf8'), expected);
    assert.equal(readdirSync(cwd), ['known', 'src']);
  }
});

test('only a recorded load error excuses one, and that of a test excuses no program', () => {
  const statusOf = (changes) => modlexIn(projectWith(changes), ERRORS).status;
  assert.is(statusOf({ known: THIRD }), 0);
  assert.is(statusOf({ known: SECOND }), 1);
  assert.is(statusOf({ known: THIRD.replace(/^error.*/m, '') }), 1);
  const program = { 'package.json': { type: 'module', main: 'src/a.js' } };
  assert.is(statusOf({ ...program, known: THIRD }), 1);
  assert.is(statusOf({ ...program, known: THIRD.replace('"tests"', '"program"') }), 0);
});

test('swapping two imports so that the program crashes fails the check, in a group of any size', () => {
  for (const size of [1, 80]) {
    const chain = Array.from({ length: size }, (_, number) => [
      `link${number}.js`,
      `import './${number + 1 < size ? `link${number + 1}` : 'reader'}.js';`,
    ]);
    const cwd = makeProject({
      ...Object.fromEntries(chain),
      'package.json': { type: 'module', main: 'main.js' },
      'main.js': `import './reader.js'; import './value.js';`,
      'value.js': `import './link0.js'; export const value = 1;`,
      'reader.js': `import { value } from './value.js'; value + 1;`,
    });
    const statuses = () =>
      [
        run(process.execPath, ['main.js'], { cwd }),
        modlexIn(cwd, ERRORS),
        modlexIn(cwd, CHECK),
      ].map(({ status }) => status);
    assert.is(modlexIn(cwd, [...ERRORS, '--update-baseline']).status, 0);
    assert.equal(statuses(), [0, 0, 0]);
    writeFileSync(`${cwd}/main.js`, `import './value.js'; import './reader.js';`);
    assert.equal(statuses(), [1, 1, 1]);
  }
});

test('a run on part of a project neither drops the rest of the baseline nor calls it outdated', () => {
  const cwd = projectWith({ known: THIRD });
  for (const args of [CHECK, ERRORS.concat('--entry', 'src/x.js')]) {
    const { status, stderr } = modlexIn(cwd, [...args, 'src/x.js']);
    assert.equal([status, /update/.test(stderr)], [0, false], stderr);
  }
  modlexIn(cwd, [...UPDATE, 'src/x.js']);
  assert.is(readFileSync(`${cwd}/known`, 'utf8'), THIRD);
  writeFileSync(`${cwd}/src/x.js`, '');
  assert.match(modlexIn(cwd, [...CHECK, 'src/x.js']).stderr, '--update-baseline');
});

test('the lines of version 3 mean the same in any order, so a union merge fuses no groups', () => {
  const [title, ...rest] = THIRD.trimEnd().split('\n');
  const known = [title, ...rest.slice(0, -1).sort().reverse(), 'end'].join('\n');
  assert.equal(judged({ known }).statuses, [0, 0]);
  const joined = {
    'src/a.js': `import './x.js'; ${FILES['src/a.js']}`,
    'src/x.js': `import './é.js'; import './a.js'`,
  };
  assert.match(judged({ known, ...joined }).stdout, 'have become one');
});

test('one deleted file excuses one new file, and not two', () => {
  const { statuses } = judged({
    'src/é.js': undefined,
    'src/x.js': `import './y.js'`,
    'src/y.js': `import './z.js'`,
    'src/z.js': `import './x.js'`,
  });
  assert.equal(statuses, [1, 0]);
});

test('new imports within a group, lines that move, and other line ends pass', () => {
  const { statuses, stdout, stderr } = judged({
    'src/b.js': `\n\nimport './b.js';${FILES['src/b.js']} a;`,
    known: `\ufeff${SECOND.replaceAll('\n', '\r\n')}`,
  });
  assert.equal([statuses, stdout], [[0, 0], 'no new cycles\n']);
  assert.not.match(stderr, 'update');
});

test('a file that joins, groups that become one, and a new early read fail', () => {
  const grown = judged({
    'src/x.js': `import './é.js'; import './y.js'`,
    'src/y.js': `import './x.js'`,
  });
  assert.equal(grown.statuses, [1, 0]);
  assert.match(
    grown.stdout,
    /src\/y\.js has joined a cycle\n +src\/y\.js:1:9 .*\n +src\/x\.js:1:26 /,
  );
  assert.equal(rowsOf(modlexIn(grown.cwd, [...CHECK, '--json']))[0].newFiles, ['src/y.js']);

  const joined = judged({
    'src/a.js': `import './x.js'; ${FILES['src/a.js']}`,
    'src/x.js': `import './é.js'; import './a.js'`,
  });
  assert.equal(joined.statuses, [1, 0]);
  assert.match(joined.stdout, 'the groups of src/a.js and src/x.js have become one');

  const early = judged({ 'src/b.js': `${FILES['src/b.js']} other;` });
  assert.equal(early.statuses, [1, 1]);
  assert.match(early.stdout, 'reads other before');
  assert.not.match(early.stdout, 'reads a before');
});

test('a rename or a move passes and asks for an update, but a new group does not', () => {
  const gone = { 'src/a.js': undefined, 'src/b.js': undefined };
  for (const changes of [
    {
      'src/a.test.js': undefined,
      'src/a.js': undefined,
      'src/c.js': FILES['src/a.js'],
      'src/b.js': FILES['src/b.js'].replace('a.js', 'c.js'),
    },
    {
      'src/b.js': undefined,
      'src/c.js': FILES['src/b.js'],
      'src/a.js': FILES['src/a.js'].replace('b.js', 'c.js'),
    },
    { ...gone, 'lib/a.js': FILES['src/a.js'], 'lib/b.js': FILES['src/b.js'] },
  ]) {
    const { statuses, stderr } = judged(changes);
    assert.equal(statuses, [0, 0]);
    assert.match(stderr, /renamed or moved.*--update-baseline/);
  }
  assert.equal(
    judged({ ...gone, 'p.js': `import './q.js'`, 'q.js': `import './p.js'` }).statuses,
    [1, 0],
  );
});

test('a broken baseline gets its cause, fails, and is never written over', () => {
  for (const [known, cause] of [
    [SECOND.slice(0, -5), /^known:\d+:\d+: the baseline is cut short/],
    [SECOND.slice(0, 50), /cut short/],
    [SECOND.slice(0, 10), /cut short/],
    [SECOND.replace('group', '<<<<<<< HEAD\ngroup'), /^known:3:1: the baseline has a merge marker/],
    [SECOND.replace('version 2', 'version 4'), /^known:1:1: .* version 4, from a newer modlex/],
    [
      SECOND.replace('file "src/b.js"', 'file src/b.js'),
      /^known:5:3: unknown line in the baseline/,
    ],
    ['# Notes', /^known:1:1: /],
  ]) {
    const { statuses, stdout, stderr, cwd } = judged({ known });
    assert.equal(statuses, [1, 1]);
    assert.match(stderr, cause);
    assert.not.match(stdout, 'no new');
    const update = modlexIn(cwd, UPDATE);
    assert.equal([update.status, readFileSync(`${cwd}/known`, 'utf8')], [1, known]);
    assert.match(update.stderr, cause);
  }
});

test('it is not written if a source could not be read, or there is no such folder', () => {
  for (const broken of [`import a b from 'c'`, `import './é.js'; f(`]) {
    const cwd = projectWith({ 'src/x.js': broken, known: undefined });
    assert.equal([modlexIn(cwd, UPDATE).status, readdirSync(cwd)], [1, ['src']]);
  }
  const { status, stderr } = modlexIn(projectWith({}), UPDATE.with(2, 'no/known'));
  assert.is(status, 1);
  assert.match(stderr, /^no\/known: cannot write: no such file/);
});

test('git merges two branches that have each updated it', () => {
  const cwd = projectWith({ known: THIRD });
  commitAll(cwd);
  const change = (branch, files) => {
    gitIn(cwd, 'checkout', '-b', branch, 'main');
    for (const [path, content] of Object.entries(files)) writeFileSync(`${cwd}/${path}`, content);
    assert.is(modlexIn(cwd, UPDATE).status, 0);
    commitAll(cwd);
  };
  change('one', { 'src/b.js': `${FILES['src/b.js']} other;` });
  change('two', { 'src/x.js': `import './w.js'`, 'src/w.js': `import './é.js'` });
  gitIn(cwd, 'merge', 'one');
  const merged = readFileSync(`${cwd}/known`, 'utf8');
  assert.is(modlexIn(cwd, CHECK).status, 0);
  modlexIn(cwd, UPDATE);
  assert.is(readFileSync(`${cwd}/known`, 'utf8'), merged);
});

test.run();
