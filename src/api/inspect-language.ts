// How `inspect` picks a language.

import { Mode } from '../../assembly/protocol.js';
import type { InspectLang, MarkupLang } from '../types/inspect.js';
import type { Lang } from '../types/scan.js';
import { extensionOf, languageOfExtension, modeOf } from './language.js';

/** In the order of `Format`. */
export const MARKUP_LANGUAGES: readonly MarkupLang[] = ['html', 'vue', 'svelte', 'astro', 'mdx'];
export const INSPECT_LANGUAGES: readonly InspectLang[] = [
  'js',
  'jsx',
  'ts',
  'tsx',
  'flow',
  ...MARKUP_LANGUAGES,
];

/** JavaScript that may hold JSX, and is Flow if it says so. */
export const ANY_JAVASCRIPT = 'any';

/** Vite names a component's script `App.vue?vue&type=script&lang.ts`. */
const QUERY_LANGUAGE = /\?(?:.*&)?lang(\.[cm]?[jt]sx?)$/is;

/** The language that a file's name gives, or `undefined` for an extension that is not known. */
export function inspectLanguageOf(
  filename: string,
): InspectLang | typeof ANY_JAVASCRIPT | undefined {
  const hasQuery = filename.includes('?');
  if (!hasQuery && filename.endsWith('.js')) return ANY_JAVASCRIPT;
  const queried = hasQuery && QUERY_LANGUAGE.exec(filename.slice(filename.lastIndexOf('?')));
  const extension = extensionOf(queried ? queried[1] : filename);
  const lang = languageOfExtension(extension);
  if (lang) return lang === 'js' || lang === 'jsx' ? ANY_JAVASCRIPT : lang;
  if (extension === '.flow') return 'flow';
  return extension === '.htm'
    ? 'html'
    : MARKUP_LANGUAGES.find((markup) => extension === `.${markup}`);
}

/** The lexer's mode for a language that is not markup. Throws a `TypeError` for an unknown one. */
export function inspectModeOf(lang: Lang | 'flow'): number {
  if (lang === 'flow') return Mode.Jsx | Mode.Flow;
  if (INSPECT_LANGUAGES.includes(lang)) return modeOf(lang);
  throw new TypeError(
    `lang must be one of '${INSPECT_LANGUAGES.join("', '")}', not '${String(lang)}'`,
  );
}
