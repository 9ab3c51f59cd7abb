// The public types of `parse`. Offsets count UTF-16 code units, and ends are exclusive.

/**
 * The form of an import, as `ImportSpecifier.t` reports it.
 *
 * @example
 * parse(`import('a')`)[0][0].t === ImportType.Dynamic; // true
 */
export enum ImportType {
  /** `import a from 'm'`, `import 'm'` and `export … from 'm'` */
  Static = 1,
  /** `import('m')` */
  Dynamic = 2,
  /** `import.meta` */
  ImportMeta = 3,
  /** `import source a from 'm'` */
  StaticSourcePhase = 4,
  /** `import.source('m')` */
  DynamicSourcePhase = 5,
  /** `import defer * as a from 'm'` */
  StaticDeferPhase = 6,
  /** `import.defer('m')` */
  DynamicDeferPhase = 7,
}

/**
 * A static import, an `export … from`, an `import()` or an `import.meta`.
 *
 * @example
 * parse(`import a from 'b'`)[0][0];
 * // { n: 'b', t: 1, s: 15, e: 16, ss: 0, se: 17, d: -1, a: -1, at: null }
 */
export interface ImportSpecifier {
  /** The decoded specifier. `undefined` for `import.meta`, and for an `import()` of no literal. */
  n: string | undefined;
  /** The form of the import. */
  t: ImportType;
  /** Start of the text inside the quotes, of the first argument, or of `import.meta`. */
  s: number;
  /** End of what `s` starts. */
  e: number;
  /** Start of the `import` or `export` keyword. */
  ss: number;
  /** After the closing quote, the `}` of the attributes, the `)`, or `meta`. Never a semicolon. */
  se: number;
  /** Offset of the `(` of a dynamic import; -1 for a static one and -2 for `import.meta`. */
  d: number;
  /** Offset of the attributes' `{`, or start of the second argument; -1 if there is none. */
  a: number;
  /** The decoded attributes of a static import, such as `[['type', 'json']]`, or `null`. */
  at: ReadonlyArray<readonly [key: string, value: string]> | null;
}

/**
 * One exported name.
 *
 * @example
 * parse(`export { a as b }`)[1][0];
 * // { n: 'b', s: 14, e: 15, ln: 'a', ls: 9, le: 10, ss: 0 }
 */
export interface ExportSpecifier {
  /** The decoded name. */
  n: string;
  /** Start of the name, with its quote if it is a string; or of the word `default`. */
  s: number;
  /** End of the name. */
  e: number;
  /** The local binding. `undefined` for `export … from`, and for a default that declares none. */
  ln: string | undefined;
  /** Start of the local binding, or -1. */
  ls: number;
  /** End of the local binding, or -1. */
  le: number;
  /** Offset of the `export` keyword. */
  ss: number;
}

/**
 * Records in source order. `facade` is true if the module only imports and lists or passes on
 * exports. `hasModuleSyntax` is true if it has an import or export declaration, or `import.meta`.
 *
 * @example
 * const [imports, exports, facade, hasModuleSyntax] = parse(`export * from 'a'`);
 */
export type ParseResult = [
  imports: ImportSpecifier[],
  exports: ExportSpecifier[],
  facade: boolean,
  hasModuleSyntax: boolean,
];
