// How `inspect` and `dependencies` pick a language.

import { Format, Mode } from '../../assembly/protocol.js';
import { modeOf } from '../engine/modes.js';
import type { InspectLang } from '../types/inspect.js';
import { extensionOf } from './language.js';

export interface Language {
  /** The `Mode` bits for code. */
  mode: number;
  /** That of a page, a component or a stylesheet. */
  format: Format | undefined;
}

const code = (mode: number): Language => ({ mode, format: undefined });
const markup = (format: Format): Language => ({ mode: 0, format });

/** JavaScript that may hold JSX, and is Flow if it says so or has Flow's syntax. */
export const ANY_JAVASCRIPT: Language = code(Mode.Jsx | Mode.MayBeFlow);

export const LANGUAGES: Readonly<Record<InspectLang, Language>> = {
  js: code(modeOf('js')),
  jsx: code(modeOf('jsx')),
  ts: code(modeOf('ts')),
  tsx: code(modeOf('tsx')),
  flow: code(Mode.Jsx | Mode.Flow),
  html: markup(Format.Html),
  vue: markup(Format.Vue),
  svelte: markup(Format.Svelte),
  astro: markup(Format.Astro),
  mdx: markup(Format.Mdx),
  css: markup(Format.Css),
  scss: markup(Format.Scss),
  sass: markup(Format.Sass),
  less: markup(Format.Less),
};

/** The extensions that are not their language's name, or that stand for more than it does. */
const EXTENSIONS: Readonly<Record<string, Language | undefined>> = {
  '.js': ANY_JAVASCRIPT,
  '.jsx': ANY_JAVASCRIPT,
  '.mjs': ANY_JAVASCRIPT,
  '.cjs': ANY_JAVASCRIPT,
  '.mts': LANGUAGES.ts,
  '.cts': LANGUAGES.ts,
  '.htm': LANGUAGES.html,
  '.pcss': LANGUAGES.css,
  '.postcss': LANGUAGES.css,
};

/** Vite names a part `App.vue?vue&type=script&lang.ts` or `index.html?html-proxy&index=0.js`. */
const PART_NAME = /[?&](?:lang|index=\d+)(\.(?:[cm]?[jt]sx?|s[ac]ss|less|(?:p|post)?css))$/i;

function languageNamed(name: string): Language | undefined {
  return Object.hasOwn(LANGUAGES, name) ? LANGUAGES[name as InspectLang] : undefined;
}

/** The language that a file's name gives, or `undefined` for an extension that is not known. */
export function languageOfFile(filename: string): Language | undefined {
  const hasQuery = filename.includes('?');
  if (!hasQuery && filename.endsWith('.js')) return ANY_JAVASCRIPT;
  if (!hasQuery && filename.endsWith('.ts')) return LANGUAGES.ts;
  if (!hasQuery && filename.endsWith('.tsx')) return LANGUAGES.tsx;
  const extension = extensionOf((hasQuery && PART_NAME.exec(filename)?.[1]) || filename);
  return EXTENSIONS[extension] ?? languageNamed(extension.slice(1));
}

/** Throws a `TypeError` for an unknown `lang`. */
export function languageOf(lang: InspectLang | undefined, filename: string): Language {
  if (lang === undefined || lang === null) return languageOfFile(filename) ?? ANY_JAVASCRIPT;
  const language = languageNamed(lang);
  if (language) return language;
  const names = Object.keys(LANGUAGES).join("', '");
  throw new TypeError(`lang must be one of '${names}', not '${String(lang)}'`);
}
