#!/usr/bin/env node
// The `modlex` command.

import { readOptions } from './arguments.js';
import { runOnFiles } from './files.js';
import { runOnGraph } from './graph/run.js';
import { HELP } from './help.js';
import { exitOnWriteErrors } from './terminal.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

exitOnWriteErrors();
const options = readOptions();
if (options.help) process.stdout.write(HELP);
else if (options.version) process.stdout.write(`${PACKAGE_VERSION}\n`);
else await (options.question ? runOnGraph(options, options.question) : runOnFiles(options));
