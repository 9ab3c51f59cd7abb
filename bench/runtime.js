// The runtime that the benchmark times. It starts on the Node that runs npm, which also builds and
// checks the answers.

import { execFileSync, spawnSync } from 'node:child_process';
import { runtimeCommands } from '../fixtures/runtimes.js';
import { root } from '../scripts/bundle.js';
import { manifest } from '../scripts/manifest.js';

const { MODLEX_BENCH } = process.env;

/** @type {{ name: string, node: string, command: string[] }} */
export const runtime = MODLEX_BENCH
  ? JSON.parse(MODLEX_BENCH)
  : { name: `Node ${process.versions.node}`, node: process.execPath, command: [process.execPath] };

/**
 * Runs this program again on a pinned runtime and exits, unless this is that run.
 *
 * @param {string} name Such as `node-24` or `bun`.
 */
export function moveToRuntime(name) {
  if (MODLEX_BENCH) return;
  const pinned = Object.entries(runtimeCommands());
  const nameOf = (/** @type {string} */ title) => title.toLowerCase().replace(' ', '-');
  const [title, [executable]] = pinned.find(([title]) => nameOf(title) === name) ?? ['', []];
  if (!executable)
    throw new Error(`--runtime is one of ${pinned.map(([title]) => nameOf(title)).join(', ')}`);
  const flags = title === 'Deno' ? ['run', '--allow-all', '--no-lock'] : [];
  const moved = { name: title, node: process.execPath, command: [executable, ...flags] };
  const { status } = spawnSync(executable, [...flags, ...process.argv.slice(1)], {
    stdio: 'inherit',
    env: { ...process.env, MODLEX_BENCH: JSON.stringify(moved) },
  });
  process.exit(status ?? 1);
}

/** Loading certificates would add the same time to every program, and flatter the ratios. */
const { NODE_EXTRA_CA_CERTS: _, ...environment } = process.env;

export { environment };
export const COMMAND = `${root}${manifest.bin.modlex}`;

/**
 * Runs a program to its end on that runtime, and returns its output.
 *
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function runProgram(args, cwd) {
  const [executable, ...flags] = runtime.command;
  return execFileSync(executable, [...flags, ...args], {
    cwd,
    env: environment,
    stdio: 'pipe',
    maxBuffer: 1 << 30,
  });
}
