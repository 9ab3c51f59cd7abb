// Runs the examples in the docs. A line that ends in `; // => value` asserts that value.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { codeBlocksOf } from './support/markdown.js';
import { jsonFromModule, outputOf, run } from './support/processes.js';

const CLAIM = /^(.+); \/\/ => (.+)$/gm;

for (const page of ['README.md', 'docs/api.md', 'docs/dependencies.md', 'docs/inspect.md']) {
  for (const { heading, code } of codeBlocksOf(page).filter(({ info }) => info === 'js')) {
    test(`${page}: ${heading}`, () => {
      const checked = jsonFromModule(`import { deepStrictEqual } from 'node:assert';
        let checked = 0;
        ${code.replace(CLAIM, 'deepStrictEqual($1, $2); checked++;')}
        console.log(checked);`);
      assert.is(checked, code.match(CLAIM).length);
    });
  }
}

test('each command on a page prints what the page shows', () => {
  const blocks = ['README.md', 'docs/command.md']
    .flatMap(codeBlocksOf)
    .filter(({ code }) => code.startsWith('$ '));
  assert.is(blocks.length, 5);
  for (const { code } of blocks) {
    const [, input, flags, shown] = /^\$ echo "(.*?)" \| modlex(.*?)\n(.*)$/s.exec(code);
    const args = flags.split(' ').filter(Boolean);
    const { stdout, stderr } = run(process.execPath, ['dist/esm/cli.js', ...args], { input });
    assert.is(stdout + stderr, shown);
  }
});

test('the command that the README runs lists real imports', () => {
  const { code } = codeBlocksOf('README.md').find(({ info }) => info === 'sh');
  const args = /^npm install && node (.*?) +#/.exec(code)[1].split(' ');
  assert.match(outputOf(process.execPath, args), 'import "modlex": scan');
});

test('every link between pages leads to a file', () => {
  const pages = readdirSync(`${root}docs`).filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
    for (const [, target] of readFileSync(root + page, 'utf8').matchAll(/\]\(([\w./-]+)[#)]/g)) {
      assert.ok(existsSync(join(root, dirname(page), target)), `${page} links to ${target}`);
    }
  }
});

test.run();
