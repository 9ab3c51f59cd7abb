// Runs the `*.test.js` files of a folder, or the files named, and ends with `N passed, N failed`.
// With `--full`, no test leaves out any of its inputs.
//
// Each file has a process of its own. uvu alone would end with success if a file had no tests, or
// if a `before` hook threw.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

/** Only a guard against a hang. No test measures time. */
const FILE_TIMEOUT_MS = 15 * 60_000;

function listFiles(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => name.endsWith('.test.js'))
    .sort()
    .map((name) => join(path, name));
}

async function runFile(file) {
  const started = Date.now();
  const child = spawn(process.execPath, [file], { timeout: FILE_TIMEOUT_MS });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const [exitCode, signal] = await once(child, 'close');
  const summary = /Total: +(\d+)\n +Passed: +(\d+)/.exec(stripVTControlCharacters(output));
  const passed = Number(summary?.[2] ?? 0);
  const failed = Math.max(Number(summary?.[1] ?? 0) - passed, exitCode === 0 && passed > 0 ? 0 : 1);
  const seconds = Math.round((Date.now() - started) / 1000);
  if (failed === 0) console.log(`ok    ${file} (${passed}, ${seconds} s)`);
  else console.log(`FAIL  ${file} (${signal ?? `exit code ${exitCode}`})\n${output}`);
  return { passed, failed };
}

const paths = process.argv.slice(2).filter((argument) => argument !== '--full');
if (process.argv.includes('--full')) process.env.FULL_TESTS = '1';
const queue = paths.flatMap(listFiles);
const tally = { passed: 0, failed: 0 };

async function work() {
  while (queue.length > 0) {
    const { passed, failed } = await runFile(queue.shift());
    tally.passed += passed;
    tally.failed += failed;
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
