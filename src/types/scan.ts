// The public types of `scan`. Offsets count the UTF-16 code units of a string or the bytes of an
// array, and ends are exclusive.

/**
 * A language that `scan` reads.
 *
 * @example
 * scan(`export default <p />`, { lang: 'jsx' });
 */
export type Lang = 'js' | 'jsx' | 'ts' | 'tsx';

/**
 * @example
 * scan(source, { filename: '/src/App.tsx?v=2' }); // read as TSX
 */
export interface ScanOptions {
  /** Names the source in errors. Without `lang`, its extension picks the language. */
  filename?: string | undefined;
  /** With neither this nor a known extension, the language is `js`. */
  lang?: Lang | undefined;
}

/**
 * @example
 * const { imports, exports, facade, hasModuleSyntax } = scan(`export * from 'a'`);
 */
export interface ScanResult {
  /** In source order. */
  imports: Import[];
  /** In source order. */
  exports: Export[];
  /** Every top-level statement is an import, an export list, an `export … from`, or empty. */
  facade: boolean;
  /** There is an import or export declaration, or `import.meta`. `import()` does not count. */
  hasModuleSyntax: boolean;
}

/**
 * Any import. Narrow it by `type`.
 *
 * @example
 * const lazy = scan(source).imports.filter((record) => record.type === 'dynamic');
 */
export type Import = StaticImport | DynamicImport | ImportMetaRef;

/**
 * The word after `import` or `import.` that asks for a module before it is evaluated.
 *
 * @example
 * const [record] = scan(`import source a from './a.wasm'`).imports;
 * if (record.type === 'static') record.phase; // 'source'
 */
export type ImportPhase = 'source' | 'defer' | null;

interface ImportRanges {
  /** Start of the text inside the quotes, of the first argument, or of `import.meta`. */
  start: number;
  /** End of what `start` starts. */
  end: number;
  /** Start of the `import` or `export` keyword. */
  importStart: number;
  /** After the closing quote, the `}` of the attributes, the `)`, or `meta`. Never a semicolon. */
  importEnd: number;
}

/**
 * An import declaration, or the request that an `export … from` makes.
 *
 * @example
 * const [record] = scan(`import a from './a.json' with { type: 'json' }`).imports;
 * record.specifier; // './a.json'
 * if (record.type === 'static') record.attributes; // [['type', 'json']]
 */
export interface StaticImport extends ImportRanges {
  /** `'reexport-star'` for `export * from` with no `as`. */
  type: 'static' | 'reexport-star';
  /** Decoded. */
  specifier: string;
  phase: ImportPhase;
  /** Decoded, or `null` if there are none. */
  attributes: ReadonlyArray<readonly [key: string, value: string]> | null;
  /** Offset of the attributes' `{`, or -1. */
  attributesStart: number;
  /** The statement is an `import type` or an `export type … from`. */
  typeOnly: boolean;
  /** The names that it binds, in order. Empty for `import 'm'` and for `export … from`. */
  bindings: ImportBinding[];
  /** @internal It has `{}` and no name. */
  isEmptyList?: true;
}

/**
 * One name that an import binds.
 *
 * @example
 * const [record] = scan(`import { a as b } from 'c'`).imports;
 * if (record.type === 'static') record.bindings;
 * // [{ importName: 'a', localName: 'b', start: 9, end: 15, typeOnly: false }]
 */
export interface ImportBinding {
  /** `'default'` for a default import; `null` for a namespace, a source and `= require()`. */
  importName: string | null;
  localName: string;
  /** Start of the whole `a as b`, `* as b` or `type a`. */
  start: number;
  /** End of the local name. */
  end: number;
  /** It is under `import type`, or has its own `type`. */
  typeOnly: boolean;
  /**
   * With the option `uses` of `inspect`: whether the name stands where a value can. Scopes are not
   * followed, so a local name that shadows it counts too. `false` is always right.
   */
  usedAsValue?: boolean;
}

/**
 * An `import()`, `import.source()` or `import.defer()`.
 *
 * @example
 * const [record] = scan('import(`./pages/${name}.js`)').imports;
 * record.specifier; // './pages/*.js'
 * if (record.type === 'dynamic') record.glob; // true
 */
export interface DynamicImport extends ImportRanges {
  type: 'dynamic';
  /** The value of a literal, the glob of a template, or `undefined` for any other argument. */
  specifier: string | undefined;
  /** The specifier is a template's raw text, with `*` for a substitution and `\*` for a star. */
  glob: boolean;
  phase: ImportPhase;
  /** Offset of the `(`. */
  dynamicStart: number;
  /** The second argument is not read. */
  attributes: null;
  /** Start of the second argument, or -1. */
  attributesStart: number;
  /** It stands in a TypeScript type. Always false for `js` and `jsx`. */
  probablyTypeOnly: boolean;
}

/**
 * An `import.meta`.
 *
 * @example
 * const [record] = scan(`import.meta.hot?.accept()`).imports;
 * if (record.type === 'import-meta') record.member; // 'hot'
 */
export interface ImportMetaRef extends ImportRanges {
  type: 'import-meta';
  specifier: null;
  typeOnly: false;
  /** The name after `.` or `?.`, or `null` if none follows. */
  member: string | null;
}

/**
 * Any export. Narrow it by `type`.
 *
 * @example
 * const stars = scan(source).exports.filter((record) => record.type === 'reexport-all');
 */
export type Export = DirectExport | Reexport | ReexportAll;

interface ExportRanges {
  /** Start of the name (with its quote, if it is a string), of `default`, or of the `*`. */
  start: number;
  /** End of what `start` starts. */
  end: number;
  /** Offset of the `export` keyword. */
  exportStart: number;
  /** End of the statement, with its semicolon if it has one. */
  exportEnd: number;
  /** It is marked `type` or `declare`, or is a type alias or an interface. */
  typeOnly: boolean;
}

/**
 * An export of something that the module itself defines.
 *
 * @example
 * const [record] = scan(`export default function main() {}`).exports;
 * if (record.type === 'direct') [record.name, record.localName]; // ['default', 'main']
 */
export interface DirectExport extends ExportRanges {
  type: 'direct';
  /** Decoded. */
  name: string;
  /** `undefined` for a default that declares no name. */
  localName: string | undefined;
  /** Start of the local name, or -1. */
  localStart: number;
  /** End of the local name, or -1. */
  localEnd: number;
  /** With the option `atLoad` of `inspect`: it is a function declaration, set before any module runs. */
  hoisted?: boolean;
}

/**
 * An export of another module's name: with `from`, or by listing a binding that an import made.
 *
 * @example
 * const [record] = scan(`export { b as c }; import { a as b } from 'm'`).exports;
 * if (record.type === 'reexport') [record.name, record.importName, record.from]; // ['c', 'a', 'm']
 */
export interface Reexport extends ExportRanges {
  type: 'reexport';
  /** Decoded. */
  name: string;
  /** The name in the other module; `null` for a namespace or a source. */
  importName: string | null;
  /** Start of `importName`, or -1 if it is not written. */
  importNameStart: number;
  /** End of `importName`, or -1 if it is not written. */
  importNameEnd: number;
  /** The specifier of the other module. */
  from: string;
  /** The index in `imports` of the request for it. */
  importIndex: number;
}

/**
 * An `export * from` with no `as`.
 *
 * @example
 * const [record] = scan(`export * from 'm'`).exports;
 * if (record.type === 'reexport-all') record.from; // 'm'
 */
export interface ReexportAll extends ExportRanges {
  type: 'reexport-all';
  /** The specifier of the other module. */
  from: string;
  /** The index in `imports` of the request for it. */
  importIndex: number;
}
