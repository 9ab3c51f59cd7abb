// Optimizes a release binary. AssemblyScript's own recipe copies so many functions into their
// callers that it costs kilobytes of the size budget, and it has no setting for that.

import binaryen from 'assemblyscript/binaryen';

/** Accessors and predicates are below this size. The source asks by name for any other copy. */
const INLINED_SIZE = 20;
/** V8 compiles a function at its first call, so these stay out of the main loop that calls them. */
const SELDOM_CALLED = [
  'readImportDeclaration',
  'readDeclarationWord',
  'readMember',
  'readClass',
  'readImportExpression',
  'readColon',
  'readAngleOperand',
  'readOperator',
  'readBinding',
  'closeFrame',
  'readEnum',
  'readFunction',
  'readList',
];
/** A running call stays in V8's baseline code, so a long skim gets faster only by calling this. */
const LOOP_BODY = 'countToStop';
const ROUNDS = 3;

export default class Optimize {
  /** @param {import('assemblyscript/binaryen').default.Module} module */
  afterCompile(module) {
    binaryen.setOptimizeLevel(3);
    binaryen.setShrinkLevel(2);
    binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
    binaryen.setOneCallerInlineMaxSize(-1);
    binaryen.setTrapsNeverHappen(true);
    binaryen.setDebugInfo(true);
    for (const name of [...SELDOM_CALLED, LOOP_BODY]) {
      binaryen.setPassArgument('no-inline', `*/${name}`);
      module.runPasses(['no-inline']);
    }
    for (let round = 0; round < ROUNDS; round++) {
      module.optimize();
      module.runPasses(['generate-global-effects']);
    }
  }
}
