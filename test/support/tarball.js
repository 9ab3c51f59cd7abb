// The package as npm would publish it, and its stand-ins.

import { renameSync, rmSync } from 'node:fs';
import { root } from '../../scripts/bundle.js';
import { outputOf } from './processes.js';

export const tarball = `${root}build/modlex.tgz`;

export const standInsFolder = `${root}build/stand-ins`;

/** Some versions of npm rebuild `dist/` as they pack, so this must not run beside the tests. */
export function packTarballs() {
  rmSync(standInsFolder, { recursive: true, force: true });
  outputOf(process.execPath, ['scripts/pack-stand-ins.js', standInsFolder]);
  const printed = outputOf('npm', ['pack', '--ignore-scripts', '--pack-destination', 'build']);
  renameSync(`${root}build/${printed.trim().split('\n').at(-1)}`, tarball);
}

export function installIn(folder, ...args) {
  outputOf('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args], {
    cwd: folder,
  });
}
