// Projects that are set up by the files in the manual.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { toolPath } from '../../fixtures/packages.js';
import { runtimeCommands } from '../../fixtures/runtimes.js';
import { root } from '../../scripts/bundle.js';
import { codeBlocksOf } from '../support/markdown.js';
import { makeFolder, outputOf, run } from '../support/processes.js';
import { standInsFolder } from '../support/tarball.js';

export const COUNT_RUNS = ['--import', pathToFileURL(`${root}test/clients/count-runs.js`).href];

const LEXER_PAGE = 'src/stand-ins/README.md';

/** The blocks under a heading, by the file names after their fences. */
export function documentedFiles(heading, page = LEXER_PAGE) {
  const blocks = codeBlocksOf(page).filter((block) => block.heading === heading);
  assert.ok(blocks.length > 0, `${page} has no files under "${heading}"`);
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

function npm(version, heading, node = process.execPath) {
  const command = (...args) => [
    node,
    toolPath(`npm-${version}/bin/npm-cli.js`),
    ...args,
    ...NPM_FLAGS,
  ];
  return {
    heading,
    lockFile: 'package-lock.json',
    install: (fromLock) => command(fromLock ? 'ci' : 'install'),
    swap: command('update', 'es-module-lexer', 'cjs-module-lexer', 'precinct'),
    beforeGoingBack: ['sh', '-c', documentedFiles('Going back').npm],
    check: command('ls'),
    makesPathsRelative: version > 10,
  };
}

const PNPM_12 = toolPath('@pnpm/exe.linux-x64/pnpm');

function pnpm(...command) {
  return {
    heading: 'pnpm',
    lockFile: 'pnpm-lock.yaml',
    install: (fromLock) => [
      ...command,
      'install',
      '--prefer-offline',
      '--ignore-scripts',
      '--config.auto-install-peers=false',
      '--config.update-notifier=false',
      `--registry=${registry}`,
      fromLock ? '--frozen-lockfile' : '--no-frozen-lockfile',
    ],
  };
}

/** Each with its heading in the manual, and the commands for an install, and for the swap if others. */
export const MANAGERS = {
  'npm 12': npm(12, 'npm 11 and 12', runtimeCommands()['Node 26'][0]),
  'npm 11': npm(11, 'npm 11 and 12'),
  'npm 10': npm(10, 'npm 10'),
  'pnpm 12': { ...pnpm(PNPM_12), beforeGoingBack: [PNPM_12, 'clean', '--lockfile'] },
  'pnpm 10': pnpm(process.execPath, toolPath('pnpm/bin/pnpm.cjs')),
  'Yarn 1': {
    heading: 'Yarn 1',
    lockFile: 'yarn.lock',
    install: (fromLock, cwd) => [
      process.execPath,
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
    heading: 'Yarn 4',
    lockFile: 'yarn.lock',
    install: (fromLock) => [
      process.execPath,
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

function runAs(manager, [command, ...args], cwd) {
  outputOf(command, args, { cwd, env: { ...process.env, ...MANAGERS[manager].env } });
}

export function install(manager, cwd, fromLock = false) {
  runAs(manager, MANAGERS[manager].install(fromLock, cwd), cwd);
}

/** Returns a function that takes the lines out again. */
function addLines(manager, cwd, prefix, page) {
  const [[file, lines]] = Object.entries(documentedFiles(MANAGERS[manager].heading, page));
  const before = readFileSync(`${cwd}/${file}`, 'utf8');
  const added = lines.replaceAll('/project/', prefix);
  const merged = () => JSON.stringify({ ...JSON.parse(before), ...JSON.parse(added) });
  writeFileSync(`${cwd}/${file}`, file.endsWith('.json') ? merged() : `${before}\n${added}`);
  return () => writeFileSync(`${cwd}/${file}`, before);
}

/** Swaps the lexers of a project that is installed already. Returns a function that goes back. */
export function applyRecipe(manager, cwd, { page = LEXER_PAGE, tarballs = standInsFolder } = {}) {
  const { swap, beforeGoingBack, check, makesPathsRelative } = MANAGERS[manager];
  cpSync(tarballs, `${cwd}/vendor`, { recursive: true });
  const removeLines = addLines(manager, cwd, `${cwd}/`, page);
  if (swap) runAs(manager, swap, cwd);
  else install(manager, cwd);
  if (makesPathsRelative) addLines(manager, cwd, '', page);
  return () => {
    removeLines();
    if (beforeGoingBack) runAs(manager, beforeGoingBack, cwd);
    install(manager, cwd);
    if (check) runAs(manager, check, cwd);
  };
}

/** A new project that has the stand-ins from its first install. */
export function migratedProject(dependencies, files) {
  const cwd = makeFolder({ ...files, 'package.json': JSON.stringify({ dependencies }) });
  cpSync(standInsFolder, `${cwd}/vendor`, { recursive: true });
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
