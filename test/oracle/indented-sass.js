// The assets of indented Sass: what `sass` asks an importer for, and what its output loads.

import { createRequire } from 'node:module';
import { packagePath } from '../../fixtures/packages.js';

/** It is slow to load, and few checks need it. */
const loadSass = () => createRequire(import.meta.url)(packagePath('sass'));

/** Every load is empty. Throws if `sass` rejects the source, with the loads so far in `asked`. */
export function compileIndented(source, asked) {
  const sass = loadSass();
  const importer = {
    canonicalize: (url) => asked.push(decodeURI(url)) && new URL(`test:${asked.length}`),
    load: () => ({ contents: '$setting: 0 !default;', syntax: 'scss' }),
  };
  const options = { syntax: 'indented', importer, charset: false, logger: sass.Logger.silent };
  return sass.compileString(source, options).css;
}

/**
 * `sass` gives no offsets, so each specifier is found by its text. One that the source does not
 * spell exactly once counts as computed. `null` if the source is not valid.
 */
export function expectedIndentedAssets(source, assetsOfCss) {
  const asked = [];
  let css;
  try {
    css = compileIndented(source, asked);
  } catch (error) {
    if (error instanceof loadSass().Exception) return null;
    throw error;
  }
  const written = assetsOfCss(css);
  if (!written) return null;
  const loads = asked.map((specifier) => ({ kind: 'style-import', specifier }));
  const byStart = new Map();
  for (const { kind, specifier } of [...loads, ...written]) {
    const start = source.indexOf(specifier);
    if (start >= 0 && start === source.lastIndexOf(specifier))
      byStart.set(start, { kind, specifier, start, end: start + specifier.length });
  }
  return [...byStart.values()].sort((first, second) => first.start - second.start);
}
