#!/usr/bin/env node
// Starts the command. Compiling it takes a tenth of a usual run, so the build keeps V8's bytecode.
// That fits only the V8 that has built it, and any other compiles the source.

import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

function readBytecode(): Buffer | undefined {
  try {
    return readFileSync(`${__dirname}/command.${process.versions.v8}.bytecode`);
  } catch {
    return undefined;
  }
}

const filename = `${__dirname}/command.js`;
// The build has made it ASCII, and a function.
const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: readBytecode(),
});
script.runInThisContext()(require, __dirname);
