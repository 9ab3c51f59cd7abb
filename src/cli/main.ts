#!/usr/bin/env node
// The `modlex` command.

import { readOptions } from './arguments.js';
import { runOnFiles } from './files.js';
import { runOnGraph } from './graph/run.js';
import { HELP } from './help.js';
import { flush, print } from './terminal.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

async function main(): Promise<void> {
  const options = readOptions();
  if (options.help) print([HELP]);
  else if (options.version) print([`${PACKAGE_VERSION}\n`]);
  else await (options.question ? runOnGraph(options, options.question) : runOnFiles(options));
  flush();
  // All output is written, so the process need not wait for V8's background compilers.
  if (process.platform !== 'win32') process.exit();
}

main();
