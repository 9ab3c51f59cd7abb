// Load errors on generated programs, judged by Babel's CommonJS and by the real Jest and Vitest.

import { relative } from 'node:path';
import { readGraphSync } from 'modlex/graph';
import { test } from 'uvu';
import { ensureRunners, importTool, toolPath } from '../../fixtures/packages.js';
import { loadingProject } from '../fuzz/loading-projects.js';
import { createRandom } from '../fuzz/random.js';
import { makeProject } from '../support/graphs.js';
import { assertAgreement, compile, loadFromEach } from '../support/loading.js';
import { run } from '../support/processes.js';

const INSTALLED = `${ensureRunners()}node_modules`;
const TO_COMMONJS = '@babel/plugin-transform-modules-commonjs';
const generate = (length, seed) =>
  Array.from({ length }, (_, number) => compile(loadingProject(createRandom(seed, number)), 'esm'));

test("Babel's CommonJS", async () => {
  const { transformSync } = await importTool('@babel/core');
  const { default: plugin } = await importTool(TO_COMMONJS);
  const options = { plugins: [plugin.default ?? plugin], configFile: false, babelrc: false };
  const projects = generate(120, 6).map((files) => ({
    judged: { ...files, 'package.json': { modlex: { format: 'commonjs' } } },
    run: Object.fromEntries(
      Object.entries(files).map(([name, source]) => [name, transformSync(source, options).code]),
    ),
  }));
  assertAgreement(loadFromEach(projects, 'commonjs'));
});

const SETUP = `Reflect.metadata = globalThis.mark = () => () => {};
globalThis.see = () => {};
globalThis.failures = [];
globalThis.fail = (error) => failures.push(error);`;
const TEST = `test('loads', async () => { await new Promise(setImmediate); expect(failures).toEqual([]); });`;

const RUNNERS = {
  jest: [
    {
      'jest.config.js': `module.exports = { setupFilesAfterEnv: ['<rootDir>/setup.js'] }`,
      'babel.config.js': `module.exports = { plugins: [${JSON.stringify(toolPath(TO_COMMONJS))}] }`,
    },
    [
      `${INSTALLED}/jest/bin/jest.js`,
      '--json',
      '--ci',
      '--runInBand',
      '--no-watchman',
      '--no-cache',
    ],
  ],
  vitest: [
    { 'vitest.config.js': `export default { test: { globals: true, setupFiles: ['setup.js'] } }` },
    [
      `${INSTALLED}/vitest/vitest.mjs`,
      'run',
      '--reporter',
      'json',
      '--no-cache',
      '--pool',
      'threads',
    ],
  ],
};

for (const [runner, [configs, args]] of Object.entries(RUNNERS)) {
  test(`tests under ${runner}`, () => {
    const files = generate(20, 7).flatMap((project, number) =>
      Object.entries({
        ...project,
        'index.test.js': `import './index.js'; ${TEST}`,
        'm0.test.js': `import './m0.js'; ${TEST}`,
      }).map(([name, source]) => [`p${number}/${name}`, source]),
    );
    const cwd = makeProject({
      'package.json': { devDependencies: { [runner]: '*' } },
      'setup.js': SETUP,
      ...configs,
      ...Object.fromEntries(files),
    });
    const graph = readGraphSync(['.'], { cwd });
    const { stdout } = run(process.execPath, args, { cwd, env: { ...process.env, CI: '1' } });
    const { testResults } = JSON.parse(/^\{.*/m.exec(stdout)[0]);
    assertAgreement(
      testResults.map(({ name, status, message }) => ({
        title: name,
        outcome: { error: status === 'passed' ? null : message || status },
        errors: graph.loadErrors({ entries: [relative(cwd, name)] }),
      })),
    );
  });
}

test.run();
