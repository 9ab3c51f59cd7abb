#!/usr/bin/env node
// The `modlex` command: reads, lexes and prints each input in turn.

import { HELP, readOptions, refuseUsage } from './arguments.js';
import { compileExclusions } from './exclusions.js';
import { FileProblem } from './file-problem.js';
import { isFolder, listInputs, readInput, STANDARD_INPUT } from './inputs.js';
import { formatJson } from './json.js';
import { lexFile } from './lex.js';
import { formatListing } from './listing.js';
import { PackageTally } from './packages.js';
import { formatProblem } from './problems.js';
import { Progress } from './progress.js';
import { exitOnWriteErrors, FILE_FAILED, print } from './terminal.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

async function main(): Promise<void> {
  const { paths, exclude = [], lang, packages, json, help, version } = readOptions();
  if (help) return print([HELP]);
  if (version) return print([`${PACKAGE_VERSION}\n`]);
  if (paths.length === 0 && process.stdin.isTTY) refuseUsage('name a file or a folder');
  const progress = new Progress(paths.some(isFolder));
  const tally = new PackageTally();
  for (const input of listInputs(
    paths.length > 0 ? paths : [STANDARD_INPUT],
    compileExclusions(exclude),
  )) {
    const file = input.name;
    try {
      const { text, result } = lexFile(file, await readInput(input), lang);
      if (packages) {
        tally.add(file, result);
      } else {
        if (process.stdout.isTTY) progress.hide();
        await print(json ? formatJson({ file, ...result }) : formatListing(file, text, result));
      }
      progress.count(false);
    } catch (error) {
      process.exitCode = FILE_FAILED;
      const problem = error instanceof FileProblem ? error : new FileProblem(String(error));
      progress.hide();
      process.stderr.write(formatProblem(file, problem));
      progress.count(true);
    }
  }
  progress.hide();
  if (packages) await print(json ? tally.formatJson() : tally.formatListing());
  progress.finish();
}

exitOnWriteErrors();
await main();
