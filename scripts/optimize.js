// Optimizes a release binary. AssemblyScript's own recipe copies so many functions into their
// callers that it costs kilobytes of the size budget, and it has no setting for that.

import binaryen from 'assemblyscript/binaryen';

/** Accessors and predicates are below this size. The source asks by name for any other copy. */
const INLINED_SIZE = Number(process.env.INL ?? 20);
const ROUNDS = 3;

export default class Optimize {
  /** @param {import('assemblyscript/binaryen').default.Module} module */
  afterCompile(module) {
    binaryen.setOptimizeLevel(3);
    binaryen.setShrinkLevel(1);
    binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
    binaryen.setOneCallerInlineMaxSize(Number(process.env.ONE ?? -1));
    binaryen.setTrapsNeverHappen(true);
    binaryen.setDebugInfo(true);
    for (let round = 0; round < ROUNDS; round++) module.optimize();
  }
}
