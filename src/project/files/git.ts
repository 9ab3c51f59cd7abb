// Asks git for the files that it tracks or would track.

import type { SpawnSyncReturns } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';

/** A repository's settings can name programs to run: a file monitor, and the helpers of a fetch. */
const SAFE_SETTINGS = ['-c', 'core.fsmonitor='];
const SAFE_VARIABLES = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
const LIST_FILES = ['ls-files', '--cached', '--others', '--exclude-standard', '-z'];
/** Git sets these for a hook, and would then take the searched folder for the top of the work tree. */
const WITHOUT_REPOSITORY = { GIT_DIR: undefined, GIT_INDEX_FILE: undefined };

function listFiles(folder: string, variables: NodeJS.ProcessEnv): SpawnSyncReturns<string> {
  // Starting programs takes Node some milliseconds to load.
  const { spawnSync }: typeof import('node:child_process') = createRequire(process.execPath)(
    'node:child_process',
  );
  return spawnSync('git', ['-C', resolve(folder), ...SAFE_SETTINGS, ...LIST_FILES], {
    // Windows would look for git in the current folder, which may be the project's.
    cwd: dirname(process.execPath),
    env: { ...process.env, ...variables, ...SAFE_VARIABLES },
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
}

/** The repository around the folder, unless the variables name a work tree or there is no other. */
function askRepository(folder: string): SpawnSyncReturns<string> {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (!GIT_WORK_TREE) {
    const around = listFiles(folder, WITHOUT_REPOSITORY);
    if (around.status === 0 || !GIT_DIR) return around;
  }
  return listFiles(folder, {
    GIT_DIR: GIT_DIR && resolve(GIT_DIR),
    GIT_WORK_TREE: resolve(GIT_WORK_TREE || '.'),
  });
}

/** Their paths from the folder, with slashes, in the order of a search by name. */
export function filesKnownToGit(folder: string): string[] {
  const { error, status, stdout, stderr } = askRepository(folder);
  if (error) throw new Error(`--git cannot run git: ${error.message}`);
  if (status !== 0) throw new Error(`--git failed: ${stderr.trim().split('\n')[0]}`);
  // A file in conflict is listed once for each side. A NUL sorts before any other character.
  return [...new Set(stdout.split('\0').slice(0, -1))]
    .map((path) => path.replaceAll('/', '\0'))
    .sort()
    .map((path) => path.replaceAll('\0', '/'));
}
