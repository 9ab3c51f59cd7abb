// What a binary can do. These are constants, so the compiler leaves out all that a binary lacks.
// `scripts/targets.js` says which binary defines which name.

/** The debug binaries count their work, for the tests. */
export const COUNTS_WORK = isDefined(MODLEX_DEBUG);
