// Reads and writes the file of a baseline.

import { existsSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { decodeFile } from '../../files/encoding.js';
import { asFileProblem, FileProblem } from '../../files/file-problem.js';
import { readFile, reasonOf } from '../../files/read.js';
import { isFile } from '../../files/search.js';
import { type Baseline, parseBaseline } from './format.js';

export function readBaseline(path: string): Baseline {
  try {
    return parseBaseline(decodeFile(readFile(path)));
  } catch (error) {
    return { version: 1, edges: [], problem: asFileProblem(error) };
  }
}

/** Writes it whole or not at all, and never over a file that is no sound baseline. */
export function writeBaseline(path: string, text: string): FileProblem | undefined {
  const exists = existsSync(path);
  if (exists && !isFile(path)) return new FileProblem('it is no regular file');
  const { problem } = exists ? readBaseline(path) : { problem: undefined };
  if (problem) return problem;
  const real = exists ? realpathSync(path) : path;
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
