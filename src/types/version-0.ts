// The records of es-module-lexer 0.

/**
 * An import as es-module-lexer 0.9.3 reports it.
 *
 * @example
 * parse(`import a from 'b'`)[0][0]; // { n: 'b', s: 15, e: 16, ss: 0, se: 17, d: -1, a: -1 }
 */
export interface ImportSpecifier {
  /** The decoded specifier, if it is a string. A template does not count. */
  n: string | undefined;
  /** Start of the text inside the quotes; for a dynamic import, just after the `(`. */
  s: number;
  /** End of that text; for a dynamic import, the comma after a string, or else the `)`. */
  e: number;
  /** Start of the `import` or `export` keyword. */
  ss: number;
  /** End of the statement; for a dynamic import, the offset of the `)`. */
  se: number;
  /** Start of a dynamic import; -1 for a static one and -2 for `import.meta`. */
  d: number;
  /** Start of the attributes, or of the argument after a string; -1 if there is none. */
  a: number;
}

export type Version0Result = [imports: ImportSpecifier[], exportNames: string[], facade: boolean];
