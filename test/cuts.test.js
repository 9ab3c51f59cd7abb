// What to change, and why a file is reached: `cuts`, `why`, and `orphans` with entries.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cyclicProject, tangledProject } from './fuzz/cyclic-projects.js';
import { createRandom } from './fuzz/random.js';
import { afterCuts, faultsOfCuts, fewestRemovals, nodesInCycles } from './oracle/cycles.js';
import { lines, modlex, modlexIn, rowsOf } from './support/command.js';
import { empty, graphIn, graphOf, makeProject } from './support/graphs.js';

test('after the steps no cycle is left, each count is true, and no step is needless', async () => {
  let redirects = 0;
  for (let number = 0; number < 90; number++) {
    const random = createRandom(1, number);
    const size = number < 2 ? 120 : 3 + random.below(25);
    const graph = await graphOf(
      number % 3 === 2 ? cyclicProject(random) : tangledProject(random, size, 3, random.below(3)),
    );
    assert.equal(faultsOfCuts(graph), [], `project ${number}`);
    redirects += graph.cuts().filter(({ instead }) => instead).length;
  }
  assert.ok(redirects > 100);
});

test('on small graphs the removals are close to the true minimum, and the best comes first', async () => {
  let [removals, fewest] = [0, 0];
  for (let number = 0; number < 200; number++) {
    const random = createRandom(2, number);
    const graph = await graphOf(tangledProject(random, 5 + random.below(8), 2 + random.below(3)));
    const cuts = graph.cuts();
    removals += cuts.length;
    for (const { files, edges } of graph.cycles()) {
      fewest += fewestRemovals(edges);
      const own = cuts.filter(({ file }) => files.includes(file));
      const lefts = own.map((cut) => nodesInCycles(afterCuts(edges, [cut])).length);
      assert.is(own[0].left, Math.min(...lefts));
    }
  }
  assert.ok(removals >= fewest && removals <= fewest * 1.03, `${removals} for ${fewest}`);
});

const LIBRARY = {
  'index.ts': `export { default as Button } from './button'; export * from './more'`,
  'more.ts': `export * from './form'; export * from './theme'; export type Size = 1`,
  'button.ts': `import { Form } from './form'; export default () => Form`,
  'form.ts': `import { theme, Size } from './index';\nexport const Form = (size: Size) => theme`,
  'theme.ts': 'export const theme = 1',
  'a.ts': `import { b } from './b'; export const a = () => b`,
  'b.ts': `import { a } from './a'; export const b = () => a`,
};

test('--cuts says where to import from, or what to remove, and prints the records of cuts', async () => {
  const cwd = makeProject(LIBRARY);
  const { status, stdout } = modlexIn(cwd, ['--cuts']);
  assert.is(status, 0);
  assert.match(
    stdout,
    lines(
      '4 files load each other. To end that, redirect 1 import:',
      '  form.ts:1:30 "./index"',
      '    write instead:',
      `      import { Size } from './more';`,
      `      import { theme } from './theme';`,
      '    that leaves no cycle',
      '2 files load each other. To end that, remove 1 import:',
    ),
  );
  const cuts = (await graphIn(cwd)).cuts();
  assert.equal(rowsOf(modlexIn(cwd, ['--cuts', '--json'])), cuts);
  assert.equal(cuts[0], {
    ...{ file: 'form.ts', line: 1, column: 30, specifier: './index', target: 'index.ts' },
    ...{ names: ['theme'], left: 0 },
    instead: [{ name: 'theme', file: 'theme.ts', localName: 'theme', specifier: './theme' }],
  });
  assert.match(modlexIn(cwd, ['--circular']).stderr, '--cuts');
});

test('an import is redirected only if that is the whole change', async () => {
  async function insteadFor(code) {
    const graph = await graphOf({
      'index.js': `export * from './user.js'; export { default as one } from './one.js'; export let own`,
      'user.js': code,
      'one.js': 'export default 1',
    });
    return graph.cuts().map(({ instead }) => instead);
  }
  const from = `from './index.js';`;
  assert.equal(await insteadFor(`import { one } ${from}`), [
    [{ name: 'default', file: 'one.js', localName: 'one', specifier: './one.js' }],
  ]);
  for (const code of [
    `import { one, own } ${from}`,
    `import * as all ${from}`,
    `import { one } ${from} import './index.js'`,
    `import { unknown } ${from}`,
  ])
    assert.equal(await insteadFor(code), [null], code);
});

const APP = {
  'main.ts': `import type { A } from './target'; import './first'; import('./page')`,
  'first.ts': `import './target'`,
  'target.ts': `import './target2'`,
  'target2.ts': `import './first'; import type { A } from './target'`,
  'page.ts': `import type { B } from './types'`,
  ...empty('types.ts', 'unused.ts'),
  'test/a.test.ts': `import '../target'; import '../unused'`,
};

test('--why prefers a chain that loads, and marks the steps of any other', async () => {
  const cwd = makeProject(APP);
  const why = (...args) => modlexIn(cwd, ['--why', ...args]);
  assert.is(
    why('target.ts', '--entry', 'main.ts', '--entry', '*.test.ts').stdout,
    lines(
      'main.ts reaches target.ts',
      '  main.ts:1:44 "./first"',
      '  first.ts:1:9 "./target"',
      'test/a.test.ts reaches target.ts',
      '  test/a.test.ts:1:9 "../target"',
    ),
  );
  assert.match(
    why('types.ts', '--entry', 'main.ts').stdout,
    /"\.\/page" \(lazy\)\n.*\(type only\)\n$/,
  );
  const graph = await graphIn(cwd);
  const [{ steps }] = graph.why('./target.ts');
  assert.equal(
    steps.map(({ file }) => file),
    ['target.ts', 'target2.ts', 'first.ts'],
  );
  assert.equal(rowsOf(why('target.ts', '--json')), [{ steps }]);
  assert.equal(graph.why('main.ts', { entries: ['main.ts'] }), [{ steps: [] }]);
  assert.equal(
    [why('main.ts'), why('unused.ts', '--entry', 'main.ts'), why('no.ts')].map(
      ({ status }) => status,
    ),
    [1, 1, 2],
  );
});

test('--orphans with --entry lists what no entry reaches', async () => {
  const expected = ['test/a.test.ts', 'unused.ts'];
  assert.is(modlex(APP, ['--orphans', '--entry', 'main.ts']).stdout, lines(...expected));
  assert.equal((await graphOf(APP)).orphans({ entries: ['main.ts'] }), expected);
});

test('a text that is too long for Mermaid gets a warning', () => {
  const files = empty(
    ...Array.from({ length: 300 }, (_, index) => `${'a'.repeat(200)}${index}.js`),
  );
  const { stderr } = modlex(files, ['--graph', '--format', 'mermaid']);
  assert.match(stderr, /at most 50000 characters.*--collapse/);
});

test.run();
