// The command tells a project's aliases from its packages, as TypeScript's resolver does.

import { dirname } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importPackage } from '../fixtures/packages.js';
import { lines, modlex, modlexIn, rowsOf } from './support/command.js';
import { makeFolder } from './support/processes.js';

const { default: ts } = await importPackage('typescript-5');

const json = JSON.stringify;
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));
const withOptions = (compilerOptions, rest) => json({ compilerOptions, ...rest });

const REQUESTS = [
  ...[
    '@org/ui',
    '@org/ui/button',
    '@org/ui/button.js',
    '@org/ui/gone',
    '@org/built',
    '@org/deep/a',
  ],
  ...['lib', 'lib/a', 'lib/types', 'lib/modern.mjs', 'lib/modern', 'lib/second', 'lib/gone'],
  ...['store', 'redux', 'redux/actions', 'chart.js', 'cypress', 'shimmed', 'installed', 'own/a'],
  ...['shared/a', 'shared/long/a', 'pages/home.view', 'react'],
];

/** Each file that makes all the requests, with the config that an editor takes for it. */
const IMPORTERS = {
  'scripts/a.ts': 'tsconfig.json',
  'apps/solution/src/a.ts': 'apps/solution/tsconfig.app.json',
  'apps/solution/vite.config.ts': 'apps/solution/configs/tsconfig.json',
  'apps/based/src/a.tsx': 'apps/based/tsconfig.json',
  'apps/based/tools/a.ts': 'tsconfig.json',
  'apps/preset/a.ts': 'apps/preset/tsconfig.json',
  'apps/several/a.ts': 'apps/several/tsconfig.json',
  'apps/undone/a.ts': 'apps/undone/tsconfig.json',
  'apps/plain/src/a.js': 'apps/plain/jsconfig.json',
  'apps/both/a.ts': 'apps/both/tsconfig.json',
  'apps/both/b.js': 'apps/both/jsconfig.json',
};

const MONOREPO = {
  'package.json': '{}',
  'tsconfig.base.json': `\ufeff// Shared.
    { "compilerOptions": { /* no baseUrl */ "paths": {
      "@org/ui": ["./packages/ui/src"],
      "@org/ui/*": ["./packages/ui/src/*"],
      "@org/*": ["packages/*"],
      "shared/*": ["./shared/*"],
      "shared/long/*": ["./nowhere/*"],
      "shimmed": ["./node_modules/installed", "./shared/a"],
    }, }, }`,
  'tsconfig.json': json({ extends: './tsconfig.base' }),
  'packages/built/package.json': json({ types: 'out/main.d.ts' }),
  'apps/solution/tsconfig.json': json({
    files: [],
    references: [{ path: './configs' }, { path: './tsconfig.app.json' }],
  }),
  'apps/solution/tsconfig.app.json': withOptions(
    { paths: { 'lib/*': ['./src/lib/*', './more/*'], 'pages/*.view': ['./src/pages/*.tsx'] } },
    { include: ['src'] },
  ),
  'apps/solution/configs/tsconfig.json': json({
    extends: '../../../tsconfig.json',
    files: ['../vite.config.ts'],
    references: [{ path: '..' }],
  }),
  'apps/based/tsconfig.json': withOptions({ baseUrl: 'src' }, { exclude: ['tools'] }),
  'apps/preset/tsconfig.json': json({ extends: '@org/preset/web' }),
  'node_modules/@org/preset/package.json': json({ exports: { './web': './configs/web.json' } }),
  'node_modules/@org/preset/configs/web.json': withOptions({
    paths: { 'own/*': [`\${configDir}/own/*`], '*': ['../../../*'] },
  }),
  'apps/several/tsconfig.json': json({ extends: ['../../tsconfig.json', './root.json'] }),
  'apps/several/root.json': withOptions({ baseUrl: '.' }),
  'apps/undone/tsconfig.json': withOptions({ paths: null }, { extends: '../../tsconfig.json' }),
  'apps/plain/jsconfig.json': withOptions({ baseUrl: './src' }),
  'apps/both/tsconfig.json': withOptions({ paths: { lib: ['./a.ts'] } }),
  'apps/both/jsconfig.json': withOptions({ paths: { store: ['./a.ts'] } }),
  ...empty('packages/ui/src/index.ts', 'packages/ui/src/button.tsx', 'packages/deep/a.ts'),
  ...empty('packages/built/out/main.d.ts', 'node_modules/installed/index.d.ts'),
  ...empty('shared/a.ts', 'shared/long/a.ts', 'apps/solution/src/pages/home.tsx'),
  ...empty('apps/solution/src/lib/a.ts', 'apps/solution/src/lib/types.d.ts'),
  ...empty('apps/solution/src/lib/modern.mts', 'apps/solution/more/second.js'),
  ...empty('apps/based/src/store/index.ts', 'apps/based/src/redux/actions.ts'),
  ...empty('apps/based/src/chart.ts', 'apps/based/src/cypress.json', 'apps/preset/own/a.ts'),
  ...empty('apps/several/packages/deep/a.ts', 'apps/several/store.ts', 'apps/plain/src/lib/a.jsx'),
};

function packageRequestsByTypeScript(importer, configPath) {
  const { config } = ts.readConfigFile(configPath, ts.sys.readFile);
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, dirname(configPath), {}, configPath);
  assert.ok(parsed.fileNames.includes(importer), `${configPath} does not hold ${importer}`);
  const options = { ...parsed.options, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const fitsPattern = (request) =>
    Object.entries(options.paths ?? {}).some(
      ([pattern, [target]]) =>
        pattern !== '*' &&
        !target.includes('node_modules') &&
        new RegExp(`^${pattern.replace('*', '.*')}$`).test(request),
    );
  const startsInFolder = (request) =>
    options.baseUrl && ts.sys.directoryExists(`${options.baseUrl}/${request.split('/')[0]}`);
  return REQUESTS.filter((request) => {
    const { resolvedModule } = ts.resolveModuleName(request, importer, options, ts.sys);
    if (resolvedModule) return resolvedModule.resolvedFileName.includes('/node_modules/');
    return !fitsPattern(request) && !startsInFolder(request);
  });
}

function undeclaredIn(result) {
  return rowsOf(result).flatMap((row) => row.undeclaredUses);
}

const CHECK = ['--packages', '--check', '--json', '.'];
const specifiersIn = (result) => undeclaredIn(result).map((use) => use.specifier);

test('a name is an alias where TypeScript resolves it into the monorepo, or its config is made to', () => {
  const source = REQUESTS.map((request) => `import '${request}';`).join('\n');
  const importers = Object.keys(IMPORTERS).map((file) => [file, source]);
  const cwd = makeFolder({ ...MONOREPO, ...Object.fromEntries(importers) });
  const result = modlexIn(cwd, CHECK);
  assert.match(
    result.stderr,
    /^\d+ files read, 0 failed; the check failed: \d+ packages are not declared\n$/,
  );
  for (const [file, config] of Object.entries(IMPORTERS)) {
    const listed = undeclaredIn(result).filter((use) => use.file === file);
    assert.equal(
      listed.map((use) => use.specifier).sort(),
      packageRequestsByTypeScript(`${cwd}/${file}`, `${cwd}/${config}`).sort(),
      file,
    );
  }
});

test('components, stylesheets and assets use the aliases of the scripts beside them', () => {
  const files = {
    'tsconfig.json': json({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': withOptions({ baseUrl: 'src' }, { include: ['src/**/*.ts'] }),
    'src/a.vue': `<script>import 'parts/b.vue'; import 'parts/c.svg?raw'; import 'vue'</script>`,
    'src/d.scss': `@use '~parts/e'; @use '~bootstrap/f'; g { h: url(~parts/c.svg) }`,
    ...empty('src/parts/b.vue', 'src/parts/c.svg', 'src/parts/_e.scss'),
  };
  assert.equal(specifiersIn(modlex(files, CHECK)), ['~bootstrap/f', 'vue']);
});

test('a declared name stays a package, and --uses leaves an alias out', () => {
  const files = {
    'package.json': json({ dependencies: { declared: '1' } }),
    'tsconfig.json': withOptions({ baseUrl: '.' }),
    'a.ts': `import 'declared'; import 'lib/a'; import 'lib/generated'; import(\`lib/\${a}\`)`,
    ...empty('declared.ts', 'lib/a.ts'),
  };
  assert.is(modlex(files, ['--uses', 'declared', '.']).stdout, lines('a.ts:1:9 "declared"'));
  assert.is(modlex(files, ['--uses', 'lib', '.']).stdout, '');
});

test('--alias takes a name for a path, even a declared one, unless it leads to a package', () => {
  const files = {
    'package.json': json({ dependencies: { declared: '1' } }),
    'a.js': `import 'declared'; import 'parts/a'; import 'partsy'; import 'vue'`,
  };
  const aliases = ['declared=shim.js', 'parts=src/parts', 'vue=node_modules/vue/dist/vue.js'];
  const { stdout } = modlex(files, [
    '--packages',
    '--json',
    '.',
    ...aliases.map((one) => `--alias=${one}`),
  ]);
  assert.equal(stdout.match(/(?<="package":")[^"]+/g), ['partsy', 'vue']);
});

const PATHS = '"paths": { "lib/*": ["./lib/*"] }';
const OPTIONS = `"compilerOptions": { ${PATHS} }`;

for (const [fault, configs, cause] of [
  ['bad JSON', { 'base.json': `{ "a": 1\n ${OPTIONS}` }, 'base.json: bad JSON at 2:2'],
  ['a lost base', { 'base.json': `{ "extends": "./gone", ${OPTIONS} }` }, 'extend "./gone"'],
  [
    'a package that is not installed',
    { 'base.json': '{ "extends": ["./paths.json", "@a/b"] }', 'paths.json': `{ ${OPTIONS} }` },
    'base.json: cannot extend "@a/b"',
  ],
  [
    'fields of the wrong type',
    {
      'base.json': `{ "include": 1, "compilerOptions": { "baseUrl": [], "target": 5, ${PATHS} } }`,
    },
    'is not valid',
  ],
  [
    'bad patterns',
    {
      'base.json':
        '{ "compilerOptions": { "paths": { "*/*": [], "a": "b", "lib/*": ["lib/*"] } } }',
    },
    '"*/*" has more than one *',
  ],
  [
    'a base that is no object',
    { 'base.json': `{ "extends": "./list", ${OPTIONS} }`, 'list.json': '[]' },
    'list.json: it holds no object',
  ],
  [
    'a circle',
    {
      'base.json': '{ "extends": "./paths" }',
      'paths.json': `{ "extends": "./base", ${OPTIONS} }`,
    },
    'paths.json: cannot extend "./base"',
  ],
]) {
  test(`a config with ${fault} gives one notice, and the rest of it counts`, () => {
    const config = json({ extends: '../base.json' });
    const source = `import 'lib/a'; import 'b'`;
    const files = { 'a/tsconfig.json': config, 'b/tsconfig.json': config, 'lib/a.ts': '' };
    const result = modlex({ ...files, ...configs, 'a/a.ts': source, 'b/b.ts': source }, CHECK);
    assert.equal(specifiersIn(result), ['b', 'b']);
    const [notice, ...rest] = result.stderr.split('\n');
    assert.match(notice, cause);
    assert.equal(rest, ['3 files read, 0 failed; the check failed: 1 package is not declared', '']);
  });
}

test('a config in UTF-16 is read, and a lost reference is named', () => {
  const text = `\ufeff{ "references": [{ "path": "./gone" }], ${OPTIONS} }`;
  const files = { 'tsconfig.json': Buffer.from(text, 'utf16le'), 'lib/a.ts': `import 'lib/a'` };
  const { status, stderr } = modlex(files, CHECK);
  assert.is(status, 0);
  assert.match(stderr, /^tsconfig\.json: cannot refer to "\.\/gone".*\n1 file read/);
});

test('a config is read only for a name that is not declared', () => {
  const cwd = makeFolder({
    'package.json': json({ dependencies: { a: '1' } }),
    'tsconfig.json': 'broken',
    'a.js': `import 'a'; import 'fs'`,
    'b.js': `import 'b'`,
  });
  assert.is(modlexIn(cwd, ['--packages', 'a.js']).stderr, '');
  assert.match(modlexIn(cwd, ['--packages', 'b.js']).stderr, 'tsconfig.json: bad JSON');
});

test.run();
