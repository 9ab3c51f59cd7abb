// The migration page's recipes, in a workspace that already has two generations of the lexer.

import { readFileSync, rmSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { applyRecipe, install, MANAGERS, runTraced } from '../clients/projects.js';
import { makeFolder } from '../support/processes.js';

const LOCK_FILES = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml', Yarn: 'yarn.lock' };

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

for (const manager of Object.keys(MANAGERS)) {
  test(`${manager}: each tool runs on its own generation, also after a clean install`, () => {
    const cwd = makeFolder(WORKSPACE);
    const build = () => runTraced(cwd, ['app/build.mjs']);
    const onModlex = { printed: true, peers: ['es-module-lexer 1', 'es-module-lexer 2'] };
    install(manager, cwd);
    assert.equal(build(), { printed: true, peers: [] });

    applyRecipe(manager, cwd);
    assert.equal(build(), onModlex);
    const lock = readFileSync(`${cwd}/${LOCK_FILES[manager.split(' ')[0]]}`, 'utf8');
    assert.match(lock, 'modlex-es-module-lexer-2-');

    for (const folder of [cwd, `${cwd}/app`])
      rmSync(`${folder}/node_modules`, { recursive: true, force: true });
    install(manager, cwd, true);
    assert.equal(build(), onModlex);
  });
}

test.run();
