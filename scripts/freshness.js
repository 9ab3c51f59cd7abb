// Spares a build whose inputs are as they were the last time.

import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { root } from './bundle.js';

const INPUTS = ['assembly', 'scripts', 'asconfig.json', 'package-lock.json'];

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isFile()
    ? [path]
    : readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(`${path}/${name}`));
}

/**
 * @param {string} name Tells this build's stamp from the others.
 * @param {string[]} paths What it reads beyond the tokenizer and the scripts, and what it writes.
 * @param {() => Promise<unknown>} build
 */
export async function buildIfStale(name, paths, build) {
  const digest = () => {
    const hash = createHash('sha256');
    for (const file of [...INPUTS, ...paths].flatMap((path) => filesIn(root + path)))
      hash.update(file).update(readFileSync(file));
    return hash.digest('hex');
  };
  const stamp = `${root}build/${name}.stamp`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest()) return;
  rmSync(stamp, { force: true });
  mkdirSync(`${root}build`, { recursive: true });
  await build();
  writeFileSync(stamp, digest());
}
