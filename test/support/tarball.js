// The package as npm would publish it.

import { renameSync } from 'node:fs';
import { root } from '../../scripts/bundle.js';
import { outputOf } from './processes.js';

export const tarball = `${root}build/modlex.tgz`;

/** Some versions of npm rebuild `dist/` as they pack, so this must not run beside the tests. */
export function packTarball() {
  const printed = outputOf('npm', ['pack', '--ignore-scripts', '--pack-destination', 'build']);
  renameSync(`${root}build/${printed.trim().split('\n').at(-1)}`, tarball);
}

export function installIn(folder, ...args) {
  outputOf('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args], {
    cwd: folder,
  });
}
