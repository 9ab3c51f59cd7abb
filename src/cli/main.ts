#!/usr/bin/env node
// The `modlex` command: reads, lexes and prints each input in turn.

import { HELP, readOptions, refuseUsage } from './arguments.js';
import { FileProblem } from './file-problem.js';
import { listInputs, readInput, STANDARD_INPUT } from './inputs.js';
import { formatJson } from './json.js';
import { lexFile } from './lex.js';
import { formatListing } from './listing.js';
import { formatProblem } from './problems.js';
import { exitOnWriteErrors, FILE_FAILED, print } from './terminal.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

async function main(): Promise<void> {
  const { paths, lang, json, help, version } = readOptions();
  if (help) return print([HELP]);
  if (version) return print([`${PACKAGE_VERSION}\n`]);
  if (paths.length === 0 && process.stdin.isTTY) refuseUsage('name a file or a folder');
  for (const input of listInputs(paths.length > 0 ? paths : [STANDARD_INPUT])) {
    const file = input.name;
    try {
      const { text, result } = lexFile(file, await readInput(input), lang);
      await print(json ? formatJson({ file, ...result }) : [formatListing(file, text, result)]);
    } catch (error) {
      process.exitCode = FILE_FAILED;
      const problem = error instanceof FileProblem ? error : new FileProblem(String(error));
      process.stderr.write(formatProblem(file, problem));
    }
  }
}

exitOnWriteErrors();
await main();
