// A compiler transform that keeps Binaryen from copying cold functions into each of their callers,
// which would cost a kilobyte of the size budget. AssemblyScript has no decorator for that.

import binaryen from 'assemblyscript/binaryen';

const COLD_FUNCTIONS = ['fail', 'noteFailure', 'expect', 'growMemory', 'narrowUnit', 'hasLineEnd'];

export default class NoInline {
  /** @param {import('assemblyscript/binaryen').default.Module} module */
  afterCompile(module) {
    for (const name of COLD_FUNCTIONS) {
      binaryen.setPassArgument('no-inline', `*/${name}`);
      module.runPasses(['no-inline']);
    }
  }
}
