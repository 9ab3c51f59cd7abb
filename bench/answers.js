// The sets of files. A wrong answer is not worth timing, so each is checked first.

import { execFileSync } from 'node:child_process';
import { commonjsSamples, markupSets, sampleSets, styleSets } from '../fixtures/samples.js';
import { root } from '../scripts/bundle.js';
import { runtime } from './runtime.js';

/** The worst case for `dependencies`, which then has to read everything. */
function withImportLast() {
  // A joined string is flat, as one from a file is.
  return sampleSets
    .small()
    .map((sample) => ({ ...sample, source: [sample.source, `import 'last';\n`].join('\n') }));
}

/** Each set's title, and its reader. */
export const SETS = /** @type {const} */ ({
  bundles: ['bundles', sampleSets.bundles],
  otherBundles: ['other bundles', sampleSets.otherBundles],
  small: ['small modules', sampleSets.small],
  short: ['short modules', sampleSets.short],
  ts: ['.ts', sampleSets.ts],
  appTs: ['.ts of apps', sampleSets.appTs],
  declarations: ['.d.ts', sampleSets.declarations],
  tsx: ['.tsx of libraries', sampleSets.tsx],
  appTsx: ['.tsx of an app', sampleSets.appTsx],
  jsx: ['.jsx', sampleSets.jsx],
  commonjs: ['CommonJS', commonjsSamples],
  vue: ['Vue', markupSets.vue],
  svelte: ['Svelte', markupSets.svelte],
  css: ['CSS', styleSets.css],
  scss: ['SCSS', styleSets.scss],
  importLast: ['an import on the last line', withImportLast],
});

/** @typedef {keyof typeof SETS} SetName */

/** @type {Set<SetName>} */
const checkedSets = new Set();

/**
 * The check has a process of its own, since the oracles' garbage would slow all that follows.
 *
 * @param {SetName} set
 * @returns {import('./contenders.js').Input[]}
 */
export function checkedInputs(set) {
  if (!checkedSets.has(set)) {
    execFileSync(runtime.node, [`${root}bench/check-set.js`, set], { stdio: 'inherit' });
  }
  checkedSets.add(set);
  // A spread would give each input a hidden class of its own, and slow every contender's call.
  return SETS[set]
    [1]()
    .map(({ name, source, lang }) => ({ name, source, lang, bytes: Buffer.from(source) }));
}
