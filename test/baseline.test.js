// The second format of `--baseline`, and `--update-baseline`.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { modlexIn, rowsOf } from './support/command.js';
import { commitAll, gitIn } from './support/git.js';
import { makeProject } from './support/graphs.js';

/** Users have stored files like this one, so it must never be written anew. */
const SECOND = readFileSync(`${root}fixtures/baselines/second.txt`, 'utf8');
const FILES = {
  'src/a.js': `import './b.js'; export const a = 1, other = 2;`,
  'src/b.js': `import { a, other } from './a.js'; a;`,
  'src/x.js': `import './é.js'`,
  'src/é.js': `import './x.js'`,
};
const CHECK = ['--circular', '--baseline', 'known'];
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

test('--update-baseline writes the stored sample, also over the first format', () => {
  for (const known of [undefined, '', readFileSync(`${root}fixtures/baselines/first.jsonl`)]) {
    const cwd = projectWith({ known });
    assert.is(modlexIn(cwd, UPDATE).status, 0);
    assert.is(readFileSync(`${cwd}/known`, 'utf8'), SECOND);
    assert.equal(readdirSync(cwd), ['known', 'src']);
  }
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
    [SECOND.replace('version 2', 'version 3'), /^known:1:1: .* version 3, from a newer modlex/],
    [
      SECOND.replace('file "src/b.js"', 'file src/b.js'),
      /^known:5:3: this is no line of a baseline/,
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
  const cwd = projectWith({});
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
