// Asks git for the files that it tracks or would track, and for those that have changed.

import type { SpawnSyncReturns } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathFrom } from './paths.js';

/** A repository's settings can name programs to run: a file monitor, and the helpers of a fetch. */
const SAFE_SETTINGS = ['-c', 'core.fsmonitor='];
const SAFE_VARIABLES = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
const LIST_FILES = ['ls-files', '--cached', '--others', '--exclude-standard', '-z'];
/** Git sets these for a hook, and would then take the searched folder for the top of the work tree. */
const WITHOUT_REPOSITORY = { GIT_DIR: undefined, GIT_INDEX_FILE: undefined };

function runGit(
  folder: string,
  args: string[],
  variables: NodeJS.ProcessEnv,
): SpawnSyncReturns<string> {
  // The module is loaded only here, because loading it takes some milliseconds.
  const { spawnSync }: typeof import('node:child_process') = createRequire(process.execPath)(
    'node:child_process',
  );
  return spawnSync('git', ['-C', resolve(folder), ...SAFE_SETTINGS, ...args], {
    // Windows would look for git in the current folder, which may be the project's.
    cwd: dirname(process.execPath),
    env: { ...process.env, ...variables, ...SAFE_VARIABLES },
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
}

/**
 * Runs git in the repository around the folder. It uses the one that `GIT_DIR` names only if a work
 * tree is named too, or if there is no other.
 */
function askRepository(folder: string, args: string[]): SpawnSyncReturns<string> {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (!GIT_WORK_TREE) {
    const around = runGit(folder, args, WITHOUT_REPOSITORY);
    if (around.status === 0 || !GIT_DIR) return around;
  }
  return runGit(folder, args, {
    GIT_DIR: GIT_DIR && resolve(GIT_DIR),
    GIT_WORK_TREE: resolve(GIT_WORK_TREE || '.'),
  });
}

/**
 * Lists the files by their paths from the folder, in the order of a directory walk. Unsaved files
 * are included.
 */
export function filesKnownToGit(folder: string, unsaved: readonly string[]): string[] {
  const { error, status, stdout, stderr } = askRepository(folder, LIST_FILES);
  if (error) throw new Error(`--git cannot run git: ${error.message}`);
  if (status !== 0) throw new Error(`--git failed: ${stderr.trim().split('\n')[0]}`);
  // A file in conflict is listed once for each side. A NUL sorts before any other character.
  return [...new Set([...stdout.split('\0').slice(0, -1), ...unsaved])]
    .map((path) => path.replaceAll('/', '\0'))
    .sort()
    .map((path) => path.replaceAll('\0', '/'));
}

export class GitError extends Error {}

/**
 * Returns git's output, or `undefined` if git exits with 1, which means that it has found nothing.
 */
function answerOf(folder: string, args: string[]): string | undefined {
  const { error, status, stdout, stderr } = askRepository(folder, args);
  if (error) throw new GitError(`cannot run git: ${error.message}`);
  if (status === 0) return stdout;
  if (status === 1) return undefined;
  throw new GitError(`git has failed: ${stderr.trim().split('\n')[0]}`);
}

function outputOf(folder: string, args: string[]): string {
  const output = answerOf(folder, args);
  if (output === undefined) throw new GitError(`git has failed, at: ${args.join(' ')}`);
  return output;
}

function commitOf(ref: string, folder: string): string | undefined {
  if (ref.startsWith('-')) return undefined;
  return answerOf(folder, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`])?.trim();
}

/** Throws if something other than a fetch would make git know the ref. */
function explainUnknown(ref: string, folder: string): void {
  const [start, end] = ref.split(/\.{2,3}/);
  if (end !== undefined)
    throw new GitError(
      `'${ref}' is a range; give only its start, '${start}', which is compared with the work tree`,
    );
  const remotes = outputOf(folder, ['remote']).split('\n').filter(Boolean);
  const ofRemote = remotes
    .map((remote) => `${remote}/${ref}`)
    .find((name) => commitOf(name, folder));
  if (ofRemote) throw new GitError(`there is no local branch '${ref}'; use '${ofRemote}'`);
  if (remotes.length === 0)
    throw new GitError(`git does not know '${ref}', and there is no remote to fetch it from`);
}

function mergeBaseWith(written: string, folder: string): string {
  if (!commitOf('HEAD', folder))
    throw new GitError('the repository has no commit yet, so there is nothing to compare with');
  // The changes since a ref are those that git writes as `ref...HEAD`.
  const ref = written.replace(/\.{2,3}(?:HEAD)?$/, '');
  const commit = commitOf(ref, folder);
  const base = commit && answerOf(folder, ['merge-base', commit, 'HEAD']);
  if (base) return base.trim();
  if (!commit) explainUnknown(ref, folder);
  const isShallow = outputOf(folder, ['rev-parse', '--is-shallow-repository']).trim() === 'true';
  const fetch = `git fetch${isShallow ? ' --unshallow' : ''} origin '+refs/heads/*:refs/remotes/origin/*'`;
  if (!commit)
    throw new GitError(`git does not know '${ref}'; if the name is right, run: ${fetch}`);
  if (!isShallow) throw new GitError(`'${ref}' has no commit in common with HEAD`);
  throw new GitError(
    `this clone is too shallow to have the merge base with '${ref}'; run: ${fetch}`,
  );
}

/**
 * To compare a file, git runs the filters that the repository configures. These arguments disable
 * them.
 */
function withoutFilters(folder: string): string[] {
  const keys =
    answerOf(folder, ['config', '-z', '--name-only', '--get-regexp', '^filter\\.']) ?? '';
  return keys.split('\0').flatMap((key) => (key ? ['-c', `${key}=`] : []));
}

/**
 * The absolute path of each file that differs from the merge base with this ref: by a commit, in the
 * index, in the work tree, or by being new. A rename gives both names. It throws a `GitError`.
 */
export function filesChangedSince(ref: string, folder: string): string[] {
  const top = outputOf(folder, ['rev-parse', '--show-toplevel']).replace(/\n$/, '');
  const base = mergeBaseWith(ref, top);
  const diff = [
    ...withoutFilters(top),
    'diff',
    '--name-only',
    '--no-renames',
    '--no-ext-diff',
    '--ignore-submodules=none',
    '-z',
  ];
  const names = [
    [...diff, base, '--'],
    [...diff, '--cached', base, '--'],
    ['ls-files', '--others', '--exclude-standard', '-z'],
  ].flatMap((args) => outputOf(top, args).split('\0'));
  return [...new Set(names)]
    .filter((name) => name !== '' && !name.split('/').includes('node_modules'))
    .map((name) => pathFrom(top, name));
}
