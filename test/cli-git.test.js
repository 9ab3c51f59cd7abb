// The command's `--git`.

import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { COMMAND, modlex, modlexIn } from './support/command.js';
import { makeFolder, outputOf, run } from './support/processes.js';

const filesIn = (text) => text.match(/(?<="file":")[^"]*/g);

function makeRepository() {
  const names = [
    'a.js',
    'a/b.js',
    '.config/c.js',
    'dist/ignored.js',
    'dist/tracked.js',
    'gone.js',
    'é f.js',
    'g.txt',
  ];
  const cwd = makeFolder({
    ...Object.fromEntries(names.map((name) => [name, ''])),
    '.gitignore': 'dist',
  });
  outputOf('git', ['init'], { cwd });
  outputOf('git', ['add', '--force', 'a.js', 'dist/tracked.js', 'gone.js'], { cwd });
  rmSync(`${cwd}/gone.js`);
  return cwd;
}

test('--git reads what git tracks or would track', () => {
  const cwd = makeRepository();
  const found = (...args) => filesIn(modlexIn(cwd, ['--json', '--git', ...args]).stdout);
  assert.equal(found('.'), ['.config/c.js', 'a/b.js', 'a.js', 'dist/tracked.js', 'é f.js']);
  assert.equal(found(), found('.'));
  assert.equal(found('dist'), ['dist/tracked.js']);
  assert.equal(found('.', '--exclude', 'a', '--exclude', './dist'), [
    '.config/c.js',
    'a.js',
    'é f.js',
  ]);
  assert.is(modlexIn(cwd, ['--git', '.']).stderr, '5 files read, 0 failed\n');
  assert.match(modlexIn(cwd, ['.']).stderr, /^5 files read, 0 failed; use --git /);
});

test('--git does not run the monitor that a repository names', () => {
  const cwd = makeRepository();
  writeFileSync(`${cwd}/monitor`, '#!/bin/sh\ntouch ran\n', { mode: 0o755 });
  outputOf('git', ['config', 'core.fsmonitor', './monitor'], { cwd });
  assert.is(modlexIn(cwd, ['--git', '.']).status, 0);
  assert.not.ok(existsSync(`${cwd}/ran`));
  outputOf('git', ['ls-files', '--others'], { cwd });
  assert.ok(existsSync(`${cwd}/ran`), 'git itself would not have run it');
});

test('--git outside a repository says so', () => {
  const { status, stderr } = modlex({ 'a.js': '' }, ['--git', '.']);
  assert.equal([status, stderr.split(':', 2)], [1, ['.', ' --git failed']]);
});

test('--git in a hook of a linked worktree leaves out what is ignored', () => {
  const top = makeFolder({ 'main/.gitignore': 'src/ignored.js', 'main/src/a.js': '' });
  const git = (folder, ...args) =>
    run('git', ['-c', 'user.name=a', '-c', 'user.email=a@b.test', ...args], {
      cwd: `${top}/${folder}`,
    });
  git('main', 'init');
  git('main', 'add', '.');
  git('main', 'commit', '-m', 'a');
  git('main', 'worktree', 'add', '../linked');
  writeFileSync(`${top}/linked/src/ignored.js`, '');
  const read = `"${process.execPath}" "${COMMAND}" --json --git`;
  const hook = `#!/bin/sh\n${read} src\ncd src\n${read}\n`;
  writeFileSync(`${top}/main/.git/hooks/pre-commit`, hook, { mode: 0o755 });
  const { stderr } = git('linked', 'commit', '--allow-empty', '-m', 'b');
  assert.equal(filesIn(stderr), ['src/a.js', 'a.js']);
});

test('--git takes a repository that only the variables name', () => {
  const top = makeFolder({
    'tree/.gitignore': 'src/b.js',
    'tree/src/a.js': '',
    'tree/src/b.js': '',
  });
  outputOf('git', ['init', '--bare', 'store'], { cwd: top });
  for (const variables of [{ GIT_DIR: '../store' }, { GIT_DIR: '../store', GIT_WORK_TREE: '.' }]) {
    const options = { cwd: `${top}/tree`, env: { ...process.env, ...variables } };
    const output = outputOf(process.execPath, [COMMAND, '--json', '--git', 'src'], options);
    assert.equal(filesIn(output), ['src/a.js']);
  }
});

// Other systems allow no such name.
(process.platform === 'linux' ? test : test.skip)('a name that is not UTF-8 fails', () => {
  const cwd = makeFolder({ 'a.js': '' });
  outputOf('git', ['init'], { cwd });
  writeFileSync(Buffer.concat([Buffer.from(cwd), Buffer.from('/caf\xe9.js', 'latin1')]), '');
  for (const args of [['--git'], ['.']]) {
    const { status, stderr } = modlexIn(cwd, args);
    assert.is(status, 1);
    assert.match(stderr, /its name is not UTF-8; rename it\n1 file read, 1 failed/);
  }
});

test.run();
