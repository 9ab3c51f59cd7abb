// What each format makes of the parts that the lexer has found. The rules of each stand together.

import { Format, Mode, PartKind } from '../../assembly/protocol.js';
import type { Reference } from '../types/inspect.js';
import type { Lang } from '../types/scan.js';

export interface Part {
  kind: PartKind;
  start: number;
  end: number;
  attributes: Record<string, string>;
  /** A script's `src`. It is `null` if that is empty or computed. */
  source: Reference | null | undefined;
}

/** JavaScript with the `<!--` comments of a page's classic script. */
export const CLASSIC = 'classic';

export interface FormatRules {
  /** `undefined` for a language that modlex does not read. */
  languageOf(part: Part, hasTypeScript: boolean): Lang | typeof CLASSIC | undefined;
  /** `Mode` bits for a script in plain JavaScript. */
  plainMode: number;
  /** Whether the part runs each time that the component is used, and not when its file loads. */
  runsLater?(part: Part): boolean;
  /** Names of attributes have no letter case, and any line end in a value is a line feed. */
  normalizesAttributes?: true;
  /** A script's `src` is read as the attributes of assets are. */
  hasUrlAttributes?: true;
  /** A script's `src` counts in any language. A browser fetches only that of a script that runs. */
  takesAnySource?: true;
  /** The content of a script with a `src` runs too. */
  runsContentWithSource?: true;
  dropsBlankScripts?: true;
  /** An asset that is not UTF-8 is an error. A page must still give its scripts to those who want no assets. */
  checksAssets?: true;
  /** A byte-order mark would be text, and hide what starts the first line. */
  skipsByteOrderMark?: true;
}

const CLASSIC_TYPE =
  /^((text|application)\/(x-)?(java|ecma)script|text\/(javascript1\.[0-5]|jscript|livescript))?$/;

function languageOfType({
  attributes: { type, language },
}: Part): 'js' | typeof CLASSIC | undefined {
  const essence = (type ?? (language ? `text/${language}` : '')).trim().toLowerCase();
  if (essence === 'module') return 'js';
  return CLASSIC_TYPE.test(essence) ? CLASSIC : undefined;
}

function languageOfLang({ attributes: { lang } }: Part): Lang | undefined {
  if (!lang) return 'js';
  if (lang === 'ts' || lang === 'tsx' || lang === 'jsx') return lang;
  if (/^([cm]ts|typescript)$/.test(lang)) return 'ts';
  return /^([cm]?js|javascript|babel|es6)$/.test(lang) ? 'js' : undefined;
}

const html: FormatRules = {
  languageOf: languageOfType,
  plainMode: 0,
  normalizesAttributes: true,
  hasUrlAttributes: true,
};

const vue: FormatRules = {
  languageOf: languageOfLang,
  runsLater: ({ attributes }) => 'setup' in attributes,
  // The plain scripts of Vue 2 often hold JSX.
  plainMode: Mode.Jsx | Mode.MayBeFlow,
  takesAnySource: true,
  dropsBlankScripts: true,
  hasUrlAttributes: true,
};

const svelte: FormatRules = {
  languageOf(part, hasTypeScript) {
    const lang = languageOfLang(part);
    return lang === 'js' && hasTypeScript ? 'ts' : lang;
  },
  runsLater: ({ attributes }) => !('module' in attributes || attributes.context === 'module'),
  plainMode: Mode.MayBeFlow,
  takesAnySource: true,
  runsContentWithSource: true,
};

const astro: FormatRules = {
  languageOf(part) {
    const { kind, attributes } = part;
    // Astro compiles only a script with no attributes, or with no other than `src`.
    const isCompiled =
      kind === PartKind.Frontmatter || Object.keys(attributes).every((name) => name === 'src');
    const lang = languageOfType(part);
    return lang && (isCompiled || attributes.lang === 'ts') ? 'ts' : lang;
  },
  runsLater: ({ kind }) => kind !== PartKind.Script && kind !== PartKind.SvgScript,
  plainMode: 0,
};

const mdx: FormatRules = { languageOf: () => 'jsx', plainMode: 0, skipsByteOrderMark: true };

const stylesheet: FormatRules = { checksAssets: true, languageOf: () => undefined, plainMode: 0 };

export const FORMAT_RULES: Readonly<Record<Format, FormatRules>> = {
  [Format.Html]: html,
  [Format.Vue]: vue,
  [Format.Svelte]: svelte,
  [Format.Astro]: astro,
  [Format.Mdx]: mdx,
  [Format.Css]: stylesheet,
  [Format.Scss]: stylesheet,
  [Format.Sass]: stylesheet,
  [Format.Less]: stylesheet,
};
