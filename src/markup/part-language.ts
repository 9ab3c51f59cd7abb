// The language of each part of a page or a component.

import { Format, Header, PartKind } from '../../assembly/protocol.js';
import type { Lang } from '../types/scan.js';
import type { Part } from './parts.js';

/** JavaScript with the `<!--` comments of a page's classic script. */
export const CLASSIC = 'classic';

const CLASSIC_TYPE =
  /^((text|application)\/(x-)?(java|ecma)script|text\/(javascript1\.[0-5]|jscript|livescript))?$/;

/** `undefined` for a language that modlex does not read. */
export function languageOfPart(
  { kind, attributes }: Part,
  format: Format,
  isTypeScript: boolean,
): Lang | typeof CLASSIC | undefined {
  if (format === Format.Mdx) return 'jsx';
  if (format === Format.Html) return languageOfType(attributes);
  if (format === Format.Astro) {
    // Astro compiles only a script with no attributes, or with no other than `src`.
    const isCompiled =
      kind === PartKind.Frontmatter || Object.keys(attributes).every((name) => name === 'src');
    const lang = languageOfType(attributes);
    return lang && (isCompiled || attributes.lang === 'ts') ? 'ts' : lang;
  }
  const { lang } = attributes;
  if (lang === 'ts' || lang === 'typescript') return 'ts';
  if (lang === 'tsx' || lang === 'jsx') return lang;
  if (lang && lang !== 'js' && lang !== 'javascript') return;
  return isTypeScript ? 'ts' : 'js';
}

function languageOfType({ type, language }: Part['attributes']): 'js' | typeof CLASSIC | undefined {
  const essence = (type ?? (language ? `text/${language}` : '')).trim().toLowerCase();
  if (essence === 'module') return 'js';
  return CLASSIC_TYPE.test(essence) ? CLASSIC : undefined;
}

/** The language that a part has turned out to have, given the header of its run. */
export function reportedLanguage(
  lang: Lang | typeof CLASSIC,
  format: Format,
  words: Int32Array,
): Lang {
  if (lang === CLASSIC) return 'js';
  return format === Format.Vue && lang === 'js' && words[Header.Signs] ? 'jsx' : lang;
}
