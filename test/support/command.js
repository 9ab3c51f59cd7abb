// Runs the command in a folder of its own.

import { root } from '../../scripts/bundle.js';
import { makeFolder, run } from './processes.js';

export const COMMAND = `${root}dist/cjs/cli.js`;

export function modlexIn(cwd, args, input = '') {
  return run(process.execPath, [COMMAND, ...args], { cwd, input });
}

export function modlex(files, args, input) {
  return modlexIn(makeFolder(files), args, input);
}

export const lines = (...rows) => `${rows.join('\n')}\n`;

/** What a run with `--json` has printed. */
export const rowsOf = ({ stdout }) => stdout.split('\n').filter(Boolean).map(JSON.parse);
