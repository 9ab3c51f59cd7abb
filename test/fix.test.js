// `--fix`: what it rewrites, what it leaves, and how it writes.

import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { readGraphSync } from 'modlex/graph';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { COMMAND, modlexIn } from './support/command.js';
import { gitIn } from './support/git.js';
import { makeProject } from './support/graphs.js';
import { makeFolder, run } from './support/processes.js';

const USER = `import { Base } from './index.js';\nexport class User extends Base {}\n`;
const FIXED = USER.replace('index', 'base');
const CRASHING = {
  'package.json': { type: 'module', main: 'index.js' },
  'index.js': `export * from './user.js';\nexport * from './base.js';\n`,
  'user.js': USER,
  'base.js': 'export class Base {}',
};
const TWO_USERS = {
  ...CRASHING,
  'index.js': `export * from './admin.js';\n${CRASHING['index.js']}`,
  'admin.js': USER.replace('User', 'Admin'),
};

const fixOf = (files) =>
  Object.fromEntries(readGraphSync(['.'], { cwd: makeProject(files) }).fix());
const contentsOf = (cwd) =>
  Object.fromEntries(
    readdirSync(cwd).map((name) => [name, readFileSync(`${cwd}/${name}`, 'latin1')]),
  );

test('a program that crashed runs afterwards, and a second run changes nothing', () => {
  const cwd = makeProject(CRASHING);
  const start = () => run(process.execPath, ['index.js'], { cwd }).status;
  assert.is(start(), 1);
  assert.match(modlexIn(cwd, ['--load-errors']).stdout, '--fix');
  const { status, stderr } = modlexIn(cwd, ['--fix']);
  assert.equal([status, start(), readFileSync(`${cwd}/user.js`, 'utf8')], [0, 0, FIXED]);
  assert.match(stderr, 'files in cycles: 2 to 0; load errors: 1 to 0');
  const fixed = contentsOf(cwd);
  assert.match(modlexIn(cwd, ['--fix']).stderr, 'nothing to fix');
  assert.equal(contentsOf(cwd), fixed);
});

test('a statement keeps its names, its marks, its comments and its style', () => {
  const files = {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'src/index.ts': `export * from './user'; export * from './types'; export { a, b as c, default as d } from './one';
      export * as all from './one'; export { default as Icon } from './icon.svg?react';
      export { default as data } from './data.json' with { type: 'json' }; export { useState } from 'react';`,
    'src/one.ts': 'export const a = 1, b = 2; export default 3',
    'src/types.ts': 'export interface T {}',
    'src/icon.svg': '',
    'src/data.json': {},
  };
  for (const [before, after] of [
    [`import { a as x } from "./index"`, `import { a as x } from "./one"`],
    [`import {c as x} from '@/index';`, `import {b as x} from '@/one';`],
    [`import { d as x } from './index.js';`, `import x from './one.js';`],
    [`import { all as x } from '.';`, `import * as x from './one';`],
    [`import { Icon as x } from '.';`, `import x from './icon.svg?react';`],
    [`import { data as x } from '.';`, `import x from './data.json' with { type: 'json' };`],
    [`import { useState as x } from '.';`, `import { useState as x } from 'react';`],
    [
      `import { a as x, type T } from '.';`,
      `import { type T } from './types';\nimport { a as x } from './one';`,
    ],
    [
      `import {\n\ta as x, // why\n\tc,\n} from '.'; // so`,
      `import {\n\ta as x, // why\n\tb as c,\n} from './one'; // so`,
    ],
  ]) {
    const rest = '\nexport const user = () => x;';
    assert.equal(fixOf({ ...files, 'src/user.ts': before + rest }), {
      'src/user.ts': after + rest,
    });
  }
});

test('it rewrites the script of a component', () => {
  const component = (code) => `<template><p>é</p></template>\n<script>\n${code}</script>`;
  const files = { ...CRASHING, 'index.js': CRASHING['index.js'].replace('user.js', 'user.vue') };
  assert.equal(fixOf({ ...files, 'user.vue': component(USER) }), { 'user.vue': component(FIXED) });
});

test('it says why it leaves an import', () => {
  const index = (code) => ({ 'index.js': `${code}\n${CRASHING['index.js']}`, 'setup.js': '' });
  for (const [changes, reason] of [
    [index(`import './setup.js';`), /index\.js has an import that it does not re-export/],
    [index('console.log(1);'), /index\.js runs code of its own/],
    [{ 'user.js': `import * as all from './index.js'; all.Base;` }, /takes all of index\.js/],
    [{ 'user.js': Buffer.from(`\ufeff${USER}`, 'utf16le') }, /UTF-8/],
    [{ 'user.js': Buffer.from(`${USER}// é`, 'latin1') }, /UTF-8/],
    [{ 'a.test.js': `vi.mock('./index.js', () => ({}))` }, /mock/],
  ]) {
    const cwd = makeProject({ ...CRASHING, ...changes });
    const before = contentsOf(cwd);
    const { status, stderr } = modlexIn(cwd, ['--fix']);
    assert.match(stderr, reason);
    assert.equal([status, contentsOf(cwd)], [0, before]);
  }
});

test('it does not reach into another package, or touch an import outside a cycle', () => {
  const files = {
    'package.json': { workspaces: ['*'] },
    'app/package.json': { name: 'app', type: 'module', main: 'index.js' },
    'app/index.js': `import { Base } from 'lib'; export const app = () => Base;`,
    'lib/package.json': { name: 'lib', type: 'module', main: 'index.js' },
    'lib/index.js': `export * from './base.js'; export * from 'app';`,
    'lib/base.js': 'export class Base {}',
  };
  assert.equal(fixOf(files), {});
  assert.equal(fixOf({ ...CRASHING, 'other.js': USER }), { 'user.js': FIXED });
});

test('it makes no change that would crash the program', () => {
  // The barrel loads `first.js` before `second.js`, which is the only order that works.
  const cwd = makeProject({
    'package.json': { type: 'module', main: 'user.js' },
    'index.js': `export * from './first.js'; export * from './second.js'; export * from './user.js';`,
    'first.js': `import { Second } from './second.js'; export class First extends Second {}`,
    'second.js': `import './first.js'; export class Second {}`,
    'user.js': `import { Second } from './index.js'; export const user = () => Second;`,
  });
  assert.match(
    modlexIn(cwd, ['--fix']).stderr,
    /user\.js:1:\d+.*: it would make first\.js read Second too early/,
  );
  assert.is(run(process.execPath, ['user.js'], { cwd }).status, 0);
});

test('it names a file that the program no longer loads', () => {
  const { stderr } = modlexIn(
    makeProject({
      ...CRASHING,
      'package.json': { type: 'module', main: 'user.js' },
      'index.js': `${CRASHING['index.js']}export * from './polyfill.js';`,
      'polyfill.js': 'globalThis.zone = 1; export {}',
    }),
    ['--fix'],
  );
  assert.match(stderr, /user\.js no longer loads .*\n {2}polyfill\.js\n/);
});

test('no other byte changes, in the file or by the diff, which git applies', () => {
  for (const spell of [
    (text) => text,
    (text) => text.trimEnd(),
    (text) => `\ufeff${text}`,
    (text) => `/* é😀 */\n${text}'é';`.replaceAll('\n', '\r\n'),
  ]) {
    const [written, patched] = [0, 1].map(() =>
      makeProject({ ...CRASHING, 'user.js': spell(USER) }),
    );
    modlexIn(written, ['--fix']);
    assert.is(readFileSync(`${written}/user.js`, 'utf8'), spell(FIXED));
    const { stdout } = modlexIn(patched, ['--fix', '--dry-run']);
    gitIn(patched, 'apply', `${makeFolder({ patch: stdout })}/patch`);
    assert.equal(contentsOf(patched), contentsOf(written));
  }
});

test('a link stays a link, and a file keeps its mode', () => {
  const cwd = makeProject(
    { ...CRASHING, 'index.js': CRASHING['index.js'].replace('user', 'link') },
    { 'link.js': 'user.js' },
  );
  chmodSync(`${cwd}/user.js`, 0o750);
  modlexIn(cwd, ['--fix']);
  assert.is(readFileSync(`${cwd}/link.js`, 'utf8'), FIXED);
  assert.equal(
    [lstatSync(`${cwd}/link.js`).isSymbolicLink(), statSync(`${cwd}/user.js`).mode & 0o777],
    [true, 0o750],
  );
});

/** Runs `--fix`, and runs `code` before the second call of a function of `node:fs`. */
function fixInterrupted(cwd, name, code) {
  const preload = `const fs = require('node:fs'); const real = fs.${name}; let count = 0;
    fs.${name} = (...args) => { if (++count === 2) { ${code} } return real(...args); };`;
  const path = `${makeFolder({ 'preload.cjs': preload })}/preload.cjs`;
  return run(process.execPath, ['--require', path, COMMAND, '--fix'], { cwd });
}

test('a read-only file, a failed write and a broken file leave every file as it was', () => {
  const fail = `throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' })`;
  for (const [prepare, fix, cause] of [
    [
      (cwd) => chmodSync(`${cwd}/user.js`, 0o444),
      undefined,
      /user\.js: cannot write: it is read-only/,
    ],
    [(cwd) => writeFileSync(`${cwd}/base.js`, `import a b from 'c'`), undefined, /base\.js:1:/],
    [
      undefined,
      (cwd) => fixInterrupted(cwd, 'writeFileSync', fail),
      /user\.js: cannot write: .*space/,
    ],
    [
      undefined,
      (cwd) => fixInterrupted(cwd, 'renameSync', fail),
      /user\.js: cannot write: .*space/,
    ],
  ]) {
    const cwd = makeProject(TWO_USERS);
    prepare?.(cwd);
    const before = contentsOf(cwd);
    const { status, stderr } = fix?.(cwd) ?? modlexIn(cwd, ['--fix']);
    assert.match(stderr, cause);
    assert.equal([status, contentsOf(cwd)], [1, before]);
  }
});

test('an edit during the run is kept, and a kill leaves no file half written', () => {
  const cwd = makeProject(TWO_USERS);
  const before = contentsOf(cwd);
  const { status, stderr } = fixInterrupted(cwd, 'writeFileSync', `real('user.js', 'edited')`);
  assert.match(stderr, 'user.js: cannot write: it has changed since it was read');
  assert.equal([status, contentsOf(cwd)], [1, { ...before, 'user.js': 'edited' }]);

  const killed = makeProject(TWO_USERS);
  const half = `real(args[0], args[1].slice(0, 9)); process.kill(process.pid, 'SIGKILL')`;
  assert.is(fixInterrupted(killed, 'writeFileSync', half).status, null);
  for (const [name, text] of Object.entries(before)) assert.is(contentsOf(killed)[name], text);
});

test.run();
