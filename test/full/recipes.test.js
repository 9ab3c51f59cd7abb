// The recipes of the stand-ins' README, in a workspace that already has two generations of the lexer.

import { appendFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { manifest } from '../../scripts/manifest.js';
import { applyRecipe, install, MANAGERS, runTraced } from '../clients/projects.js';
import { makeFolder, outputOf } from '../support/processes.js';
import { standInsFolder } from '../support/tarball.js';

const WORKSPACE = {
  'package.json': JSON.stringify({
    private: true,
    workspaces: ['app'],
    dependencies: { webpack: '5.105.0' },
  }),
  'pnpm-workspace.yaml': 'packages: [app]',
  'app/package.json': JSON.stringify({
    name: 'app',
    version: '1.0.0',
    dependencies: { 'rollup-plugin-esbuild': '6.2.1', esbuild: '0.28.2' },
  }),
  'app/dependency.js': 'export const a = 1, b = 2;',
  // webpack lexes the modules that a build depends on, and the plugin those that it bundles ahead.
  'app/build.mjs': `import { createRequire } from 'node:module';
    import { promisify } from 'node:util';
    const require = createRequire(import.meta.url);
    const FileSystemInfo = require('webpack/lib/FileSystemInfo');
    const info = new FileSystemInfo(require('webpack')({}).inputFileSystem, { logger: { log() {}, debug() {}, warn: console.warn } });
    const resolve = promisify(info.resolveBuildDependencies.bind(info));
    const { files } = await resolve(import.meta.dirname, ['./config.mjs']);
    const plugin = require('rollup-plugin-esbuild').default({
      optimizeDeps: { include: ['./dependency.js'], cwd: import.meta.dirname },
    });
    await plugin.buildStart();
    console.log(JSON.stringify([...files].some((file) => file.endsWith('imported.mjs'))));`,
  'app/config.mjs': `import './imported.mjs';`,
  'app/imported.mjs': '',
};

/** The tarballs of a later commit: the same names, and in one of them other code. */
function laterTarballs() {
  const cwd = makeFolder();
  const name = `modlex-es-module-lexer-2-${manifest.version}.tgz`;
  cpSync(standInsFolder, cwd, { recursive: true });
  outputOf('tar', ['-xzf', name], { cwd });
  for (const format of ['esm', 'cjs'])
    appendFileSync(
      `${cwd}/package/dist/${format}/index.js`,
      `;console.error('modlex is lexing for a later one')`,
    );
  outputOf('tar', ['-czf', name, 'package'], { cwd });
  rmSync(`${cwd}/package`, { recursive: true });
  return cwd;
}

for (const [manager, { lockFile }] of Object.entries(MANAGERS)) {
  test(`${manager}: the swap, a clean install, the way back and an upgrade`, () => {
    const cwd = makeFolder(WORKSPACE);
    const assertRunsOn = (...peers) =>
      assert.equal(runTraced(cwd, ['app/build.mjs']), { printed: true, peers });
    const lock = () => readFileSync(`${cwd}/${lockFile}`, 'utf8');
    install(manager, cwd);
    assertRunsOn();
    const stockLock = lock();

    const goBack = applyRecipe(manager, cwd);
    assertRunsOn('es-module-lexer 1', 'es-module-lexer 2');
    assert.match(lock(), 'modlex-es-module-lexer-2-');

    for (const folder of [cwd, `${cwd}/app`])
      rmSync(`${folder}/node_modules`, { recursive: true, force: true });
    install(manager, cwd, true);
    assertRunsOn('es-module-lexer 1', 'es-module-lexer 2');

    goBack();
    assertRunsOn();
    const integritiesIn = (text) =>
      [...new Set(text.match(/sha512-[\w+/=]+|checksum: .*/g))].sort();
    assert.equal(integritiesIn(lock()), integritiesIn(stockLock));

    // This is what `yarn cache clean` does.
    if (manager === 'Yarn 1') rmSync(`${cwd}/.cache`, { recursive: true });
    applyRecipe(manager, cwd, { tarballs: laterTarballs() });
    assertRunsOn('a later one', 'es-module-lexer 1', 'es-module-lexer 2');
  });
}

test.run();
