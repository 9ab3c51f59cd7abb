// What the command knows of a project: its packages, and which of its files count.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lines, modlex, modlexIn, rowsOf } from './support/command.js';
import { makeFolder } from './support/processes.js';

function packagesOf(files, ...args) {
  return rowsOf(modlex(files, ['--packages', '--json', ...args, '.']));
}

const namesOf = (...args) => packagesOf(...args).map((use) => use.package);
const filesIn = ({ stdout }) => stdout.match(/^\S+/gm);

test('--packages counts the files that use each', () => {
  const files = {
    'a.ts': `import type A from 'types'; import { type B } from '@b/c/d'; import 'e/f'; import 'e'; import 'fs/promises'`,
    'b.js': `require('@b/c'); import('node:fs'); import('./no'); import('#no'); import('https://no'); import('@/no');
      new URL('no.png', import.meta.url); /** @type {import('docs').A} */`,
    'c.html': '<script src="no.js"></script><script type="module">import "e?raw"</script>',
    'd.d.ts': `import A from 'types'`,
    'package.json': JSON.stringify({ dependencies: { '@b/c': '1', docs: '1', types: '1' } }),
  };
  assert.is(
    modlex(files, ['--packages', '.']).stdout,
    lines(
      'Packages',
      '  @b/c     2 files',
      '  docs     1 file, types only',
      '  e        2 files, not declared',
      '  types    2 files, types only',
      'Built into Node',
      '  node:fs  2 files',
    ),
  );
  assert.equal(
    modlex(files, ['--packages', '--json', 'd.d.ts', 'b.js'])
      .stdout.trim()
      .split('\n')
      .slice(-2)
      .map(JSON.parse),
    [
      { package: 'types', files: 1, typeOnly: true, builtin: false, declared: true },
      { package: 'node:fs', files: 1, typeOnly: false, builtin: true, declared: true },
    ].map((row) => ({ ...row, undeclaredFiles: 0 })),
  );
});

test('--exclude leaves out names and paths, but not a file that is named', () => {
  const names = ['app/a.js', 'app/a.test.js', 'app/dist/b.js', 'app/src/c.ts', 'app/src/dist/d.js'];
  const files = Object.fromEntries(names.map((name) => [name, '']));
  for (const [globs, kept] of [
    [
      ['dist', '*.test.js'],
      [0, 3],
    ],
    [['dist/**'], [0, 1, 3, 4]],
    [['./app/src/'], [0, 1, 2]],
    [['**/*.{js,mjs}'], [3]],
    [
      ['app', ''],
      [0, 1, 2, 3, 4],
    ],
  ]) {
    const { stdout } = modlex(files, ['app', ...globs.flatMap((glob) => ['--exclude', glob])]);
    assert.equal(
      stdout.match(/^\S+/gm),
      kept.map((index) => names[index]),
      String(globs),
    );
  }
  assert.match(modlex(files, ['--exclude', '*.js', names[0]]).stdout, names[0]);
});

test('--packages knows loaders, installed paths, calls and re-exported types', () => {
  const files = {
    'a.js': `import '-!a-loader?x=1!@b/loader!./no'; import 'c!d/e'; import '../node_modules/f/g.js';
      import './node_modules/.pnpm/no@1/node_modules/@h/i'; import 'node_modules/.cache/no';
      import 'data:text/javascript,no!no'; import 'https://a.test/node_modules/no'; jest.mock('j')`,
    'b.html': '<script src="/node_modules/k/index.js"></script><img src="no/a.png">',
    'c.ts': `export { type A } from 'types'`,
  };
  assert.equal(namesOf(files, '--call', 'jest.mock'), [
    '@b/loader',
    '@h/i',
    'a-loader',
    'c',
    'd',
    'f',
    'j',
    'k',
    'types',
  ]);
  assert.is(packagesOf(files).at(-1).typeOnly, true);
});

test('a bare name in a stylesheet counts only if it is declared or marked', () => {
  const files = {
    'a.scss': `@use 'sass:math'; @use 'variables'; @use 'a/b'; @use 'pkg:c'; @import '~util/d', '~/no'; e { f: url(no/g.png) }`,
    'package.json': '{ "dependencies": { "a": "1" } }',
  };
  assert.equal(namesOf(files), ['a', 'c', 'util']);
});

test('a package is declared if a package.json above each file that uses it names it', () => {
  const files = {
    'package.json': `\ufeff${JSON.stringify({ devDependencies: { root: '1', '@types/a__b': '1', '@types/run': '1' } })}`,
    'app/package.json': JSON.stringify({
      name: 'own',
      peerDependencies: { inner: '1' },
      optionalDependencies: { leaks: '1' },
    }),
    'app/src/a.ts': `import 'root'; import 'own/b'; import 'inner'; import 'leaks'; import 'run'; import type A from '@a/b'; import 'constructor'`,
    'tools/b.js': `import 'leaks'`,
  };
  assert.equal(Object.fromEntries(packagesOf(files).map((use) => [use.package, use.declared])), {
    '@a/b': true,
    constructor: false,
    inner: true,
    leaks: false,
    own: true,
    root: true,
    run: false,
  });
});

test('a broken package.json is named once, and declares nothing', () => {
  const files = { 'package.json': '{', 'a.js': `import 'a'`, 'b.js': `import 'a'` };
  const { status, stdout, stderr } = modlex(files, ['--packages', 'a.js', 'b.js']);
  assert.equal([status, stdout], [0, lines('Packages', '  a  2 files, not declared')]);
  assert.match(stderr, /^.*package\.json: treated as declaring no packages.*\n$/);
});

test('--uses lists each place', () => {
  const files = {
    'a.js': `// é\nimport 'a/b'; import 'ab';\nrequire('a'); require('fs')`,
    'b.css': `@import '~a/c.css';`,
    'package.json': '{ "dependencies": { "a": "1" } }',
  };
  assert.is(
    modlex(files, ['--uses', 'a', '.']).stdout,
    lines('a.js:2:9 "a/b"', 'a.js:3:10 "a"', 'b.css:1:10 "~a/c.css"'),
  );
  for (const name of ['fs', 'node:fs']) {
    assert.equal(JSON.parse(modlex(files, ['--uses', name, '--json', '.']).stdout), {
      file: 'a.js',
      line: 3,
      column: 24,
      kind: 'require',
      specifier: 'fs',
      start: 55,
      end: 57,
      typeOnly: false,
      declared: true,
    });
  }
});

const PARTLY_DECLARED = {
  'app/package.json': '{ "dependencies": { "a": "1" } }',
  'app/a.js': `import 'a'; import 'fs'`,
  'b.js': `/* é */ import 'a/b';\nrequire('a'); import('@c/d')`,
};

test('a listing counts the files that lack a declaration, and --uses marks them', () => {
  const { status, stdout } = modlex(PARTLY_DECLARED, ['--packages', '.']);
  assert.is(status, 0);
  assert.match(
    stdout,
    lines('  @c/d     1 file, not declared', '  a        2 files, not declared in 1'),
  );
  assert.equal(
    packagesOf(PARTLY_DECLARED).map((row) => row.undeclaredFiles),
    [1, 1, 0],
  );
  assert.is(
    modlex(PARTLY_DECLARED, ['--uses', 'a', '.']).stdout,
    lines('app/a.js:1:9 "a"', 'b.js:1:17 "a/b", not declared', 'b.js:2:10 "a", not declared'),
  );
});

test('--check fails on an undeclared package, and names each place', () => {
  const { status, stdout } = modlex(PARTLY_DECLARED, ['--packages', '--check', '.']);
  assert.is(status, 1);
  assert.is(
    stdout.slice(stdout.indexOf('Not declared')),
    lines('Not declared', '  b.js:2:23 "@c/d"', '  b.js:1:17 "a/b"', '  b.js:2:10 "a"'),
  );
  assert.equal(
    packagesOf(PARTLY_DECLARED, '--check').map((row) =>
      row.undeclaredUses.map((use) => use.column),
    ),
    [[23], [17, 10], []],
  );
  assert.is(modlex(PARTLY_DECLARED, ['--packages', '--check', 'app']).status, 0);
});

test('--check alone names the nearest package.json of each, and says that it failed', () => {
  const files = {
    'package.json': '{}',
    'app/package.json': '{}',
    'a.js': `import 'a'`,
    'app/src/b.js': `import 'b'; import 'a-loader!a-loader!./c'`,
  };
  const { stdout, stderr } = modlex(files, ['--check', '.']);
  assert.match(
    stdout,
    lines('Add to app/package.json', '  a-loader', '  b', 'Add to package.json', '  a'),
  );
  assert.is(stderr, '2 files read, 0 failed; the check failed: 3 packages are not declared\n');
  assert.equal(
    packagesOf(files, '--check').map((row) => row.undeclaredUses.map((use) => use.manifest)),
    [['package.json'], ['app/package.json'], ['app/package.json']],
  );
});

test('--check does not pass on an empty standard input that nobody asked for', () => {
  assert.is(modlex({}, ['--packages', '--check']).status, 2);
  assert.is(modlex({}, ['--packages', '--check', '-']).status, 0);
  assert.is(modlex({}, ['--packages', '--check'], `import 'a'`).status, 1);
});

test('--ignore leaves packages out of the listing, the check and --uses', () => {
  assert.equal(namesOf(PARTLY_DECLARED, '--ignore', '@c/*', '--ignore', ''), ['a', 'node:fs']);
  assert.equal(namesOf(PARTLY_DECLARED, '--ignore', 'a/**', '--ignore', 'fs'), ['@c/d']);
  const ignoring = (...args) => modlex(PARTLY_DECLARED, [...args, '--ignore', '{a,@c/d}', '.']);
  assert.is(ignoring('--packages', '--check').status, 0);
  assert.is(ignoring('--uses', 'a').stdout, '');
  assert.equal([ignoring().status, ignoring('--uses', 'a', '--check').status], [2, 2]);
});

test('a ! after a path is in the name of a file, unless a loader or a package says otherwise', () => {
  const files = {
    'a.js': `require('./no!no.js'); require('./loader!no'); require('./loader?x!b'); require('./gone!c');
      require('./gone!../node_modules/d')`,
    'loader.js': '',
    'loader!no.js': '',
    'package.json': '{ "dependencies": { "c": "1" } }',
  };
  assert.equal(namesOf(files), ['b', 'c', 'd']);
});

test('--exclude does not count the folders above the search, unless the glob is absolute', () => {
  const top = makeFolder({
    'test/app/a.js': '',
    'test/app/test/b.js': '',
    'test/app/gen/c.js': '',
  });
  const kept = (cwd, path, glob) =>
    filesIn(modlexIn(top + cwd, [path, '--exclude', glob]))?.map((name) => name.slice(-4));
  for (const [cwd, path] of [
    ['/test/app', '.'],
    ['', 'test/app'],
    ['', `${top}/test/app`],
    ['', 'test'],
  ])
    assert.equal(kept(cwd, path, '**/test/**'), ['a.js', 'c.js'], path);
  assert.equal(kept('', 'test/app', '**/app/gen/**'), ['a.js', 'b.js']);
  assert.equal(kept('/test/app', '.', `${top}/*/app/gen`), ['a.js', 'b.js']);
});

test.run();
