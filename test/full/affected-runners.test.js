// The real Vitest and Jest judge `--affected`: each file is broken in turn, and every test is run.

import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ensureRunners } from '../../fixtures/packages.js';
import { COMMAND, modlexIn } from '../support/command.js';
import { commitAll, gitIn } from '../support/git.js';
import { makeProject } from '../support/graphs.js';
import { codeBlocksOf } from '../support/markdown.js';
import { run } from '../support/processes.js';

const INSTALLED = `${ensureRunners()}node_modules`;
const check = (value, expected) => `test('it', () => expect(${value}).toBe(${expected}));`;
const SNAPSHOT = '\n\nexports[`it 1`] = `1`;\n';

const VITEST = {
  'package.json': { type: 'module', workspaces: ['packages/*'] },
  'tsconfig.json': { extends: './tsconfig.base.json' },
  'tsconfig.base.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
  'vitest.config.ts': `import { alias } from './tools/alias';
    export default { resolve: { alias }, test: { globals: true, setupFiles: ['tools/setup.ts'] } }`,
  'tools/alias.ts': `export const alias = { '@': process.cwd() + '/src' }`,
  'tools/setup.ts': `import { zone } from './zone'; globalThis.zone = zone`,
  'tools/zone.ts': 'export const zone = 1',
  'packages/lib/package.json': { name: 'lib', type: 'module', exports: './index.ts' },
  'packages/lib/index.ts': `export * from './sum'; export * from './other'`,
  'packages/lib/sum.ts': 'export const sum = 1',
  'packages/lib/other.ts': 'export const other = 1',
  'src/shape.ts': 'export class Shape {}',
  'src/dice.ts': 'export const roll = Math.random()',
  'src/__mocks__/dice.ts': 'export const roll = 3',
  'src/game.ts': `import { Shape } from './shape'; export { roll } from '@/dice'; let shape: Shape`,
  'src/game.test.ts': `import { roll } from './game'; vi.mock('./dice'); ${check('roll', 3)}`,
  'src/sum.test.ts': `import { sum } from 'lib'; ${check('sum + zone', 2)}`,
  'src/label.test.ts': `test('it', () => expect(1).toMatchSnapshot())`,
  'src/__snapshots__/label.test.ts.snap': `// Vitest Snapshot v1${SNAPSHOT}`,
};

const JEST = {
  'package.json': { workspaces: ['packages/*'] },
  'jsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
  'jest.config.js': `module.exports = { ...require('./tools/base'), moduleNameMapper: { '^@/(.*)': '<rootDir>/src/$1' } }`,
  'babel.config.js': 'module.exports = {}',
  'tools/base.js': `module.exports = { setupFilesAfterEnv: ['<rootDir>/tools/setup.js'] }`,
  'tools/setup.js': `globalThis.zone = require('./zone')`,
  'tools/zone.js': 'module.exports = 1',
  'packages/lib/package.json': { name: 'lib', main: 'main.js' },
  'packages/lib/main.js': `module.exports = { ...require('./sum') }`,
  'packages/lib/sum.js': 'exports.sum = 1',
  '__mocks__/clock.js': 'exports.now = 5',
  'src/dice.js': 'exports.roll = Math.random()',
  'src/__mocks__/dice.js': 'exports.roll = 3',
  'src/game.js': `module.exports = require('@/dice')`,
  'src/game.test.js': `jest.mock('./dice'); ${check(`require('./game').roll`, 3)}`,
  'src/clock.test.js': check(`require('clock').now`, 5),
  'src/sum.test.js': check(`require('lib').sum + zone`, 2),
  'src/label.test.js': `test('it', () => expect(1).toMatchSnapshot())`,
  'src/__snapshots__/label.test.js.snap': `// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing${SNAPSHOT}`,
};

const RUNNERS = {
  Vitest: [VITEST, [`${INSTALLED}/vitest/vitest.mjs`, 'run', '--reporter', 'json', '--no-cache']],
  Jest: [JEST, [`${INSTALLED}/jest/bin/jest.js`, '--json', '--ci', '--runInBand', '--no-watchman']],
};

for (const [runner, [files, args]] of Object.entries(RUNNERS)) {
  test(`each test that fails under ${runner} was listed`, () => {
    const cwd = makeProject(files, { 'node_modules/lib': '../packages/lib' });
    const tests = Object.keys(files).filter((path) => /\.test\.[jt]s$/.test(path));
    function failingTests() {
      const { stdout } = run(process.execPath, args, { cwd, env: { ...process.env, CI: '1' } });
      const results = JSON.parse(/^\{.*/m.exec(stdout)?.[0] ?? '{}').testResults ?? [];
      const passed = results.filter(({ status }) => status === 'passed');
      // A runner that does not start passes nothing.
      return tests.filter((path) => !passed.some(({ name }) => relative(cwd, name) === path));
    }
    assert.equal(failingTests(), []);
    const counts = { failing: 0, listed: 0 };
    for (const path of Object.keys(files)) {
      const content = readFileSync(`${cwd}/${path}`, 'utf8');
      const broken = path.endsWith('.snap')
        ? content.replace('= `1', '= `2')
        : `throw 1;\n${content}`;
      writeFileSync(`${cwd}/${path}`, broken);
      const failing = failingTests();
      for (const flags of [[], ['--skip-types']]) {
        const { status, stdout } = modlexIn(cwd, ['--affected', path, ...flags]);
        // Damaged JSON stops Jest as a whole. It fails modlex too, and with it the run.
        const listed = status === 1 && path.endsWith('package.json') ? tests : stdout.split('\n');
        assert.equal(
          failing.filter((one) => !listed.includes(one)),
          [],
          `${path} ${flags}`,
        );
        if (flags.length > 0) counts.listed += tests.filter((one) => listed.includes(one)).length;
      }
      counts.failing += failing.length;
      writeFileSync(`${cwd}/${path}`, content);
    }
    // Listing every test each time would pass the check above.
    assert.ok(counts.failing > 20 && counts.listed < 1.35 * counts.failing, JSON.stringify(counts));
  });
}

test("the manual's recipe runs the affected tests, and fails if modlex or git does", () => {
  const { code } = codeBlocksOf('docs/graph-reference.md').find((block) =>
    block.code.includes('xargs'),
  );
  const origin = makeProject({
    '.gitignore': 'node_modules',
    'app/package.json': { type: 'module' },
    'app/vitest.config.js': 'export default { test: { globals: true, include: ["*.test.js"] } }',
    'app/the sum.js': 'export const sum = 1',
    'app/the sum.test.js': `import { sum } from './the sum.js'; ${check('sum', 1)}`,
    'app/other.test.js': check(1, 2),
  });
  commitAll(origin);
  gitIn(origin, 'checkout', '-b', 'work');
  writeFileSync(`${origin}/README.md`, '');
  commitAll(origin);
  function cloneWith(...flags) {
    const tools = { 'node_modules/.bin/modlex': COMMAND };
    const top = makeProject({}, tools);
    symlinkSync(`${INSTALLED}/vitest/vitest.mjs`, `${top}/node_modules/.bin/vitest`);
    gitIn(top, 'clone', ...flags, `file://${origin}`, 'clone');
    return `${top}/clone/app`;
  }
  const recipeIn = (cwd) =>
    run('sh', ['-c', code], { cwd, env: { ...process.env, npm_config_offline: 'true' } });

  const cwd = cloneWith();
  assert.equal([recipeIn(cwd).status, recipeIn(cwd).stdout], [0, '']);
  writeFileSync(`${cwd}/browser.spec.js`, 'throw 1');
  assert.is(recipeIn(cwd).status, 0);
  writeFileSync(`${cwd}/the sum.js`, 'export const sum = 2 - 1');
  const passing = recipeIn(cwd);
  assert.is(passing.status, 0);
  assert.match(passing.stdout, '1 passed');
  writeFileSync(`${cwd}/broken.js`, `import a b from 'c'`);
  assert.is(recipeIn(cwd).status, 1);
  gitIn(cwd, 'clean', '--force');
  gitIn(cwd, 'mv', 'the sum.js', 'total.js');
  const renamed = recipeIn(cwd);
  assert.ok(renamed.status > 0);
  assert.match(renamed.stdout, '1 failed');

  const shallow = recipeIn(cloneWith('--depth', '1'));
  assert.is(shallow.status, 2);
  assert.match(shallow.stderr, 'git fetch --unshallow');
});

test.run();
