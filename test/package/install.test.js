// The package as users get it, installed outside the checkout.

import { cpSync, existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toolPath } from '../../fixtures/packages.js';
import { runtimeCommands } from '../../fixtures/runtimes.js';
import { root } from '../../scripts/bundle.js';
import { makeFolder, outputOf, run } from '../support/processes.js';
import { installIn, tarball } from '../support/tarball.js';
import { consumerFiles, EXPECTED_OUTPUT } from './consumer.js';

/** Keeps Bun and Deno from calling home. */
const QUIET = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** A repository of the working tree, so that changes are tried before they are committed. */
function gitUrl() {
  const cwd = makeFolder();
  const paths = outputOf('git', ['ls-files', '--cached', '--others', '--exclude-standard', '-z']);
  for (const path of paths.split('\0')) {
    if (path && existsSync(root + path)) cpSync(root + path, `${cwd}/${path}`);
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'Test']]) {
    outputOf('git', [...identity, ...args], { cwd });
  }
  return `git+${pathToFileURL(cwd)}`;
}

function install(source) {
  const folder = makeFolder(consumerFiles);
  installIn(folder, source);
  return folder;
}

function assertRuns([command, ...args], cwd) {
  for (const file of ['use.mjs', 'use.cjs']) {
    const printed = outputOf(command, [...args, file], { cwd, env: QUIET });
    assert.equal(JSON.parse(printed), EXPECTED_OUTPUT, file);
  }
}

const installs = { 'the tarball': install(tarball), 'a git URL': install(gitUrl()) };

for (const [origin, cwd] of Object.entries(installs)) {
  test(`from ${origin}: every entry works through import and require`, () => {
    assertRuns([process.execPath], cwd);
  });

  test(`from ${origin}: the types are right`, () => {
    const { status, stdout } = run(`${root}node_modules/.bin/tsc`, [], { cwd });
    assert.equal([status, stdout], [0, '']);
  });

  test(`from ${origin}: the command works`, () => {
    const printed = outputOf(`${cwd}/node_modules/.bin/modlex`, [], { input: 'export let a' });
    assert.is(printed, '<stdin>\n  1:12     export a\n');
    const { status, stdout } = run(`${cwd}/node_modules/.bin/modlex`, ['--circular'], {
      cwd: `${cwd}/ring`,
    });
    assert.equal(
      [status, stdout],
      [
        1,
        '2 files load each other, and no early read was found\n  a.ts:1:9 "@/b"\n  b.ts:1:9 "./a.js"\n',
      ],
    );
  });

  test(`from ${origin}: it has the manual`, () => {
    assert.ok(existsSync(`${cwd}/node_modules/modlex/docs/graph.md`));
  });

  test(`from ${origin}: nothing else is installed`, () => {
    const { packages } = JSON.parse(readFileSync(`${cwd}/package-lock.json`, 'utf8'));
    assert.equal(Object.keys(packages), ['', 'node_modules/modlex']);
  });
}

for (const [runtime, command] of Object.entries(runtimeCommands())) {
  test(`${runtime} runs every entry and the command`, () => {
    const cwd = installs['the tarball'];
    assertRuns(command, cwd);
    const args = [...command.slice(1), 'node_modules/modlex/dist/esm/cli.js', 'use.mjs'];
    assert.match(
      outputOf(command[0], args, { cwd, env: QUIET }),
      '1:1      import "modlex": * as main',
    );
    const { stdout } = run(command[0], [...args.slice(0, -1), '--circular', 'ring'], {
      cwd,
      env: QUIET,
    });
    assert.match(stdout, '2 files load each other, and no early read was found');
  });
}

test('publint finds nothing', () => {
  assert.match(outputOf(toolPath('.bin/publint'), ['run', '--strict', tarball]), 'All good');
});

test('@arethetypeswrong/cli finds nothing', () => {
  assert.match(outputOf(toolPath('.bin/attw'), [tarball]), 'No problems found');
});

test.run();
