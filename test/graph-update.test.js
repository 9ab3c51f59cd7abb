// A graph that has been updated must equal a new one.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readGraph, readGraphSync } from 'modlex/graph';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createRandom } from './fuzz/random.js';
import { isFull } from './support/depth.js';
import { graphIn, makeProject } from './support/graphs.js';
import { jsonFromModule } from './support/processes.js';

const SOURCES = [
  'src/a.ts',
  'src/a.js',
  'src/b.ts',
  'src/c/index.ts',
  'src/main.ts',
  'src/a.test.ts',
  'lib/a.ts',
  'lib/index.ts',
  'lib/d.vue',
  'old/e.js',
];
const SPECIFIERS = [
  './a',
  './b',
  './c',
  '../a',
  '../src/b',
  '@/a',
  '@/b',
  'lib',
  './d.vue',
  '../old/e',
  '#own',
  './data.json',
];
const paths = (folder) => ({ compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } });
const SETTINGS = {
  'src/data.json': [{}],
  'tsconfig.json': [paths('src'), paths('lib'), { extends: './base.json' }, '{ broken'],
  'base.json': [
    paths('src'),
    { compilerOptions: { module: 'commonjs', verbatimModuleSyntax: true } },
  ],
  'package.json': [
    { type: 'module', workspaces: ['lib'], main: 'src/b.ts' },
    { imports: { '#own': './src/a.js' }, modlex: { exclude: ['old'] } },
    {
      modlex: { alias: { '@': 'lib' }, entries: ['lib/a.ts'] },
      jest: { setupFiles: ['./src/b.ts'] },
    },
  ],
  'lib/package.json': [{ name: 'lib' }, { name: 'lib', exports: './a.ts' }],
};

function sourceFor(path, { below, pick, oneIn }) {
  const statement = (_, number) => {
    const from = JSON.stringify(pick(SPECIFIERS));
    return pick([
      `import { value as v${number} } from ${from}; v${number}.size;`,
      `import { value as v${number} } from ${from};`,
      `export * from ${from};`,
      `import(${from});`,
      `require(${from});`,
      'import(`./${name}.ts`);',
    ]);
  };
  const code = `${Array.from({ length: below(4) }, statement).join('\n')}\nexport const value = {};${oneIn(12) ? pick([' f(', ' import a b']) : ''}`;
  return path.endsWith('.vue') ? `<script>${code}</script>` : code;
}

function answersOf(graph) {
  const attempt = (question) => {
    try {
      return question();
    } catch (error) {
      return error.message;
    }
  };
  return JSON.stringify(
    [
      [...graph.files],
      graph.cycles(),
      graph.earlyReads(),
      attempt(() => graph.loadErrors()),
      graph.cuts(),
      attempt(() => [...graph.fix()]),
      graph.orphans(),
      graph.affected(['src/b.ts']),
      graph.problems,
    ],
    null,
    1,
  );
}

function put(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  if (text === undefined) rmSync(path, { force: true });
  else writeFileSync(path, text);
}

test('after edits, new files, deletions and changed configs, saved or not', () => {
  let cycleCount = 0;
  for (let number = 0; number < (isFull ? 60 : 12); number++) {
    const random = createRandom(1, number);
    const start = Object.fromEntries(
      SOURCES.slice(2).map((path) => [path, sourceFor(path, random)]),
    );
    // The second folder has on disk what the graph of the first has been told.
    const [cwd, saved] = [makeProject(start), makeProject(start)];
    const graph = readGraphSync(['.'], { cwd });
    for (let step = 0; step < 30; step++) {
      const path = random.pick(random.oneIn(3) ? Object.keys(SETTINGS) : SOURCES);
      const content = path in SETTINGS ? random.pick(SETTINGS[path]) : sourceFor(path, random);
      const isDeleted = random.oneIn(5);
      const text = typeof content === 'string' ? content : JSON.stringify(content);
      put(`${saved}/${path}`, isDeleted ? undefined : text);
      if (isDeleted || random.oneIn(2)) {
        put(`${cwd}/${path}`, isDeleted ? undefined : text);
        graph.update(path);
      } else graph.update(path, text);
      if (random.oneIn(4)) continue;
      assert.is(
        answersOf(graph),
        answersOf(readGraphSync(['.'], { cwd: saved })),
        `project ${number}, step ${step}, ${path}`,
      );
      cycleCount += graph.cycles().length;
    }
  }
  assert.ok(cycleCount > 50);
});

const RING = { 'main.js': `import './a.js'`, 'a.js': `import './b.js'; export let a`, 'b.js': '' };

test('an update reads no other source again', () => {
  const cwd = makeProject(RING);
  const graph = readGraphSync(['.'], { cwd });
  writeFileSync(`${cwd}/a.js`, '');
  graph.update(`${cwd}/b.js`, `import './a.js'`);
  assert.equal(graph.cycles()[0].files, ['a.js', 'b.js']);
  graph.update('a.js');
  assert.equal(graph.cycles(), []);
});

test('cwd stands for the current folder, and bad arguments are refused', async () => {
  const cwd = makeProject(RING);
  const graph = await readGraph(['a.js'], { cwd });
  assert.is(answersOf(graph), answersOf(await graphIn(cwd, ['a.js'])));
  assert.throws(() => readGraphSync(['.'], { cwd: 1 }), /cwd/);
  assert.throws(() => readGraphSync(['.'], { cwd: `${cwd}/gone` }), /cwd/);
  assert.throws(() => graph.update(1), /must be/);
  assert.throws(() => graph.update('a.js', 1), /text/);
});

test('memory does not grow over 10,000 updates', () => {
  const code = `import { readGraphSync } from 'modlex/graph';
    const graph = readGraphSync(['.'], { cwd: ${JSON.stringify(makeProject(RING))} });
    const sizes = [];
    for (let number = 1; number <= 15000; number++) {
      graph.update('b.js', \`import { a } from './a.js'; import './gone\${number}'; a + \${number};\`);
      if (number % 10 === 0) { graph.update(\`new\${number}.js\`, ''); graph.update(\`new\${number}.js\`); }
      if (graph.loadErrors({ entries: ['main.js'] }).length !== 1) throw new Error('no load error');
      if (number % 10000 !== 5000) continue;
      gc();
      sizes.push(process.memoryUsage().heapUsed + process.memoryUsage().external);
    }
    console.log(sizes[1] - sizes[0]);`;
  // The first 5,000 updates let V8 compile the code, which also takes memory.
  const growth = jsonFromModule(code, ['--expose-gc']);
  assert.ok(growth < 1_000_000, `${growth} bytes`);
});

test.run();
