// Projects that are set up by the files on the migration page.

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { toolPath } from '../../fixtures/packages.js';
import { root } from '../../scripts/bundle.js';
import { codeBlocksOf } from '../support/markdown.js';
import { makeFolder, outputOf } from '../support/processes.js';
import { tarball } from '../support/tarball.js';

export const COUNT_RUNS = ['--import', pathToFileURL(`${root}test/clients/count-runs.js`).href];
export const RECIPE = 'With npm, pnpm or yarn';

/** The blocks under a heading, by the file names after their fences. */
export function documentedFiles(heading) {
  const blocks = codeBlocksOf('docs/migration.md').filter((block) => block.heading === heading);
  assert.ok(blocks.length > 0, `the migration page has no files under "${heading}"`);
  return Object.fromEntries(blocks.map(({ info, code }) => [info.split(' ')[1], code]));
}

const registry = outputOf('npm', ['config', 'get', 'registry']).trim();
const NPM_FLAGS = ['--prefer-offline', '--no-audit', '--no-fund', '--legacy-peer-deps'];

/** For each package manager, its command and then the flags of an install from the lock file. */
const MANAGERS = {
  npm: (fromLock) => ['npm', fromLock ? 'ci' : 'install', ...NPM_FLAGS],
  pnpm: (fromLock) => [
    toolPath('.bin/pnpm'),
    'install',
    '--prefer-offline',
    '--config.auto-install-peers=false',
    '--config.update-notifier=false',
    fromLock ? '--frozen-lockfile' : '--no-frozen-lockfile',
  ],
  yarn: (fromLock, cwd) => [
    toolPath('.bin/yarn'),
    'install',
    '--ignore-engines',
    `--registry=${registry}`,
    // Yarn would serve an earlier tarball of the same name from its cache.
    `--cache-folder=${cwd}/.cache`,
    ...(fromLock ? ['--frozen-lockfile'] : []),
  ],
};

export function install(manager, cwd, fromLock = false) {
  const [command, ...args] = MANAGERS[manager](fromLock, cwd);
  outputOf(command, args, { cwd, env: { ...process.env, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' } });
}

/** An installed project with these dependencies, which does not have modlex yet. */
export function existingProject(manager, dependencies, files = {}) {
  const cwd = makeFolder({
    ...files,
    'package.json': JSON.stringify({ private: true, dependencies }),
  });
  install(manager, cwd);
  return cwd;
}

export function applyRecipe(manager, cwd) {
  const files = documentedFiles(RECIPE);
  const manifest = JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8'));
  for (const [key, added] of Object.entries(JSON.parse(files['package.json']))) {
    manifest[key] = { ...manifest[key], ...added };
  }
  writeFileSync(`${cwd}/package.json`, JSON.stringify(manifest));
  writeFileSync(`${cwd}/swap-lexers.cjs`, files['swap-lexers.cjs']);
  copyFileSync(tarball, `${cwd}/modlex-0.1.0.tgz`);
  install(manager, cwd);
  return cwd;
}

export function migratedProject(dependencies, files) {
  return applyRecipe('npm', existingProject('npm', dependencies, files));
}
