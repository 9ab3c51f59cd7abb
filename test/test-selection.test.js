// Which tests `--affected` and `--since` pick, under the set-ups of the common test runners.

import { writeFileSync } from 'node:fs';
import { readGraphSync } from 'modlex/graph';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { modlexIn } from './support/command.js';
import { commitAll, gitIn } from './support/git.js';
import { empty, makeProject } from './support/graphs.js';

const [OWN, OTHER] = ['app/a.test.js', 'other/b.test.js'];

/** The tests that a change picks, in two packages of which only `app` has these settings. */
function testsFor(changed, files) {
  const cwd = makeProject({
    'package.json': { workspaces: ['app', 'other'] },
    'app/package.json': {},
    'other/package.json': {},
    ...empty(OWN, OTHER, changed),
    ...files,
  });
  const affected = readGraphSync(['.'], { cwd }).affected([changed]);
  return affected.filter((path) => path.endsWith('.test.js'));
}

const script = (command) => ({ 'app/package.json': { scripts: { test: command } } });
const jest = (config) => ({ 'app/jest.config.js': `module.exports = ${JSON.stringify(config)}` });

test("a file that a runner's config or a test script names affects the package's tests", () => {
  const hook = 'app/tools/hook.js';
  for (const [changed, files] of [
    [hook, jest({ transform: { '\\.js$': './tools/hook.js' } })],
    [hook, jest({ testEnvironment: '<rootDir>/tools/hook' })],
    [hook, jest({ moduleNameMapper: { '\\.css$': '<rootDir>/tools/hook.js' } })],
    [hook, jest({ rootDir: 'tools', resolver: '<rootDir>/hook.js' })],
    [
      hook,
      {
        'app/vitest.config.js': `export default { test: { setupFiles: resolve('tools/hook.js') } }`,
      },
    ],
    [hook, { 'app/.mocharc.json': { require: ['tools/hook.js'] } }],
    [hook, { 'app/.mocharc.yml': 'require: tools/hook.js' }],
    [hook, { 'app/bunfig.toml': '[test]\npreload = ["./tools/hook.js"]' }],
    [hook, { 'app/playwright.config.ts': `export default { globalSetup: './tools/hook' }` }],
    [hook, { 'app/package.json': { ava: { require: ['./tools/hook.js'] } } }],
    [hook, script('node --import=./tools/hook.js --test')],
    [
      hook,
      {
        ...script('jest -c tools/e2e.json'),
        'app/tools/e2e.json': { setupFiles: ['<rootDir>/hook.js'] },
      },
    ],
    ['tools/jest.config.js', script('jest --config ../tools/jest.config.js')],
    [
      'tools/hook.js',
      {
        ...jest({ preset: '../tools/jest-preset.js' }),
        'tools/jest-preset.js': `module.exports = { setupFiles: [require.resolve('./hook.js')] }`,
      },
    ],
    [
      'app/login.setup.js',
      {
        'app/playwright.config.js':
          'export default { projects: [{ testMatch: /.*\\.setup\\.js/ }] }',
      },
    ],
  ])
    assert.equal(testsFor(changed, files), [OWN], JSON.stringify(files));
});

test('a test depends on what it loads through its runner, and on its snapshot', () => {
  for (const call of ['jest.requireActual', 'jest.requireMock', 'vi.importActual'])
    assert.equal(testsFor('app/x.js', { [OWN]: `${call}('./x.js')` }), [OWN], call);
  assert.equal(testsFor(`${OWN}.snapshot`), [OWN]);
});

test('a computed load depends on data and not on documents, and makes no file a setting', () => {
  const loads = { [OWN]: 'require(path)' };
  assert.equal(testsFor('app/data.yaml', loads), [OWN]);
  assert.equal(testsFor('app/NOTES.md', loads), []);
  assert.equal(testsFor('app/x.js', { 'rollup.config.js': 'require(path)' }), []);
  const manifests = { [OWN]: `require(\`./parts/\${name}/data.json\`)` };
  assert.equal(testsFor('app/parts/a/data.json', manifests), [OWN]);
  assert.equal(testsFor('app/parts/a/index.js', manifests), []);
  const hook = { 'app/hook.js': 'require(path)' };
  assert.equal(testsFor('app/x.js', { ...hook, ...script('node hook.js && jest') }), []);
  assert.equal(testsFor('app/x.js', { ...hook, ...script('mocha -r ./hook.js') }), [OWN]);
  assert.equal(testsFor('app/tool', { ...loads, 'app/main.js': `require('./tool')` }), [OWN]);
  const indirect = {
    'rollup.config.js': `require('./steps/' + name)`,
    'steps/a.js': 'require(path)',
  };
  assert.equal(testsFor('app/x.js', indirect), []);
  assert.equal(testsFor('steps/b.js', indirect), [OWN, OTHER]);
});

test('a path that a config computes names the files with its ending, but not every index', () => {
  const config = (path) => ({
    'app/vitest.config.js': `export default { test: { alias: \`\${root}/${path}\` } }`,
  });
  assert.equal(testsFor('app/tools/hooks/index.js', config('hooks/index.js')), [OWN]);
  assert.equal(testsFor('app/tools/other/index.js', config('hooks/index.js')), []);
  assert.equal(testsFor('app/tools/src/index.js', config('src/index.js')), []);
});

test('the name of a workspace is loaded as a value, and not as a key', () => {
  const files = (config) => ({ 'other/package.json': { name: 'kit' }, ...jest(config) });
  assert.equal(testsFor('other/index.js', files({ setupFiles: ['kit'] })), [OWN]);
  const withScript = (command) => ({ ...files({}), ...script(command) });
  assert.equal(testsFor('other/index.js', withScript('mocha --require kit')), [OWN]);
  assert.equal(testsFor('other/index.js', withScript('node build.js kit && jest')), []);
  assert.equal(testsFor('other/index.js', files({ moduleNameMapper: { kit: 'lodash' } })), []);
});

test('a shared list of aliases names files, but not the packages that it maps', () => {
  const files = {
    'other/package.json': { name: 'kit' },
    'app/vitest.config.js': `import alias from './list.js'; export default { test: { alias } }`,
    'app/list.js': `const alias = { kit: sourceOf('kit'), clock: './clock.js' }; export default alias`,
  };
  assert.equal(testsFor('other/index.js', files), []);
  assert.equal(testsFor('app/clock.js', files), [OWN]);
});

test('a build script and a list of excluded files name no setting', () => {
  assert.equal(
    testsFor('app/x.js', { 'app/package.json': { scripts: { build: 'node x.js' } } }),
    [],
  );
  assert.equal(testsFor('app/x.js', jest({ coveragePathIgnorePatterns: ['x.js'] })), []);
});

test('--since takes a range up to HEAD, and otherwise says what would help', () => {
  const origin = makeProject(empty('a.js'));
  const since = (cwd, ref) => modlexIn(cwd, ['--since', ref]);
  gitIn(origin, 'init', '--initial-branch', 'main');
  assert.match(since(origin, 'main').stderr, 'no commit yet');
  commitAll(origin);
  assert.match(since(origin, 'gone').stderr, 'no remote');
  gitIn(origin, 'checkout', '-b', 'work');
  writeFileSync(`${origin}/b.js`, '');
  commitAll(origin);
  assert.is(since(origin, 'main...HEAD').stdout, 'b.js\n');
  assert.match(since(origin, 'main..work').stderr, "give only its start, 'main'");
  const clone = makeProject({});
  gitIn(clone, 'clone', origin, '.');
  const { status, stderr } = since(clone, 'main');
  assert.equal([status, /use 'origin\/main'/.test(stderr), /fetch/.test(stderr)], [2, true, false]);
});

test("--since sees a submodule's change under ignore = all", () => {
  const library = makeProject(empty('index.js'));
  commitAll(library);
  const cwd = makeProject({ 'a.test.js': `import './lib/index.js'` });
  commitAll(cwd);
  gitIn(cwd, '-c', 'protocol.file.allow=always', 'submodule', 'add', library, 'lib');
  commitAll(cwd);
  gitIn(cwd, 'config', 'submodule.lib.ignore', 'all');
  writeFileSync(`${cwd}/lib/index.js`, 'changed');
  assert.match(modlexIn(cwd, ['--since', 'HEAD']).stdout, 'a.test.js');
});

test.run();
