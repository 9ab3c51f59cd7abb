// Builds another commit, so that the benchmark can time it beside the working tree.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { ensureInstalled } from '../fixtures/packages.js';
import { root } from '../scripts/bundle.js';
import { runtime } from './runtime.js';

/**
 * Each commit is built once, by its own scripts and with the packages of its own lock.
 *
 * @param {string} revision Anything that git takes for a commit.
 * @returns {string} The folder of its ES modules, with a separator at the end.
 */
export function buildCommit(revision) {
  const git = (/** @type {string[]} */ ...args) =>
    execFileSync('git', args, { cwd: root, maxBuffer: 1 << 28, stdio: 'pipe' });
  const commit = String(git('rev-parse', '--verify', `${revision}^{commit}`)).trim();
  const folder = `${root}build/commits/${commit}`;
  if (!existsSync(`${folder}/.built`)) {
    console.error(`Building ${revision} …`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x'], { cwd: folder, input: git('archive', commit) });
    ensureInstalled(`${folder}/`);
    execFileSync(runtime.node, ['scripts/build.js'], { cwd: folder, stdio: 'pipe' });
    writeFileSync(`${folder}/.built`, '');
  }
  return `${folder}/dist/esm/`;
}
