// The assets of a stylesheet, by the tools that people run.

import { compiledLess, compiledSass } from './styles/compiled.js';
import { loadsOfCss } from './styles/css.js';
import { loadsOfLess } from './styles/less-tree.js';
import { locate } from './styles/locate.js';
import { loadsOfSass } from './styles/sass-tree.js';

export const STYLE_FORMATS = ['css', 'scss', 'less', 'sass'];

const TREES = { css: loadsOfCss, scss: loadsOfSass, sass: loadsOfSass, less: loadsOfLess };
const COMPILERS = { css: loadsOfCss, scss: compiledSass, sass: compiledSass, less: compiledLess };

/**
 * `null` if the tool rejects the source. A real file is mostly a part that does not compile alone,
 * so its tree is read. With `compiles`, it is what the compiler loads, and what its output does.
 */
export function expectedStyleAssets(source, lang, compiles = false) {
  // The tools leave a byte-order mark out of their offsets.
  const mark = Number(source.startsWith('\ufeff'));
  const loads = (compiles ? COMPILERS : TREES)[lang](source.slice(mark), lang);
  const shifted = loads?.map((load) => ({
    ...load,
    from: load.from === undefined ? undefined : load.from + mark,
  }));
  return shifted ? locate(source, shifted) : null;
}
