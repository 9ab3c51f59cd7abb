// The public types of `dependencies`.

import type { AssetKind, ReferenceKind } from './inspect.js';

/**
 * How a file depends on another. Later releases may add kinds, so give a `switch` a default.
 *
 * @example
 * dependencies(`export * from 'a'`)[0].kind; // 'reexport'
 */
export type DependencyKind =
  'import' | 'reexport' | 'dynamic' | 'dynamic-glob' | ReferenceKind | AssetKind;

/**
 * @example
 * const loaded = dependencies(source, { filename }).filter(({ typeOnly }) => !typeOnly);
 */
export interface Dependency {
  kind: DependencyKind;
  /** Decoded. For `'dynamic-glob'` it is the template's text, with `*` for each substitution. */
  specifier: string;
  /** Start of the text inside the quotes, the backticks or the `url()`. */
  start: number;
  end: number;
  /** Only a type checker needs it. */
  typeOnly: boolean;
  /** For `'call'`, the name from the option `calls`. For `'computed'`, that or the like of `'require'`. */
  callee?: string;
  /** For `'key'`, the name from the option `keys`. */
  key?: string;
  /** @internal For `'meta-glob'`: what all patterns of its call share. */
  globCall?: GlobCall;
  /** @internal It is an `import defer` or an `import source`, so its target does not run. */
  hasPhase?: true;
}

/** @internal */
export interface GlobCall {
  patterns: string[];
  base: string | undefined;
  /** The call has `eager: true`, and runs the files. The graph's scan sets this. */
  isEager?: boolean;
}
