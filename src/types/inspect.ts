// The public types of `inspect`, beyond those of `scan`.

import type { Lang, ScanResult } from './scan.js';

/**
 * A kind of file that holds scripts among other text.
 *
 * @example
 * inspect(`<script>import 'a'</script>`, { lang: 'vue' });
 */
export type MarkupLang = 'vue' | 'svelte' | 'astro' | 'mdx' | 'html';

/**
 * A kind of stylesheet. `'sass'` is the indented syntax.
 *
 * @example
 * inspect(`@use 'a';`, { lang: 'scss' });
 */
export type StyleLang = 'css' | 'scss' | 'sass' | 'less';

/**
 * A language that `inspect` reads. `'flow'` includes JSX.
 *
 * @example
 * inspect(`export type A = ?B`, { lang: 'flow' });
 */
export type InspectLang = Lang | 'flow' | MarkupLang | StyleLang;

/**
 * @example
 * inspect(source, { filename: 'App.vue' });
 */
export interface InspectOptions {
  /** Names the source in errors. Without `lang`, its extension picks the language. */
  filename?: string | undefined;
  /** With neither this nor a known extension, it is JavaScript that may hold JSX, or Flow. */
  lang?: InspectLang | undefined;
  /** Names of functions whose first argument is a dependency, such as `'jest.mock'`. */
  calls?: readonly string[] | undefined;
  /** Also report each load whose argument is no literal, with the kind `'computed'`. */
  computed?: boolean | undefined;
  /** Names of properties whose literal values are dependencies, such as `'templateUrl'`. */
  keys?: readonly string[] | undefined;
  /** For `inspect`: give each binding of an import `usedAsValue`. */
  uses?: boolean | undefined;
  /** For `inspect`: give the result `readsAtLoad`, exports `hoisted`, and each `require` `atLoad`. */
  atLoad?: boolean | undefined;
  /** @internal For the graph: adds `isEmptyList` to imports, and `globCall` and `hasPhase` to dependencies. */
  withGraphDetails?: boolean | undefined;
  /** @internal For the graph: gives the result `outline`. */
  outline?: boolean | undefined;
  /** @internal For the graph: the types that `emitDecoratorMetadata` emits are values too. */
  decoratorMetadata?: boolean | undefined;
  /** @internal With that: `A | null` does not emit `A`. */
  strictNullChecks?: boolean | undefined;
  /** For `inspect`: give the result `topLevelAwait`. */
  topLevelAwait?: boolean | undefined;
}

/**
 * @example
 * const { imports, references, commonjs } = inspect(source, { filename });
 */
export interface InspectResult extends ScanResult {
  /** The dependencies that `imports` does not hold, in source order. */
  references: Reference[];
  /** `null` for a file with module syntax, and for one that gives `exports` nothing. */
  commonjs: CommonjsExports | null;
  /** The values of the directive prologue, such as `'use client'`. */
  directives: string[];
  /** The parts of a page or a component that were read as code. */
  scripts: Script[];
  /** What a stylesheet, a page or a component loads besides scripts, in source order. */
  assets: Asset[];
  /** With that option: whether `await`, `for await` or `await using` stands outside every function. */
  topLevelAwait?: boolean;
  /** With the option `atLoad`: each place where an imported name is read while the module loads. */
  readsAtLoad?: ReadAtLoad[];
  /** @internal The entries of `Mode.Outline`, for each script of the file. */
  outline?: Int32Array[];
}

/**
 * Calls are not followed, and nor are scopes: a local name that shadows an import counts too.
 *
 * @example
 * inspect(`import * as a from 'a'; a.b; () => a.c`, { atLoad: true }).readsAtLoad;
 * // [{ localName: 'a', member: 'b', start: 24, end: 25 }]
 */
export interface ReadAtLoad {
  localName: string;
  /** The name after a `.` or `?.`, or `null` if none follows. */
  member: string | null;
  /** Start of the local name. */
  start: number;
  /** End of the local name. */
  end: number;
}

/**
 * Later releases may add kinds.
 *
 * @example
 * inspect(`require.resolve('a')`).references[0].kind; // 'require-resolve'
 */
export type ReferenceKind =
  | 'require'
  | 'require-resolve'
  | 'meta-resolve'
  | 'meta-glob'
  | 'url'
  | 'type'
  | 'jsdoc'
  | 'reference-path'
  | 'reference-types'
  | 'script'
  | 'call'
  | 'key'
  | 'computed';

/**
 * @example
 * inspect(`require('a')`).references; // [{ kind: 'require', specifier: 'a', start: 9, end: 10 }]
 */
export interface Reference {
  kind: ReferenceKind;
  /** Decoded. For `'computed'` it is the text that the argument starts with, if any. */
  specifier: string;
  /** Start of the text inside the quotes. */
  start: number;
  end: number;
  /** For `'call'`, the name from the option `calls`. For `'computed'`, that or the like of `'require'`. */
  callee?: string;
  /** For `'key'`, the name from the option `keys`. */
  key?: string;
  /** For `'require'`, with the option `atLoad`: whether it stands outside every function. */
  atLoad?: boolean;
}

/**
 * Later releases may add kinds.
 *
 * @example
 * inspect(`a { b: url(c.png) }`, { lang: 'css' }).assets[0].kind; // 'style-url'
 */
export type AssetKind = 'style-import' | 'style-url' | 'attribute';

/**
 * @example
 * inspect(`<img src="a.png">`, { lang: 'html' }).assets;
 * // [{ kind: 'attribute', specifier: 'a.png', start: 10, end: 15 }]
 */
export interface Asset {
  kind: AssetKind;
  /** With its CSS escapes or character references decoded. */
  specifier: string;
  /** Start of the text inside the quotes or the `url()`. */
  start: number;
  end: number;
}

/**
 * @example
 * inspect(`module.exports = { a: 1, ...require('b') }`).commonjs;
 * // { exports: ['a'], reexports: ['b'] }
 */
export interface CommonjsExports {
  /** Each name once, in source order. */
  exports: string[];
  /** The specifiers of the modules whose names it passes on. */
  reexports: string[];
}

/**
 * @example
 * inspect(`<script setup lang="ts">a</script>`, { lang: 'vue' }).scripts;
 * // [{ start: 24, end: 25, lang: 'ts', attributes: { setup: '', lang: 'ts' } }]
 */
export interface Script {
  /** Start of the code, without its tag or fence. */
  start: number;
  end: number;
  /** What the code was read as. */
  lang: Lang;
  /** The tag's attributes, decoded. A bare one is `''`. */
  attributes: Record<string, string>;
}
