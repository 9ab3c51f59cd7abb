/**
 * The private option by which `modlex/v3` has `scan` read JavaScript and TypeScript at once, with
 * JavaScript winning wherever both fit. The symbol is a registered one because the two entries
 * are bundled apart.
 */
export const EITHER_LANGUAGE: unique symbol = /* @__PURE__ */ Symbol.for('modlex.eitherLanguage');
