// What `sass` and `less` load as they compile a source, and what their output loads. They give no
// offsets, so each specifier is found by its text, and the fuzzer's grammars number them all.

import { loadsOfCss } from './css.js';
import { tool } from './tools.js';

/** Any other is the value of a variable. */
const isNumbered = ({ specifier }) => /\d_/.test(specifier);

function withOutput(asked, css) {
  // A compiler leaves an `@import` where it is, but lightningcss takes one only at the start.
  const imports = [];
  const rest = css.replace(/^ *@import.*?;$/gims, (rule) => imports.push(rule) && '');
  const written = loadsOfCss(`${imports.join('\n')}\n${rest}`);
  return (
    written && [
      ...asked,
      ...written.filter(isNumbered).map(({ kind, specifier }) => ({ kind, specifier })),
    ]
  );
}

/** Every load is empty. Throws if `sass` rejects the source, with the loads so far in `asked`. */
export function compileSass(source, lang, asked) {
  const sass = tool('sass');
  const importer = {
    canonicalize: (url) => asked.push(decodeURI(url)) && new URL(`test:${asked.length}`),
    load: () => ({ contents: '$setting: 0 !default;', syntax: 'scss' }),
  };
  const syntax = lang === 'sass' ? 'indented' : 'scss';
  return sass.compileString(source, {
    syntax,
    importer,
    charset: false,
    logger: sass.Logger.silent,
  }).css;
}

export function compiledSass(source, lang) {
  const asked = [];
  let css;
  try {
    css = compileSass(source, lang, asked);
  } catch (error) {
    if (error instanceof tool('sass').Exception) return null;
    throw error;
  }
  // A module that is built in takes no importer, so it counts where `@use` names it.
  if (/^@use ['"]sass:meta/m.test(source)) asked.push('sass:meta');
  return withOutput(
    asked.map((specifier) => ({ kind: 'style-import', specifier })),
    css,
  );
}

/** Every load is empty, that of a `@plugin` too, so nothing is run. */
export function compiledLess(source) {
  const less = tool('less');
  const asked = [];
  const files = Object.assign(new less.FileManager(), {
    supports: () => true,
    supportsSync: () => true,
    loadFileSync(specifier, _folder, { rawBuffer }) {
      // Less keeps a space before the `)` of a URL, and then finds no file.
      asked.push({
        kind: rawBuffer ? 'style-url' : 'style-import',
        specifier: specifier.trimEnd(),
      });
      return { filename: `${asked.length}.less`, contents: '' };
    },
  });
  const plugins = [{ install: (_, manager) => manager.addFileManager(files) }];
  let css;
  // Where Less falls back on reading a value as text, it loops on a comment that never ends.
  less.render(`${source}\n/**/`, { plugins, syncImport: true }, (_, output) => {
    css = output?.css;
  });
  return css === undefined ? null : withOutput(asked, css);
}
