// The one table of what the package is made of.

/**
 * The binaries, all compiled from `assembly/`. `defines` turn on its features, and `entries` add
 * to its exports.
 *
 * @type {Record<string, { defines: string[], entries: string[] }>}
 */
export const BINARIES = {
  lexer: { defines: [], entries: [] },
  inspect: { defines: ['MODLEX_INSPECT'], entries: ['assembly/split.ts'] },
  cjs: { defines: ['MODLEX_CJS'], entries: [] },
};

/**
 * @typedef {object} Entry
 * @property {string} name That of its file in `src/entries/`.
 * @property {string} [binary] What it inlines. One with none is a thin layer over `index`.
 * @property {boolean} hasTwin Whether it also comes with no WebAssembly, under `/js`.
 * @property {{ use: string, kib: number }} [budget] What these imports may add to a user's bundle.
 */

/** @type {Entry[]} */
export const ENTRIES = [
  { name: 'index', binary: 'lexer', hasTwin: true, budget: { use: 'init, parse', kib: 20 } },
  {
    name: 'inspect',
    binary: 'inspect',
    hasTwin: true,
    budget: { use: 'init, inspect, dependencies', kib: 45 },
  },
  { name: 'cjs', binary: 'cjs', hasTwin: true },
  { name: 'minimal', hasTwin: true },
  { name: 'v0', hasTwin: false },
  { name: 'v3', hasTwin: true },
];

export const FORMATS = /** @type {const} */ (['esm', 'cjs']);

/**
 * An entry and its twin, each with its subpath in the package and the name of its files.
 *
 * @param {Entry} entry
 */
export function formsOf({ name, hasTwin }) {
  const subpath = name === 'index' ? '' : `/${name}`;
  const twin = { subpath: `${subpath}/js`, file: name === 'index' ? 'js' : `${name}-js` };
  return [{ subpath, file: name, isTwin: false }, ...(hasTwin ? [{ ...twin, isTwin: true }] : [])];
}
