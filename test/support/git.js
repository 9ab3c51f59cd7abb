// Real repositories, whatever the machine's own settings for git are.

import { existsSync } from 'node:fs';
import { outputOf } from './processes.js';

const SETTINGS = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];

export function gitIn(cwd, ...args) {
  return outputOf('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], { cwd });
}

/** The first commit also makes the repository, on the branch `main`. */
export function commitAll(cwd) {
  if (!existsSync(`${cwd}/.git`)) gitIn(cwd, 'init', '--initial-branch', 'main');
  gitIn(cwd, 'add', '--all');
  gitIn(cwd, 'commit', '--message', 'Change');
}
