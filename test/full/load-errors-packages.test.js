// Load errors in published packages, judged by Node. Each package is loaded from the files of its
// cycles, and from its main file after one import of a barrel has been moved.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { readGraphSync } from 'modlex/graph';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cyclicPath } from '../../fixtures/packages.js';
import { loadInWorker } from '../oracle/load-in-worker.js';
import { makeProject } from '../support/graphs.js';

const MAIN_FILES = {
  '@babel/types': 'lib/index.js',
  chevrotain: 'lib/src/api.js',
  inversify: 'lib/cjs/index.js',
  joi: 'lib/index.js',
  kysely: 'dist/esm/index.js',
  luxon: 'src/luxon.js',
  mongodb: 'lib/index.js',
  protobufjs: 'src/index.js',
  'readable-stream': 'lib/ours/index.js',
  semver: 'index.js',
  sequelize: 'lib/index.js',
  xmlbuilder2: 'lib/index.js',
};
const MAX_FIRST_FILES = 18;
const MAX_MOVES = 5;
const LOADING_LINE =
  /^(?:(?:import|export) .* from .*|(?:var|const|__exportStar).*require\(["']\.[^)]*\)[^{]*)$/;

const spread = (list, count) =>
  list.filter((_, index) => index % Math.ceil(list.length / count) === 0);

/** The texts that a file has after one of its imports has been moved before the first. */
function withMovedImports(text) {
  const lines = text.split('\n');
  const [first, ...others] = [...lines.keys()].filter((index) => LOADING_LINE.test(lines[index]));
  return others.map((index) =>
    lines.toSpliced(index, 1).toSpliced(first, 0, lines[index]).join('\n'),
  );
}

const loads = [];

for (const [name, main] of Object.entries(MAIN_FILES)) {
  test(`${name} has cycles, and no load error from its main file`, async () => {
    const cwd = `${makeProject({}, { node_modules: cyclicPath('') })}/package`;
    cpSync(cyclicPath(name), cwd, { recursive: true });
    const graph = readGraphSync([main], { cwd });
    const load = async (entry, title) => {
      const { error } = await loadInWorker(`${cwd}/${entry}`);
      const effects = graph.loadErrors({ entries: [`./${entry}`] }).map(({ effect }) => effect);
      loads.push({ title: `${name}: ${title}`, error, effects });
      return { error, effects };
    };
    assert.equal(await load(main, main), { error: undefined, effects: [] });
    const files = graph.cycles().flatMap((group) => group.files);
    assert.ok(files.length > 0);
    for (const file of spread(files, MAX_FIRST_FILES)) await load(file, file);

    const [barrel] = [main, ...files]
      .map((file) => ({ file, texts: withMovedImports(readFileSync(`${cwd}/${file}`, 'utf8')) }))
      .sort((first, second) => second.texts.length - first.texts.length);
    for (const [number, text] of spread(barrel.texts, MAX_MOVES).entries()) {
      writeFileSync(`${cwd}/${barrel.file}`, text);
      graph.update(barrel.file);
      await load(main, `move ${number} in ${barrel.file}`);
    }
  });
}

test('at most 10% of crashes are missed, and at most 1% of clean loads are said to throw', () => {
  const crashes = loads.filter(({ error }) => error);
  const missed = crashes.filter(({ effects }) => effects.length === 0);
  const wrong = loads.filter(({ error, effects }) => !error && effects.includes('throws'));
  const cleanCount = loads.length - crashes.length;
  const summary = `${missed.length} of ${crashes.length} missed, ${wrong.length} of ${cleanCount} false`;
  console.log(summary);
  assert.ok(
    crashes.length >= 10 &&
      missed.length <= crashes.length / 10 &&
      wrong.length <= cleanCount / 100,
    `${summary}: ${JSON.stringify([missed, wrong], null, 1)}`,
  );
});

test.run();
