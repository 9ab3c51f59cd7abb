// What a change affects beyond its importers, and `--since`.

import { existsSync, writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lines, modlex, modlexIn } from './support/command.js';
import { commitAll, gitIn } from './support/git.js';
import { empty, graphIn, graphOf, makeProject } from './support/graphs.js';

const testsAmong = (paths) => paths.filter((path) => /\.test\.[jt]s$/.test(path)).join(' ');

const WORKSPACE = {
  'package.json': { workspaces: ['*'] },
  'base.json': {},
  'one/package.json': { name: 'one', jest: { setupFiles: ['<rootDir>/boot'] } },
  'one/tsconfig.json': {
    extends: '../base.json',
    compilerOptions: { outDir: 'made', rootDir: 'src' },
  },
  'one/boot.js': `require('./boot-helper')`,
  'one/a.test.js': `import './made/main.js'; import 'two'; import 'node:fs'`,
  'one/b.test.js': `import './src/dice'`,
  'two/package.json': { name: 'two' },
  'two/tsconfig.json': { extends: ['./deleted-base'] },
  'two/vitest.config.ts': `import shared from './shared'; export default shared`,
  'two/shared.ts': `export default { test: { setupFiles: 'prepare.ts', globalSetup: ['./deleted-setup'] } }`,
  'two/c.test.js': '',
  'three/package.json': { name: 'three', dependencies: { old: '*' } },
  'three/jest.config.js': `module.exports = { setupFiles: [join(__dirname, 'start.js')] }`,
  'three/vitest.config.js': `export default { test: { globalSetup: ['./plain.js', at('mixed.js')] } }`,
  'three/mixed.js': `import './mixed-helper.js'`,
  'three/mixed-helper.js': '',
  'three/d.test.js': `import 'old'`,
  ...empty('one/boot-helper.js', 'one/src/main.ts', 'one/src/dice.js', 'one/src/app.config.ts'),
  ...empty('two/index.js', 'two/prepare.ts', 'three/start.js', 'three/eslint.config.js'),
};
const [A, B, C, D] = ['one/a.test.js', 'one/b.test.js', 'two/c.test.js', 'three/d.test.js'];

test('settings, setup files, snapshots, mocks and outputs, whether they are there or deleted', async () => {
  const cwd = makeProject(WORKSPACE);
  const graphs = [await graphIn(cwd), await graphIn(cwd, [A, B, C, D])];
  for (const [changed, expected] of [
    ['package-lock.json', [A, B, D, C]],
    ['pnpm-workspace.yaml', [A, B, D, C]],
    ['.env.test', [A, B, D, C]],
    ['two/package.json', [A, C]],
    ['old/package.json', [D]],
    ['base.json', [A, B]],
    ['one/tsconfig.json', [A, B]],
    ['two/deleted-base.json', [A, C]],
    ['three/tsconfig.json', [D]],
    ['three/.babelrc', [D]],
    ['one/boot-helper.js', [A, B]],
    ['two/shared.ts', [A, C]],
    ['two/prepare.ts', [A, C]],
    ['two/deleted-setup.ts', [A, C]],
    ['three/start.js', [D]],
    ['three/mixed-helper.js', [D]],
    ['one/__snapshots__/b.test.js.snap', [B]],
    ['one/src/__mocks__/dice.js', [B]],
    ['one/__mocks__/fs.js', [A]],
    ['one/src/main.ts', [A]],
    ['three/eslint.config.js', []],
    ['one/src/app.config.ts', []],
    ['README.md', []],
  ])
    for (const graph of graphs)
      assert.is(testsAmong(graph.affected([changed])), expected.join(' '), changed);
});

test('a computed load names what can be loaded, and --skip-computed only those that name anything', async () => {
  const graph = await graphOf({
    'package.json': { workspaces: ['*'] },
    'any.test.js': 'require(path)',
    'folder.test.js': `require('./icons/' + name)`,
    'pages.test.js': `import(\`./pages/\${name}.md\`)`,
    'plugins.test.js': `import(\`@own/plugin-\${name}\`)`,
    'script.test.js': `require('./bin/start')`,
    'bin/start': `#!/usr/bin/env node\nrequire('../app')`,
    'plugin/package.json': { name: '@own/plugin-a' },
    ...empty('app.js', 'plugin/index.js', 'icons/a.png', 'icons/README.md', 'pages/deep/a.md'),
  });
  const affected = (file, skipComputed = true) =>
    testsAmong(graph.affected([file], { skipComputed }));
  assert.is(affected('app.js', false), 'any.test.js script.test.js');
  assert.is(affected('app.js'), 'script.test.js');
  assert.is(affected('icons/a.png'), 'folder.test.js');
  assert.is(affected('icons/README.md', false), '');
  assert.is(affected('pages/deep/a.md'), 'pages.test.js');
  assert.is(affected('plugin/index.js'), 'plugins.test.js');
});

test('it says what nothing loads, and what has added files', async () => {
  const files = {
    'load.js': `export default (path) =>\n  import(path)`,
    'a.test.js': `import './load.js'`,
    ...empty('data.csv', 'b.js', 'sub/vite.config.js', 'sub/c.js'),
  };
  const changed = ['data.csv', 'sub/vite.config.js'];
  const notices = [];
  (await graphOf(files)).affected(changed, { onNotice: (notice) => notices.push(notice) });
  assert.equal(notices, [
    { kind: 'not-loaded', file: 'data.csv', line: null, column: null, count: 0 },
    { kind: 'setting', file: 'sub/vite.config.js', line: null, column: null, count: 1 },
    { kind: 'computed', file: 'load.js', line: 2, column: 10, count: 2 },
  ]);
  const args = changed.flatMap((file) => ['--affected', file]);
  const { stderr } = modlex(files, args);
  assert.match(
    stderr,
    /^Nothing is known to load .*\n {2}data\.csv\nload\.js:2:10 .* added 2 files\n/,
  );
  assert.match(
    modlex(files, [...args, '--skip-computed']).stderr,
    '1 computed import not followed',
  );
});

function repository() {
  const names = ['committed', 'staged', 'unstaged', 'old name', 'on-main', 'same'];
  const files = names.flatMap((name) => [
    [`app/${name}.js`, `// ${name}`],
    [`app/${name}.test.js`, `import './${name}.js'`],
  ]);
  const cwd = makeProject(Object.fromEntries(files));
  const change = (name) => writeFileSync(`${cwd}/app/${name}.js`, '// changed');
  commitAll(cwd);
  gitIn(cwd, 'branch', 'work');
  change('on-main');
  commitAll(cwd);
  gitIn(cwd, 'checkout', 'work');
  change('committed');
  gitIn(cwd, 'mv', 'app/old name.js', 'app/new name.js');
  commitAll(cwd);
  change('staged');
  gitIn(cwd, 'add', '.');
  change('unstaged');
  change('untracked é.test');
  return cwd;
}

test('--since takes all that differs from the merge base, also from a folder below the top', () => {
  const { status, stdout } = modlexIn(`${repository()}/app`, ['--since', 'main']);
  const pairs = ['staged', 'unstaged'].flatMap((name) => [`${name}.js`, `${name}.test.js`]);
  const first = ['committed.js', 'committed.test.js', 'new name.js', 'old name.test.js'];
  assert.equal([status, stdout], [0, lines(...first, ...pairs, 'untracked é.test.js')]);
});

test('--since fails where git cannot answer, and says what to fetch', () => {
  const origin = repository();
  const shallow = `${makeProject({})}/clone`;
  gitIn(origin, 'clone', '--depth', '1', '--no-single-branch', `file://${origin}`, shallow);
  for (const [cwd, ref, cause] of [
    [origin, 'mian', /git does not know 'mian'/],
    [origin, '--output=a', /git does not know/],
    [makeProject(empty('a.js')), 'main', /not a git repository/],
    [shallow, 'origin/main', /too shallow/],
  ]) {
    const { status, stdout, stderr } = modlexIn(cwd, [`--since=${ref}`]);
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, cause);
  }
  const [, advice] = /run: git (.*)/.exec(modlexIn(shallow, ['--since', 'origin/main']).stderr);
  gitIn(shallow, ...advice.replaceAll("'", '').split(' '));
  assert.match(modlexIn(shallow, ['--since', 'origin/main']).stdout, 'app/committed.test.js');
});

test("--since runs no program that the repository's settings name", () => {
  const cwd = repository();
  writeFileSync(`${cwd}/.gitattributes`, '*.js filter=mark');
  gitIn(cwd, 'config', 'filter.mark.clean', 'touch ran; cat');
  gitIn(cwd, 'config', 'filter.mark.required', 'true');
  writeFileSync(`${cwd}/app/same.js`, '// SAME');
  assert.match(modlexIn(cwd, ['--since', 'main']).stdout, 'app/same.test.js');
  assert.not.ok(existsSync(`${cwd}/ran`));
});

test.run();
