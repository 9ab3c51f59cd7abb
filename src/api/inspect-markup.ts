// `inspect` for a page or a component: each part that is code is lexed where it lies.

import { Encoding, Format, Header, Mode, PartKind } from '../../assembly/protocol.js';
import { lexRange } from '../engine/run.js';
import { CLASSIC, languageOfPart, reportedLanguage } from '../markup/part-language.js';
import { type Part, readParts } from '../markup/parts.js';
import { splitSource } from '../markup/split.js';
import { readInspectRecords } from '../results/inspect-result.js';
import { excerptOf, type Text } from '../sources/text.js';
import type { InspectResult } from '../types/inspect.js';
import type { Lang } from '../types/scan.js';
import { modeOf } from './language.js';

export function inspectMarkup(text: Text, format: Format, result: InspectResult): void {
  const instance = splitSource(text, format);
  const parts = readParts(instance.words, text, format);
  const isTypeScript =
    format === Format.Svelte && parts.some(({ attributes }) => attributes.lang === 'ts');

  for (const part of parts) {
    const { kind, start, end, attributes, source } = part;
    const lang = languageOfPart(part, format, isTypeScript);
    // A browser does not fetch the `src` of data, whereas a component's may be in any language.
    if (source && (lang || format === Format.Vue || format === Format.Svelte))
      result.references.push(source);
    // Only Svelte also runs the content of a script with a `src`.
    if (!lang || (source !== undefined && format !== Format.Svelte)) continue;

    // MDX's blocks are one module, in which an export may name what another block imports.
    const isBlock = kind === PartKind.Block;
    const mode =
      modeOfPart(part, lang, format) | (isBlock && part !== parts[0] ? Mode.Continue : 0);
    const words = lexRange(instance, text, Encoding.Narrowed, mode | Mode.Details, start, end);
    if (!isBlock || part === parts.at(-1)) readInspectRecords(words, text, result);
    // Vue drops a script that is blank.
    const isBlank =
      format === Format.Vue && words[Header.Facade] && !excerptOf(text, start, end).trim();
    if (kind !== PartKind.Expression && !isBlank) {
      result.scripts.push({ start, end, lang: reportedLanguage(lang, format, words), attributes });
    }
  }
  result.directives.length = 0;
}

function modeOfPart({ kind }: Part, lang: Lang | typeof CLASSIC, format: Format): number {
  if (lang === CLASSIC) return Mode.HtmlComments;
  // The plain scripts of Vue 2 often hold JSX.
  if (format === Format.Vue && lang === 'js') return Mode.Jsx;
  return modeOf(lang) | (kind === PartKind.Expression ? Mode.Expression : 0);
}
