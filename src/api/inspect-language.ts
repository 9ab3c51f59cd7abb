// How `inspect` and `dependencies` pick a language.

import { type Format, Mode } from '../../assembly/protocol.js';
import { modeOf } from '../engine/modes.js';
import type { InspectLang, MarkupLang, StyleLang } from '../types/inspect.js';
import type { Lang } from '../types/scan.js';
import { extensionOf, languageOfExtension } from './language.js';

export const STYLE_LANGUAGES: readonly StyleLang[] = ['css', 'scss', 'sass', 'less'];
export const MARKUP_LANGUAGES: readonly MarkupLang[] = ['html', 'vue', 'svelte', 'astro', 'mdx'];
/** In the order of `Format`. */
const FORMATS: readonly InspectLang[] = [...MARKUP_LANGUAGES, ...STYLE_LANGUAGES];
export const INSPECT_LANGUAGES: readonly InspectLang[] = [
  'js',
  'jsx',
  'ts',
  'tsx',
  'flow',
  ...FORMATS,
];

/** JavaScript that may hold JSX, and is Flow if it says so or has Flow's syntax. */
export const ANY_JAVASCRIPT = 'any';
export type Language = InspectLang | typeof ANY_JAVASCRIPT;

/** Vite names a part `App.vue?vue&type=script&lang.ts` or `index.html?html-proxy&index=0.js`. */
const PART_NAME = /[?&](?:lang|index=\d+)(\.(?:[cm]?[jt]sx?|s[ac]ss|less|(?:p|post)?css))$/i;

/** The language that a file's name gives, or `undefined` for an extension that is not known. */
export function inspectLanguageOf(filename: string): Language | undefined {
  const hasQuery = filename.includes('?');
  if (!hasQuery && filename.endsWith('.js')) return ANY_JAVASCRIPT;
  if (!hasQuery && filename.endsWith('.ts')) return 'ts';
  const extension = extensionOf((hasQuery && PART_NAME.exec(filename)?.[1]) || filename);
  const lang = languageOfExtension(extension);
  if (lang) return lang === 'js' || lang === 'jsx' ? ANY_JAVASCRIPT : lang;
  if (extension === '.flow') return 'flow';
  if (extension === '.htm') return 'html';
  if (extension === '.pcss' || extension === '.postcss') return 'css';
  return FORMATS[FORMATS.indexOf(extension.slice(1) as InspectLang)];
}

/** The format of a page, a component or a stylesheet. For code it is -1. */
export function formatOf(lang: Language): Format | -1 {
  return lang === ANY_JAVASCRIPT ? -1 : FORMATS.indexOf(lang);
}

/** The lexer's mode for a language that is code. Throws a `TypeError` for an unknown one. */
export function inspectModeOf(lang: Language): number {
  if (lang === ANY_JAVASCRIPT) return Mode.Jsx | Mode.MayBeFlow;
  if (lang === 'flow') return Mode.Jsx | Mode.Flow;
  if (INSPECT_LANGUAGES.includes(lang)) return modeOf(lang as Lang);
  throw new TypeError(
    `lang must be one of '${INSPECT_LANGUAGES.join("', '")}', not '${String(lang)}'`,
  );
}
