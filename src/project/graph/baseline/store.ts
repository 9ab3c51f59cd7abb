// Reads and writes the file of a baseline.

import { existsSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { decodeFile } from '../../files/encoding.js';
import { asFileProblem, FileProblem } from '../../files/file-problem.js';
import { readFile, reasonOf } from '../../files/read.js';
import { isFile } from '../../files/search.js';
import { type Baseline, emptyBaseline, parseBaseline } from './format.js';

/** A baseline that is only read may come from a pipe. One that is to be replaced must be a regular file. */
export function readBaseline(path: string, isReplaced: boolean): Baseline {
  try {
    if (isReplaced && !isFile(path)) throw new FileProblem('it is not a regular file');
    return parseBaseline(decodeFile(readFile(path)));
  } catch (error) {
    return { ...emptyBaseline(1), problem: asFileProblem(error) };
  }
}

/** Writes it whole or not at all. */
export function writeBaseline(path: string, text: string): FileProblem | undefined {
  const real = existsSync(path) ? realpathSync(path) : path;
  const draft = `${real}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, real);
    return undefined;
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    return new FileProblem(`cannot write: ${reasonOf(error)}`);
  }
}
