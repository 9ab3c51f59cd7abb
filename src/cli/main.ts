#!/usr/bin/env node
// The `modlex` command: reads, lexes and prints each input in turn.

import { HELP, type Options, readOptions, refuseUsage } from './arguments.js';
import { FileProblem } from './file-problem.js';
import { hasKnownType, InputSearch, isFolder } from './inputs.js';
import { formatProblem } from './problems.js';
import { Progress } from './progress.js';
import { readFile, readStandardInput } from './read.js';
import { reportFor } from './reports.js';
import { exitOnWriteErrors, FAILED, flush, print, printError, warn } from './terminal.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

async function readAll(options: Options): Promise<void> {
  const { paths, lang, check } = options;
  if (paths.length === 0 && process.stdin.isTTY) refuseUsage('name a file or a folder');
  const progress = new Progress(paths.some(isFolder));
  const search = new InputSearch();
  const report = await reportFor(options);
  for (const { name, origin, isRegular, problem } of await search.list(options)) {
    try {
      if (problem) throw problem;
      const bytes =
        origin === 'standard input' ? await readStandardInput() : readFile(name, isRegular);
      if (origin === 'named' && !lang && !hasKnownType(name))
        warn(`${name}: its type is unknown, so it is read as JavaScript; --lang chooses another`);
      // With no terminal, as in CI, a forgotten path would pass the check.
      if (check && paths.length === 0 && bytes.length === 0)
        refuseUsage('--check has nothing to read: name a file or a folder, or pass --git');
      const added = report.add(name, bytes);
      const output = added instanceof Promise ? await added : added;
      if (output && process.stdout.isTTY) progress.hide();
      if (output) await print(output);
      progress.count(false);
    } catch (error) {
      process.exitCode = FAILED;
      progress.hide();
      printError(
        formatProblem(name, error instanceof FileProblem ? error : new FileProblem(String(error))),
      );
      progress.count(true);
    }
  }
  progress.hide();
  if (report.hasFailed?.()) process.exitCode = FAILED;
  await print(report.finish?.() ?? []);
  flush();
  progress.finish(search.hasMetGitignore);
}

exitOnWriteErrors();
const options = readOptions();
if (options.help) process.stdout.write(HELP);
else if (options.version) process.stdout.write(`${PACKAGE_VERSION}\n`);
else await readAll(options);
