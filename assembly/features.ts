// What a binary can do. These are constants, so the compiler leaves out all that a binary lacks.
// `scripts/targets.js` says which binary defines which name.

/** `modlex/inspect`: references, CommonJS, directives, Flow, and pages and components. */
export const INSPECTS = isDefined(MODLEX_INSPECT);

/** `modlex/cjs`: the patterns of cjs-module-lexer. */
export const MIMICS_CJS_LEXER = isDefined(MODLEX_CJS);

/** Both of those stop at `require` and `exports`, and match the tokens around them. */
export const READS_PHRASES = INSPECTS || MIMICS_CJS_LEXER;

/** The debug binaries count their work, for the tests. */
export const COUNTS_WORK = isDefined(MODLEX_DEBUG);
