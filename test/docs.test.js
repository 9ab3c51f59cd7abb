// Runs the examples in the docs. A line that ends in `; // => value` asserts that value.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { modlexIn } from './support/command.js';
import { codeBlocksOf } from './support/markdown.js';
import { jsonFromModule, outputOf } from './support/processes.js';

const CLAIM = /^(.+); \/\/ => (.+)$/gm;

for (const page of [
  'README.md',
  'docs/api.md',
  'docs/dependencies.md',
  'docs/inspect.md',
  'docs/graph-reference.md',
]) {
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

const EXAMPLES_BY_PAGE = {
  'README.md': 'examples/barrel',
  'docs/command.md': '',
  'docs/graph.md': 'examples/barrel',
  'docs/graph-reference.md': 'examples/shop',
};

test('each command on a page prints what the page shows', () => {
  const blocks = Object.entries(EXAMPLES_BY_PAGE)
    .flatMap(([page, folder]) => codeBlocksOf(page).map(({ code }) => ({ code, folder })))
    .filter(({ code }) => code.startsWith('$ '));
  assert.is(blocks.length, 11);
  for (const { code, folder } of blocks) {
    const [, input, flags, shown] = /^\$ (?:echo "(.*?)" \| )?modlex(.*?)\n(.*)$/s.exec(code);
    const args = flags.split(' ').filter(Boolean);
    const { stdout, stderr } = modlexIn(root + folder, args, input);
    assert.is(stdout + stderr, shown);
  }
});

test('the command that the README runs lists real imports', () => {
  const { code } = codeBlocksOf('README.md').find(({ info }) => info === 'sh');
  const args = /^npm install && node (.*?) +#/.exec(code)[1].split(' ');
  assert.match(outputOf(process.execPath, args), '  examples/shop/src/price.ts\n');
});

const PAGES = [
  'README.md',
  ...readdirSync(`${root}docs`).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

function anchorsOf(path) {
  const headings = readFileSync(path, 'utf8').match(/(?<=^#+ ).*/gm);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('every link leads to a file that the package ships, and to a heading in it', () => {
  for (const page of PAGES) {
    const links = readFileSync(root + page, 'utf8').matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g);
    for (const [link, target, anchor] of links) {
      const path = target ? join(dirname(page), target) : page;
      assert.ok(
        /^(docs.|README|LICENSE|src.stand-ins.*README)/.test(path) && existsSync(root + path),
        `${page} has ${link}`,
      );
      if (anchor) assert.ok(anchorsOf(root + path).includes(anchor), `${page} has ${link}`);
    }
  }
});

test.run();
