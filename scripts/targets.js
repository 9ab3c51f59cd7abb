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
 * @property {boolean} [readsFiles] It is a layer over `inspect` instead, and needs Node's modules.
 * @property {boolean} [isOneValue] It has only a default export, which `require` gives directly.
 * @property {boolean} hasTwin Whether it also comes with no WebAssembly, under `/js`.
 * @property {{ use: string, kib: number }} [budget] What these imports may add to a user's bundle.
 */

/** @type {Entry[]} */
export const ENTRIES = [
  { name: 'index', binary: 'lexer', hasTwin: true, budget: { use: 'init, parse', kib: 22 } },
  {
    name: 'inspect',
    binary: 'inspect',
    hasTwin: true,
    budget: { use: 'init, inspect, dependencies', kib: 64 },
  },
  { name: 'graph', readsFiles: true, hasTwin: false },
  { name: 'eslint', readsFiles: true, hasTwin: false, isOneValue: true },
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

/**
 * @typedef {object} StandIn
 * @property {string} peer
 * @property {number} generation
 * @property {Record<string, string>} entries The entry that serves each subpath of the peer.
 * @property {boolean} hasTwins Whether each subpath also comes under `/js`.
 */

/** @type {StandIn[]} */
export const STAND_INS = [
  { peer: 'es-module-lexer', generation: 0, entries: { '.': 'v0' }, hasTwins: true },
  { peer: 'es-module-lexer', generation: 1, entries: { '.': 'index' }, hasTwins: true },
  {
    peer: 'es-module-lexer',
    generation: 2,
    entries: { '.': 'index', './minimal': 'index' },
    hasTwins: true,
  },
  {
    peer: 'es-module-lexer',
    generation: 3,
    entries: { '.': 'v3', './minimal': 'minimal' },
    hasTwins: true,
  },
  { peer: 'cjs-module-lexer', generation: 1, entries: { '.': 'cjs' }, hasTwins: false },
  { peer: 'cjs-module-lexer', generation: 2, entries: { '.': 'cjs' }, hasTwins: false },
];

export const PRECINCT_GENERATIONS = /** @type {const} */ ([12, 13]);
