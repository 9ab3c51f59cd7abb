// A backend for the wrapper that runs the debug binary, whose failed assertions the loader turns
// into readable errors. `debug-builds.js` bundles it, and sets BINARY_PATH and SKIMS.

import { readFileSync } from 'node:fs';
import loader from '@assemblyscript/loader';
import { Failure, Header, Mode } from '../../assembly/protocol.ts';
import { counts } from './counts.js';

const compiled = new WebAssembly.Module(readFileSync(BINARY_PATH));

export function createLexer() {
  const { exports } = loader.instantiateSync(compiled);
  if (!SKIMS) exports.turnFiltersOff();
  const failed = () => new Int32Array(exports.memory.buffer)[Header.Failure] !== Failure.None;
  const failedModes = new Set();
  return {
    ...exports,
    split(...args) {
      const before = exports.reads.value;
      const status = exports.split(...args);
      counts.reads += exports.reads.value - before;
      return status;
    },
    lex(encoding, mode, ...range) {
      const before = [exports.reads.value, exports.recoveries.value];
      const status = exports.lex(encoding, SKIMS ? mode : mode | Mode.TokenizerOnly, ...range);
      counts.runs++;
      counts.reads += exports.reads.value - before[0];
      counts.recoveries += exports.recoveries.value - before[1];
      // A run that gives up for no reason would still get the right answer from the second run,
      // only slowly. Counting those keeps such a fault from hiding.
      if (!(mode & Mode.Again)) failedModes.clear();
      if (failed()) failedModes.add(mode | Mode.Again | Mode.TokenizerOnly);
      else if (failedModes.has(mode)) counts.needlessReruns++;
      return status;
    },
  };
}

export async function createLexerAsync() {
  return createLexer();
}
