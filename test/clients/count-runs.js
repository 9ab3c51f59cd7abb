// Preloaded into a client, this counts the runs of modlex's Wasm in `globalThis.modlexRuns`.
// For other threads and processes, it also logs each run's bundle to the file in MODLEX_RUNS_LOG.

import { appendFileSync } from 'node:fs';

const log = process.env.MODLEX_RUNS_LOG;
globalThis.modlexRuns = 0;

WebAssembly.Instance = class extends WebAssembly.Instance {
  get exports() {
    const { lex, narrowUtf16 } = super.exports;
    if (!narrowUtf16) return super.exports;
    const bundle = /dist.(?:esm|cjs).(\w+)\.js/.exec(new Error().stack)?.[1];
    const countedLex = (...args) => {
      globalThis.modlexRuns++;
      if (log) appendFileSync(log, `${bundle}\n`);
      return lex(...args);
    };
    return { ...super.exports, lex: countedLex };
  }
};
