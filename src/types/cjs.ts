/**
 * What Node finds in a CommonJS module.
 *
 * @example
 * parse(`exports.a = 1; __exportStar(require('b'))`); // { exports: ['a'], reexports: ['b'] }
 */
export interface Exports {
  exports: string[];
  /** The specifiers of the modules whose names it passes on. */
  reexports: string[];
}
