// The graph against Deno, Vite, Metro, and the configs that SvelteKit and Nuxt generate.

import { existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ensureFrameworks, importTool } from '../../fixtures/packages.js';
import { runtimeCommands } from '../../fixtures/runtimes.js';
import { createRandom } from '../fuzz/random.js';
import { typescript } from '../oracle/trees.js';
import { answersOf, empty, graphIn, importsOf, makeProject } from '../support/graphs.js';
import { outputOf } from '../support/processes.js';

const FRAMEWORKS = ensureFrameworks();
const env = { ...process.env, NUXT_TELEMETRY_DISABLED: '1', DENO_NO_UPDATE_CHECK: '1' };

const GENERATORS = {
  SvelteKit: {
    command: ['@sveltejs/kit/svelte-kit.js', 'sync'],
    config: 'tsconfig.json',
    importer: 'src/routes/+page.ts',
    aliased: ['$lib', '$lib/b', '$lib/b.js'],
    virtual: ['$app/environment', '$app/types', '$env/static/public', './$types'],
    files: {
      'package.json': { type: 'module', devDependencies: { '@sveltejs/kit': '^2.0.0' } },
      'svelte.config.js': 'export default {}',
      'tsconfig.json': { extends: './.svelte-kit/tsconfig.json' },
      'src/lib/index.ts': `import { B } from './b'`,
      'src/lib/b.ts': `import { type A } from '$lib'`,
    },
  },
  Nuxt: {
    command: ['nuxt/bin/nuxt.mjs', 'prepare'],
    config: '.nuxt/tsconfig.app.json',
    importer: 'app/main.ts',
    aliased: ['~/a', '@/b', '~~/a', '@@/shared/c', '#shared/c', '#server/d'],
    virtual: ['#imports', '#app', '#app/nuxt', '#components', '#build/fetch', '#vue-router'],
    files: {
      'package.json': { type: 'module', dependencies: { nuxt: '^4.0.0' } },
      'nuxt.config.ts': 'export default {}',
      'tsconfig.json': { files: [], references: [{ path: './.nuxt/tsconfig.app.json' }] },
      'app/app.vue': '<template />',
      'app/a.ts': `import { B } from './b'`,
      'app/b.ts': `import { type A } from '~/a'`,
      ...empty('a.ts', 'shared/c.ts', 'server/d.ts'),
    },
  },
};

for (const [name, { command, config, importer, aliased, virtual, files }] of Object.entries(
  GENERATORS,
)) {
  test(`${name}: a fresh clone has the edges that its generated config gives`, async () => {
    const cwd = makeProject({ ...files, [importer]: importsOf([...aliased, ...virtual]) });
    const fresh = await graphIn(cwd);
    assert.equal([fresh.problems, fresh.cycles().length], [[], 1]);

    symlinkSync(`${FRAMEWORKS}node_modules`, `${cwd}/node_modules`);
    outputOf(runtimeCommands()['Node 24'][0], [`node_modules/${command[0]}`, command[1]], {
      cwd,
      env,
    });
    const generated = await graphIn(cwd);
    assert.equal([[...generated.files], generated.cycles()], [[...fresh.files], fresh.cycles()]);

    const ts = typescript();
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: assert.unreachable };
    const { options } = ts.getParsedCommandLineOfConfigFile(`${cwd}/${config}`, {}, host);
    const resolve = (request) =>
      ts.resolveModuleName(request, `${cwd}/${importer}`, options, ts.sys);
    assert.equal(
      answersOf(fresh, importer),
      Object.fromEntries([
        ...aliased.map((one) => [one, relative(cwd, resolve(one).resolvedModule.resolvedFileName)]),
        ...virtual.map((one) => [one, 'virtual']),
      ]),
    );
  });
}

test('each import is where Deno finds it', async () => {
  const requests = ['@/a.ts', '@/deep/a.ts', 'one', 'near', '@w/lib', '@w/lib/b'];
  const says = 'export default import.meta.filename';
  const targets = ['src/a.ts', 'other/a.ts', 'one.ts', 'app/near.ts', 'lib/mod.ts', 'lib/b.ts'];
  const cwd = makeProject({
    'deno.json': {
      workspace: ['./app', './lib'],
      imports: { '@/': './src/', '@/deep/': './other/', one: './one.ts', near: './one.ts' },
    },
    'app/deno.jsonc': `{ /* A comment. */ "imports": { "near": "./near.ts" } }`,
    'lib/deno.json': { name: '@w/lib', exports: { '.': './mod.ts', './b': './b.ts' } },
    'app/main.ts': requests
      .map((one) => `console.log((await import('${one}')).default);`)
      .join('\n'),
    ...Object.fromEntries(targets.map((path) => [path, says])),
  });
  const [deno, ...flags] = runtimeCommands().Deno;
  const found = outputOf(deno, [...flags, 'app/main.ts'], { cwd, env })
    .trim()
    .split('\n');
  assert.equal(
    Object.values(answersOf(await graphIn(cwd), 'app/main.ts')),
    found.map((path) => relative(cwd, path)),
  );
});

test('each glob has the files that Vite gives it', async () => {
  const cwd = makeProject({
    'package.json': { type: 'module', imports: { '#lib/*': './src/lib/*' } },
    'src/main.js': `export default [
      import.meta.glob('#lib/*.js', { eager: true }),
      import.meta.glob(['./*.js', '!./b.js'], { eager: true, base: './lib' }),
      import.meta.glob('./*.js', { eager: true, base: '/top' }),
    ]`,
    ...Object.fromEntries(
      ['src/lib/a.js', 'src/lib/b.js', 'src/c.js', 'top/d.js'].map((path) => [
        path,
        `export default '${path}'`,
      ]),
    ),
  });
  const { createServer } = await importTool('vite');
  const server = await createServer({
    root: cwd,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null },
  });
  const { default: globs } = await server
    .ssrLoadModule('/src/main.js')
    .finally(() => server.close());
  const edges = (await graphIn(cwd)).files.get('src/main.js');
  assert.equal(
    edges.filter(({ specifier }) => specifier[0] !== '!').map(({ targets }) => targets),
    globs.map((modules) => Object.values(modules).map((module) => module.default)),
  );
});

function metroContext(originModulePath, preferNativePlatform) {
  const lookUp = (path) => statSync(path, { throwIfNoEntry: false });
  return {
    ...{
      originModulePath,
      preferNativePlatform,
      sourceExts: ['js', 'ts', 'tsx'],
      assetExts: new Set(),
    },
    mainFields: ['react-native', 'main'],
    redirectModulePath: (path) => path,
    doesFileExist: (path) => Boolean(lookUp(path)?.isFile()),
    fileSystemLookup: (path) =>
      lookUp(path)
        ? { exists: true, type: lookUp(path).isFile() ? 'f' : 'd', realPath: path }
        : { exists: false },
    getPackage: (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : null),
    getPackageForModule: () => null,
  };
}

test('an import stands for each file that Metro finds on some platform', async () => {
  const { resolve } = createRequire(FRAMEWORKS)('metro-resolver');
  let count = 0;
  for (let number = 0; number < 100; number++) {
    const { pick, oneIn } = createRandom(1, number);
    const [stem, extension] = [pick(['a', 'a/index']), pick(['.js', '.tsx'])];
    const names = ['', '.ios', '.android', '.native', '.web'].filter(() => oneIn(2));
    const cwd = makeProject({
      'package.json': { dependencies: { 'react-native': '*' } },
      'main.js': `import './a'`,
      ...empty(...names.map((name) => stem + name + extension)),
    });
    const found = ['ios', 'android', 'web', 'windows', null].flatMap((platform) => {
      try {
        const context = metroContext(`${cwd}/main.js`, platform !== 'web' && platform !== null);
        return relative(cwd, resolve(context, './a', platform).filePath);
      } catch {
        return [];
      }
    });
    assert.equal((await graphIn(cwd)).files.get('main.js')[0].targets, [...new Set(found)].sort());
    count += found.length;
  }
  assert.ok(count > 200);
});

test.run();
