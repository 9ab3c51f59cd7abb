// Projects that are set up by the files on the migration page.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { toolPath } from '../../fixtures/packages.js';
import { root } from '../../scripts/bundle.js';
import { codeBlocksOf } from '../support/markdown.js';
import { makeFolder, outputOf, run } from '../support/processes.js';
import { standInsFolder } from '../support/tarball.js';

export const COUNT_RUNS = ['--import', pathToFileURL(`${root}test/clients/count-runs.js`).href];

/** The blocks under a heading, by the file names after their fences. */
export function documentedFiles(heading) {
  const blocks = codeBlocksOf('docs/migration.md').filter((block) => block.heading === heading);
  assert.ok(blocks.length > 0, `the migration page has no files under "${heading}"`);
  return Object.fromEntries(blocks.map(({ info, code }) => [info.split(' ')[1], code]));
}

const registry = outputOf('npm', ['config', 'get', 'registry']).trim();

const NPM_FLAGS = [
  '--prefer-offline',
  '--no-audit',
  '--no-fund',
  '--legacy-peer-deps',
  '--ignore-scripts',
];

function npm(version) {
  const command = (...args) => [toolPath(`npm-${version}/bin/npm-cli.js`), ...args, ...NPM_FLAGS];
  return {
    install: (fromLock) => command(fromLock ? 'ci' : 'install'),
    swap: command('update', 'es-module-lexer', 'cjs-module-lexer'),
  };
}

/** For each heading on the page, the arguments of Node for an install, and for the swap if others. */
export const MANAGERS = {
  'npm 11': { ...npm(11), makesPathsRelative: true },
  'npm 10': npm(10),
  pnpm: {
    install: (fromLock) => [
      toolPath('pnpm/bin/pnpm.cjs'),
      'install',
      '--prefer-offline',
      '--ignore-scripts',
      '--config.auto-install-peers=false',
      '--config.update-notifier=false',
      fromLock ? '--frozen-lockfile' : '--no-frozen-lockfile',
    ],
  },
  'Yarn 1': {
    install: (fromLock, cwd) => [
      toolPath('yarn/bin/yarn.js'),
      'install',
      '--ignore-engines',
      '--ignore-scripts',
      `--registry=${registry}`,
      // Yarn would serve an earlier tarball of the same name from its cache.
      `--cache-folder=${cwd}/.cache`,
      ...(fromLock ? ['--frozen-lockfile'] : []),
    ],
    env: { YARN_DISABLE_SELF_UPDATE_CHECK: 'true' },
  },
  'Yarn 4': {
    install: (fromLock) => [
      toolPath('yarn-4/bin/yarn.js'),
      'install',
      fromLock ? '--immutable' : '--no-immutable',
    ],
    env: {
      YARN_NODE_LINKER: 'node-modules',
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_ENABLE_TELEMETRY: 'false',
      YARN_ENABLE_SCRIPTS: 'false',
    },
  },
};

export function install(manager, cwd, fromLock = false) {
  const env = { ...process.env, ...MANAGERS[manager].env };
  outputOf(process.execPath, MANAGERS[manager].install(fromLock, cwd), { cwd, env });
}

function addLines(manager, cwd, prefix) {
  const lines = documentedFiles(manager)['package.json'].replaceAll('/project/', prefix);
  const manifest = JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8'));
  writeFileSync(`${cwd}/package.json`, JSON.stringify({ ...manifest, ...JSON.parse(lines) }));
  cpSync(standInsFolder, `${cwd}/vendor`, { recursive: true });
}

/** Swaps the lexers of a project that is installed already. */
export function applyRecipe(manager, cwd) {
  const { swap, makesPathsRelative } = MANAGERS[manager];
  addLines(manager, cwd, `${cwd}/`);
  if (swap) outputOf(process.execPath, swap, { cwd });
  else install(manager, cwd);
  if (makesPathsRelative) addLines(manager, cwd, '');
}

/** A new project that has the stand-ins from its first install. */
export function migratedProject(dependencies, files) {
  const cwd = makeFolder({ ...files, 'package.json': JSON.stringify({ dependencies }) });
  addLines('npm 11', cwd, '');
  install('npm 11', cwd);
  return cwd;
}

/** What Node prints as JSON with these arguments, and the peers that the stand-ins say they served. */
export function runTraced(cwd, args) {
  const env = { ...process.env, MODLEX_TRACE: '1' };
  const { status, stdout, stderr } = run(process.execPath, args, { cwd, env });
  assert.is(status, 0, stdout + stderr);
  const peers = new Set(stderr.match(/(?<=^modlex is lexing for ).*/gm));
  return { printed: JSON.parse(stdout), peers: [...peers].sort() };
}
