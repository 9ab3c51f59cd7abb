// Optimizes a release binary for a first pass. V8 compiles a function at its first call, and again,
// on another core, once it is hot. AssemblyScript's own recipe copies and merges so many functions
// that both take long, and it has no setting for that.

import { FunctionDeclaration, Node } from 'assemblyscript';
import binaryen from 'assemblyscript/binaryen';

/** Accessors are below this size. Any other function is copied only where the source asks. */
const INLINED_SIZE = 10;
/** The small functions of the hot loops, which Node 20's V8 would not put in line. */
const ALWAYS_INLINED = [
  ...[
    'isOpeningBracket',
    'isClosingBracket',
    'isLineEnd',
    'isTagNameChar',
    'isMarkupSpace',
    'isNewline',
    'inLowerCase',
    'skipSpaces',
    'slotFor',
  ],
  ...['isCode', 'standsAlone', 'enterLevel', 'leaveLevel', 'setSecondRange', 'isExportKind'],
];
const ROUNDS = 3;

/**
 * Marks these functions `@inline`, which the linter could not parse in the source.
 *
 * @param {import('assemblyscript').Source[]} sources
 * @param {string[]} names
 */
export function markInline(sources, names) {
  const functions = sources
    .flatMap(({ isLibrary, statements }) => (isLibrary ? [] : statements))
    .filter((statement) => statement instanceof FunctionDeclaration);
  for (const name of names) {
    const declaration = functions.find((candidate) => candidate.name.text === name);
    if (!declaration) throw new Error(`scripts/optimize.js names ${name}, which is no function`);
    const { range } = declaration;
    const decorator = Node.createIdentifierExpression('inline', range);
    declaration.decorators = [Node.createDecorator(decorator, null, range)];
  }
}

/**
 * AssemblyScript gives each literal a data segment, whose header is as long as the literal and
 * does not compress. This makes them one, which the optimizer cuts again at long runs of zeros.
 *
 * @param {any} module Binaryen's types lack `getDataSegmentInfo`.
 */
function joinDataSegments(module) {
  /** @type {{ offset: number, data: ArrayBuffer }[]} */
  const segments = Array.from({ length: module.getNumDataSegments() }, (_, index) =>
    module.getDataSegmentInfo(module.getDataSegmentByIndex(index)),
  );
  const image = new Uint8Array(
    Math.max(...segments.map(({ offset, data }) => offset + data.byteLength)),
  );
  for (const { offset, data } of segments) image.set(new Uint8Array(data), offset);
  const { initial, max = -1 } = module.getMemoryInfo();
  module.setMemory(initial, max, null, [{ offset: module.i32.const(0), data: image }]);
}

export default class Optimize {
  /** @param {import('assemblyscript').Parser} parser */
  afterParse({ sources }) {
    markInline(sources, ALWAYS_INLINED);
  }

  /** @param {import('assemblyscript/binaryen').default.Module} module */
  afterCompile(module) {
    joinDataSegments(module);
    binaryen.setOptimizeLevel(3);
    binaryen.setShrinkLevel(2);
    binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
    // A running call stays in V8's baseline code, so a hot loop's body has to be a call of its own.
    binaryen.setOneCallerInlineMaxSize(INLINED_SIZE);
    binaryen.setTrapsNeverHappen(true);
    binaryen.setDebugInfo(true);
    for (let round = 0; round < ROUNDS; round++) {
      module.optimize();
      module.runPasses(['generate-global-effects']);
    }
  }
}
