// Graphs far deeper than a stack.

import { writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { tangledProject } from '../fuzz/cyclic-projects.js';
import { createRandom } from '../fuzz/random.js';
import { afterCuts, nodesInCycles } from '../oracle/cycles.js';
import { modlexIn, rowsOf } from '../support/command.js';
import { makeProject } from '../support/graphs.js';

const COUNT = 100_000;

test('a chain of 100,000 files, and a cycle of that many', () => {
  const pathOf = (index) => `${Math.floor(index / 1000)}/${index}.js`;
  const sources = Array.from({ length: COUNT }, (_, index) => [
    pathOf(index),
    `import '../${pathOf(index + 1)}'`,
  ]);
  const last = pathOf(COUNT - 1);
  const cwd = makeProject({ ...Object.fromEntries(sources), [last]: '' });
  assert.is(modlexIn(cwd, ['--circular', pathOf(0)]).stdout, 'no cycles\n');
  assert.is(modlexIn(cwd, ['--affected', last]).stdout.split('\n').length, COUNT + 1);

  writeFileSync(`${cwd}/${last}`, `import '../${pathOf(0)}'`);
  const { files, edges, example } = JSON.parse(modlexIn(cwd, ['--circular', '--json']).stdout);
  assert.equal([files.length, edges.length, example.length], [COUNT, COUNT, COUNT]);
});

const pathAt = (index) => `${Math.floor((index % COUNT) / 1000)}/${index % COUNT}.js`;

function ringOf(sourceOf) {
  const sources = Array.from({ length: COUNT }, (_, index) => [pathAt(index), sourceOf(index)]);
  return makeProject(Object.fromEntries(sources));
}

test('a ring of 100,000 export *, in which each file reads a name from its far side', () => {
  const cwd = ringOf((index) => {
    const [next, far] = [`'../${pathAt(index + 1)}'`, `a${(index + COUNT / 2) % COUNT}`];
    return `export * from ${next}; import { ${far} } from ${next}; export let a${index} = ${far}`;
  });
  const reads = rowsOf(modlexIn(cwd, ['--early-reads', '--json']));
  assert.is(reads.length, COUNT);
  assert.ok(reads.every(({ name, definedIn }) => definedIn === pathAt(Number(name.slice(1)))));
  assert.is(modlexIn(cwd, ['--circular']).stdout.split('\n').length, COUNT / 2 + 3);
  const fromEntry = modlexIn(cwd, ['--early-reads', '--entry', pathAt(0)]);
  assert.is(fromEntry.stdout.split('\n').length, COUNT / 2 + 1);
});

test('--cuts ends a tangle of 3,000 files, and says what it has done coarsely', () => {
  const cwd = makeProject(tangledProject(createRandom(1, 1), 3000, 4, 20));
  const [{ edges }] = rowsOf(modlexIn(cwd, ['--circular', '--json']));
  const result = modlexIn(cwd, ['--cuts', '--json']);
  assert.match(result.stderr, 'not ordered by what they gain');
  assert.equal(nodesInCycles(afterCuts(edges, rowsOf(result))), []);
});

test('a chain of 30,000 computed loads, each of which may name the next', () => {
  const sources = Array.from({ length: 30_000 }, (_, index) => [
    `${index}_.js`,
    `require('./${index + 1}_' + name)`,
  ]);
  const { stdout } = modlexIn(makeProject(Object.fromEntries(sources)), [
    '--affected',
    '29999_.js',
  ]);
  assert.is(stdout.split('\n').length, 30_001);
});

test('3,000 libraries that share their paths, and whose references form a chain', () => {
  const numbers = [...Array(3000).keys()];
  const paths = Object.fromEntries(numbers.map((own) => [`@own/${own}/*`, [`./${own}/src/*`]]));
  const files = numbers.flatMap((own) => [
    [
      `${own}/tsconfig.json`,
      { extends: '../base.json', references: own ? [{ path: `../${own - 1}` }] : [] },
    ],
    [`${own}/src/a.ts`, `import '@own/${(own + 1) % numbers.length}/a'`],
  ]);
  const cwd = makeProject({
    ...Object.fromEntries(files),
    'base.json': { compilerOptions: { paths } },
  });
  assert.match(modlexIn(cwd, ['--circular']).stdout, /^3000 files load each other/);
});

test('a long chain of extends, and one of references', () => {
  const configs = Array.from({ length: 20_000 }, (_, index) => [
    `${index}.json`,
    { extends: `./${index + 1}.json`, references: [{ path: `./${index + 1}.json` }] },
  ]);
  const cwd = makeProject({
    ...Object.fromEntries(configs),
    'tsconfig.json': configs[0][1],
    'a.ts': `import './a'`,
  });
  const { stdout, stderr } = modlexIn(cwd, ['--circular']);
  assert.match(stdout, '1 file loads itself');
  assert.match(stderr, /cannot extend/);
});

test.run();
